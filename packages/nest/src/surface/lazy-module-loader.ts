import { LazyModuleLoader } from "@nestjs/core";
import type { ModuleImport } from "@tenon/modules";
import { throwOwnError } from "../errors.js";
import type { NestFramework } from "../nest-framework.js";
import type { TenonModuleRef } from "./module-ref.js";
import { standInFor } from "./stand-in.js";

/** What a provider gets when it asks for NestJS's `LazyModuleLoader`. */
export class TenonLazyModuleLoader {
  readonly #framework: NestFramework;

  constructor(framework: NestFramework) {
    this.#framework = framework;
  }

  async load(loader: () => ModuleImport | Promise<ModuleImport>): Promise<TenonModuleRef> {
    const module = await this.#framework.plan.load(await loader()).catch(throwOwnError);
    return this.#framework.moduleOf(module).moduleRef;
  }
}

standInFor(TenonLazyModuleLoader, LazyModuleLoader);
