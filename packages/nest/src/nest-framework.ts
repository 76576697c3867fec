import { ModuleRef, Reflector } from "@nestjs/core";
import type { Provider, Token } from "@tenon/core";
import { beforeClose } from "@tenon/core/extension";
import type { Application, ApplicationOptions, ControllerInfo, ModuleImport } from "@tenon/modules";
import {
  type ApplicationPlan,
  type ModulePlugin,
  planApplication,
  type ProviderObject,
  type ScannedModule,
  type Substitutes,
} from "@tenon/modules/extension";
import { NEST_RULES } from "@tenon/modules/nest";
import { throwOwnError } from "./errors.js";
import { type EnhancerOverrides, ModuleEnhancers } from "./module-enhancers.js";
import { ProviderStates } from "./provider-states.js";
import { RequestContexts } from "./request-contexts.js";
import { TenonNestContainer } from "./surface/container.js";
import { TenonModule } from "./surface/module.js";

/** An HTTP adapter refuses to serve a container that provides this token. Its value is the reason. */
const UNSERVABLE = Symbol.for("tenon.unservable");

/** Its value lists the same parts by module, so that an adapter can be told to accept those of some. */
const UNSERVABLE_PARTS = Symbol.for("tenon.unservable.parts");

export interface Changes {
  readonly substitutes?: Substitutes;
  readonly enhancerOverrides?: EnhancerOverrides;
}

/** Supplies NestJS's built-ins to the modules of one application. */
export class NestFramework implements ModulePlugin {
  /** `NestFramework.of` sets it. Until then modules are only read, which does not need it. */
  plan!: ApplicationPlan;
  /** Those that were there when the build ended. The guards of a later one would go unnoticed, so it is not served. */
  controllers: readonly ControllerInfo[] = [];
  readonly states = new ProviderStates(this);
  readonly requests = new RequestContexts(this);
  readonly container = new TenonNestContainer(this);
  readonly #changes: Changes;
  readonly #modules = new WeakMap<ScannedModule, TenonModule>();

  private constructor(changes: Changes) {
    this.#changes = changes;
  }

  /** Reads the modules, and builds nothing. */
  static async of(
    root: ModuleImport,
    options: ApplicationOptions,
    changes: Changes = {},
  ): Promise<NestFramework> {
    const framework = new NestFramework(changes);
    framework.plan = await planApplication(root, options, changes.substitutes, {
      plugin: framework,
      rules: NEST_RULES,
    });
    return framework;
  }

  /** Builds the singletons, and leaves the start hooks to `init()`. */
  async build(): Promise<Application> {
    const { container, modules } = this.plan;
    beforeClose(container, () => this.states.remember());
    const application = await this.plan.build().catch(throwOwnError);
    this.container.applyGlobalEnhancers(modules.map((module) => this.moduleOf(module)));

    // A provider may have loaded further modules as it was built, and their controllers are served too.
    const loaded = this.plan.modules.slice(modules.length).filter(({ controllers }) => controllers.size > 0);
    this.controllers = application.controllers;
    this.#reportIdleParts([...modules, ...loaded]);
    return application;
  }

  /** Tells HTTP adapters what some modules have that only NestJS's HTTP layer would run. */
  #reportIdleParts(modules: readonly ScannedModule[]): void {
    const idle = modules.flatMap((module) =>
      this.moduleOf(module)
        .enhancers.idleParts(module)
        .map((description) => ({ module: module.type.name, description })),
    );
    if (idle.length === 0) return;
    this.plan.container.register(
      { provide: UNSERVABLE, useValue: whyUnservable(idle.map(({ description }) => description)) },
      { provide: UNSERVABLE_PARTS, useValue: idle },
    );
  }

  moduleOf(scanned: ScannedModule): TenonModule {
    let module = this.#modules.get(scanned);
    if (!module) this.#modules.set(scanned, (module = new TenonModule(this, scanned, new ModuleEnhancers())));
    return module;
  }

  adaptProvider(provider: ProviderObject, module: ScannedModule): ProviderObject {
    return this.moduleOf(module).enhancers.adapt(provider);
  }

  extraProviders(module: ScannedModule): Provider[] {
    return this.moduleOf(module).enhancers.read(module, this.#changes.enhancerOverrides);
  }

  builtIn(provide: Token, module: ScannedModule): Provider | undefined {
    if (provide === Reflector.name) return { provide, useExisting: Reflector };
    const useValue =
      provide === ModuleRef ? this.moduleOf(module).moduleRef : this.container.builtIns.get(provide);
    return useValue && { provide, useValue };
  }

  beforeBuild(modules: readonly ScannedModule[]): void {
    this.container.publish(modules.map((module) => this.moduleOf(module)));
  }

  afterRemoval(modules: readonly ScannedModule[]): void {
    this.container.withdraw(modules.map((module) => this.moduleOf(module)));
  }
}

function whyUnservable(idleParts: readonly string[]): string {
  return (
    "This application cannot be served, because Tenon's controllers would not run:\n\n" +
    idleParts.map((part) => `  ${part}\n`).join("") +
    "\nMove each to Tenon's guards or to the server's middleware, or serve the application with NestFactory."
  );
}
