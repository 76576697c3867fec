import { Scope } from "@nestjs/common";
import { ModuleRef } from "@nestjs/core";
import type { Class, Token } from "@tenon/core";
import type { ContextId, LookupOptions, ModuleRef as Lookups } from "@tenon/modules";
import type { ScannedModule } from "@tenon/modules/extension";
import { throwOwnError } from "../errors.js";
import type { NestFramework } from "../nest-framework.js";
import type { TenonNestContainer } from "./container.js";
import { standInFor } from "./stand-in.js";

/** What a provider gets when it asks for NestJS's `ModuleRef`. */
export class TenonModuleRef {
  readonly #framework: NestFramework;
  readonly #module: ScannedModule;
  #lookups: Lookups | undefined;

  constructor(framework: NestFramework, module: ScannedModule) {
    this.#framework = framework;
    this.#module = module;
  }

  get #tenon(): Lookups {
    return (this.#lookups ??= this.#framework.plan.moduleRef(this.#module));
  }

  /** It is protected in NestJS, but packages reach for it to list the modules. */
  get container(): TenonNestContainer {
    return this.#framework.container;
  }

  /** An enhancer class that no module provides stands for the enhancer that was built from it. */
  #tokenFor(token: Token, isStrict: boolean): Token {
    const framework = this.#framework;
    if (typeof token !== "function" || !framework.container.enhancerClasses.has(token)) return token;
    const modules = isStrict ? [this.#module] : framework.plan.modules.toReversed();
    if (modules.some(({ providers }) => providers.has(token))) return token;
    const enhancers = modules.map((module) =>
      framework.moduleOf(module).enhancers.byClass.get(token as Class),
    );
    return enhancers.find(Boolean)?.token ?? token;
  }

  /** What a token gave when the application closed: one singleton for each module that provides it. */
  #closedSingletons(token: Token, options: LookupOptions | undefined): unknown[] {
    const framework = this.#framework;
    if (!framework.states.isClosed) return [];
    const isStrict = (options?.strict ?? true) && !options?.each;
    const found = framework.states.closedSingletons(token, isStrict ? this.#module : undefined);
    const builtIn = token === ModuleRef ? this : framework.container.builtIns.get(token);
    return found.length === 0 && builtIn ? [builtIn] : found;
  }

  get(asked: Token, options?: LookupOptions): unknown {
    const token = this.#tokenFor(asked, options?.strict ?? true);
    const closed = this.#closedSingletons(token, options);
    if (closed.length > 0) return options?.each ? closed : closed.at(-1);
    try {
      return this.#tenon.get(token, options);
    } catch (error) {
      return throwOwnError(error);
    }
  }

  async resolve(asked: Token, contextId?: ContextId, options?: LookupOptions): Promise<unknown> {
    const token = this.#tokenFor(asked, options?.strict ?? true);
    if (this.#closedSingletons(token, options).length > 0) return this.get(token, options);
    return this.#tenon.resolve<unknown>(token, contextId, options).catch(throwOwnError);
  }

  create(type: Class, contextId?: ContextId): Promise<unknown> {
    return this.#tenon.create(type, contextId).catch(throwOwnError);
  }

  introspect(token: Token): { scope: Scope } {
    const { scope } = this.#tenon.introspect(this.#tokenFor(token, false));
    return {
      scope: scope === "request" ? Scope.REQUEST : scope === "transient" ? Scope.TRANSIENT : Scope.DEFAULT,
    };
  }

  registerRequestByContextId(request: unknown, contextId: ContextId): void {
    this.#framework.requests.register(request, contextId);
  }
}

standInFor(TenonModuleRef, ModuleRef, ["injector", "instanceLinksHost"]);
