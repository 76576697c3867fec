import { Container, type Problem, type Provider, type TenonError, type Token } from "@tenon/core";
import { invalidGraph, type Namespace } from "@tenon/core/extension";
import { advise, explainMissing } from "./advice/advise.js";
import { Layout } from "./advice/layout.js";
import { type ApplicationOptions, checkOptions } from "./declare/options.js";
import { Fallbacks } from "./fallbacks.js";
import type { PlanSettings } from "./plan-settings.js";
import { Deadline, EXPIRED } from "./lifecycle/deadline.js";
import { Lifecycle } from "./lifecycle/lifecycle.js";
import { codeOf } from "./lifecycle/phases.js";
import type { LoadKind } from "./load/load.js";
import { Loader } from "./load/loader.js";
import { Lookup } from "./lookup/lookup.js";
import { handleRejections } from "./scan/early-rejections.js";
import type { ModuleEnvironment, ModuleNode } from "./scan/module-node.js";
import { readImports, registerModules, type Scan } from "./scan/scan.js";
import type { Substitutes } from "./scan/substitutes.js";
import { GlobalModules } from "./visibility/global-modules.js";
import { Visibility } from "./visibility/visibility.js";

/** Joins an application's modules to its container: it registers them, and tells core what each of them sees. */
export class Wiring implements ModuleEnvironment {
  readonly container: Container;
  readonly promotes: boolean;
  readonly deadline: Deadline;
  /** What reading the root module found. `Wiring.of` sets it before anything else can use it. */
  scan!: Scan;
  /** Replaced whenever modules are added or removed. */
  visibility = new Visibility([]);
  readonly #substitutes: Substitutes;
  /** A test may copy the container, and the copy's `ModuleRef`s must look in the copy. */
  readonly #lookups = new WeakMap<Container, Lookup>();
  readonly #fallbacks: Fallbacks;
  #lifecycle: Lifecycle | undefined;
  #loader: Loader | undefined;

  private constructor(
    readonly options: ApplicationOptions,
    substitutes: Substitutes,
    readonly settings: Required<PlanSettings>,
  ) {
    this.#substitutes = substitutes;
    this.#fallbacks = new Fallbacks(this, settings.plugin);
    this.promotes = !options.strictScopes;
    this.deadline = new Deadline(options.startTimeout);
    const namespace = this.#applicationNamespace();
    this.container = new Container({ autoRegister: false, compile: options.compile, namespace });
  }

  /** Reads a root module and registers what it describes. Mistakes are left in the scan's `problems`. */
  static async of(
    root: unknown,
    options: ApplicationOptions,
    substitutes: Substitutes,
    { plugin = {}, rules = {} }: PlanSettings = {},
  ): Promise<Wiring> {
    try {
      checkOptions(options);
    } catch (error) {
      handleRejections(root, new Set());
      throw error;
    }
    const wiring = new Wiring(options, substitutes, { plugin, rules });
    wiring.scan = await wiring.readImports(root, wiring.deadline, new Map());
    wiring.#add(wiring.scan, []);
    return wiring;
  }

  /** Made on first use, so that its stop hooks run before the steps that a plugin has added to the container's disposal. */
  get lifecycle(): Lifecycle {
    return (this.#lifecycle ??= new Lifecycle(this.container, {
      deadline: this.deadline,
      shutdownTimeout: this.options.shutdownTimeout ?? 10_000,
      stopsBeforeDraining: !!this.settings.rules.stopsBeforeDraining,
    }));
  }

  readImports(root: unknown, deadline: Deadline, unwrapped: Map<unknown, unknown>): Promise<Scan> {
    const replacements = this.#substitutes.modules ?? [];
    const known = this.visibility.modules;
    return readImports(root, { deadline, unwrapped, replacements, known, rules: this.settings.rules });
  }

  #add(scan: Scan, earlierGlobals: readonly ModuleNode[]): void {
    const known = this.visibility.modules;
    registerModules(scan, known, this.container, this.settings);
    const globals = new GlobalModules(earlierGlobals.concat(scan.modules.filter(({ global }) => global)));
    for (const module of scan.modules) {
      module.environment = this;
      module.globals = globals;
    }
    this.visibility = new Visibility(known.concat(scan.modules));
  }

  /** What direct calls see: every module's providers, those of the last one scanned first. */
  #applicationNamespace(): Namespace {
    return {
      name: "(application)",
      sources: (token) => this.visibility.owners(token).toReversed(),
      fallback: (token) => this.#fallbacks.forApplication(token),
      explainMissing: (token) => explainMissing(token, this.visibility),
    };
  }

  /** Applies a test's substitutes, and then the option `beforeInit`. */
  async prepare(): Promise<void> {
    const { beforeInit } = this.options;
    try {
      // Preparing may plan the graph, and must see it without mocks.
      this.#substitutes.prepare?.(this.container);
      this.#fallbacks.mock = this.#substitutes.mock;
      // Any registration, even of nothing, makes core plan again, and so ask for the mocks.
      if (this.#fallbacks.mock) this.container.register();
      if (!beforeInit) return;
      const outcome = await this.deadline.race(Promise.resolve(beforeInit(this.container)));
      if (outcome === EXPIRED) throw this.deadline.error(["beforeInit()"], []);
    } catch (error) {
      // A mistake in the modules may be why a change does not fit, so it is the one to tell of.
      if (this.scan.problems.length === 0) throw error;
    }
  }

  /** Checks the modules of the start and builds their singletons. If either fails, the application is closed. */
  build(): Promise<void> {
    const { container, scan, deadline } = this;
    const check = async (): Promise<void> => {
      await this.prepare();
      if (scan.problems.length > 0) throw this.#refusal(scan, container.validate());
      this.settings.plugin.beforeBuild?.(scan.modules);
    };
    // `init` validates the graph itself, which spares a sound one a second pass.
    const init = (): Promise<void> =>
      container.init({ timeout: deadline.remaining }).catch((error: TenonError) => {
        throw codeOf(error) === "INVALID_GRAPH"
          ? this.#refusal(scan, error.problems!)
          : deadline.restate(error);
      });
    return this.lifecycle.build(scan.modules, check, init);
  }

  /** One error for the mistakes in some modules and the problems that core found in the graph. */
  #refusal({ problems, causes }: Scan, graphProblems: readonly Problem[]): TenonError {
    const error = invalidGraph(advise(new Layout(this.visibility), [...problems, ...graphProblems]));
    return causes.length > 0 ? Object.assign(error, { cause: causes[0] }) : error;
  }

  load(definition: unknown, kind: LoadKind): Promise<ModuleNode> {
    return (this.#loader ??= new Loader(this)).load(definition, kind);
  }

  /** Registers the modules of a load, and throws if anything is wrong with them. */
  addLate(scan: Scan, earlierGlobals: readonly ModuleNode[], kind: LoadKind): void {
    this.#add(scan, earlierGlobals);
    const added = scan.modules.filter(({ global }) => global);
    if (kind === "lazy" && added.length > 0)
      this.#changeGlobals((globals) => [...new Set([...globals, ...added])]);
    this.#substitutes.prepareLoaded?.(this.container, scan.modules);
    const problems = this.container.validate();
    if (scan.problems.length + problems.length > 0) throw this.#refusal(scan, problems);
    this.settings.plugin.beforeBuild?.(scan.modules);
  }

  removeLate(modules: readonly ModuleNode[]): void {
    const removed = new Set(modules);
    this.visibility = new Visibility(this.visibility.modules.filter((module) => !removed.has(module)));
    if (modules.some(({ global }) => global))
      this.#changeGlobals((globals) => globals.filter((module) => !removed.has(module)));
    this.settings.plugin.afterRemoval?.(modules);
  }

  #changeGlobals(change: (globals: readonly ModuleNode[]) => ModuleNode[]): void {
    for (const globals of new Set(this.visibility.modules.map(({ globals }) => globals)))
      globals.set(change(globals.modules));
  }

  lookupIn(container: Container): Lookup {
    let lookup = this.#lookups.get(container);
    if (!lookup) this.#lookups.set(container, (lookup = new Lookup(container, this)));
    return lookup;
  }

  sources(module: ModuleNode, token: Token): readonly ModuleNode[] {
    return this.visibility.sources(module, token);
  }

  explainMissing(module: ModuleNode, token: Token): string {
    return explainMissing(token, this.visibility, module);
  }

  fallback(module: ModuleNode, token: Token): Provider | undefined {
    return this.#fallbacks.forModule(module, token);
  }
}
