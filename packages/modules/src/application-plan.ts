import type { AbstractClass, Container, Problem } from "@tenon/core";
import { advise } from "./advice/advise.js";
import { Layout } from "./advice/layout.js";
import { Application } from "./application.js";
import type { DynamicModule, ModuleImport } from "./declare/module.js";
import type { ApplicationOptions } from "./declare/options.js";
import { NEST_RULES } from "./nest/rules.js";
import type { Framework, PlanSettings, ScannedModule } from "./plan-settings.js";
import { inspect, type Inspection, type InspectOptions } from "./inspect/inspect.js";
import type { ContextId } from "./lookup/context-id.js";
import type { Lookup } from "./lookup/lookup.js";
import { selectModule } from "./lookup/module-context.js";
import { ModuleRef } from "./lookup/module-ref.js";
import type { ModuleNode } from "./scan/module-node.js";
import type { Substitutes } from "./scan/substitutes.js";
import { Wiring } from "./wiring.js";

/** Modules that have been read and registered, with nothing built. Either inspect or build it, once. */
export class ApplicationPlan {
  readonly container: Container;
  readonly #wiring: Wiring;
  readonly #lookup: Lookup;

  /** @internal */
  constructor(wiring: Wiring) {
    this.container = wiring.container;
    this.#wiring = wiring;
    this.#lookup = wiring.lookupIn(wiring.container);
  }

  /** The root first. It is empty if the root is no module. */
  get modules(): readonly ScannedModule[] {
    return this.#wiring.visibility.modules;
  }

  /** Everything that `build` would find wrong, and the graph. It runs no constructor or factory. */
  inspect(options?: InspectOptions): Promise<Inspection> {
    return inspect(this.#wiring, options);
  }

  /** Advises on problems as `inspect` does. Give it those of `inspect` together with any others, such as the routes'. */
  advise(problems: readonly Problem[], { packageOf }: InspectOptions = {}): Problem[] {
    return advise(new Layout(this.#wiring.visibility, packageOf), problems);
  }

  /** Validates the modules and builds their singletons, leaving the start hooks to `init()`. */
  async build(): Promise<Application> {
    await this.#wiring.build();
    return new Application(this.#lookup, this.#wiring.lifecycle);
  }

  /** As `Application.load`, but with no hooks and no time limit, and its global modules serve every module. */
  load(module: ModuleImport): Promise<ScannedModule> {
    return this.#wiring.load(module, "lazy");
  }

  /** The module that a class or a dynamic module names. */
  select(module: AbstractClass | DynamicModule): ScannedModule {
    return selectModule(this.#wiring.visibility.modules, module);
  }

  moduleRef(module: ScannedModule): ModuleRef {
    return new ModuleRef(this.#lookup, module as ModuleNode);
  }

  /** The request scope of a context id, which is opened on first use. */
  scopeOf(contextId: ContextId): Container {
    return this.#lookup.containerFor(contextId);
  }

  /** Disposes of a context id's scope, if it has one. The next use of the id opens another. */
  closeScope(contextId: ContextId): Promise<void> {
    return this.#lookup.closeContext(contextId);
  }
}

/** Reads a root module and all that it imports. Mistakes are reported by the plan's `inspect` and `build`. */
export async function planApplication(
  root: ModuleImport,
  options: ApplicationOptions = {},
  substitutes: Substitutes = {},
  settings: PlanSettings | Framework = {},
): Promise<ApplicationPlan> {
  const spelledOut = "builtIn" in settings ? { plugin: settings, rules: NEST_RULES } : settings;
  return new ApplicationPlan(await Wiring.of(root, options, substitutes, spelledOut));
}
