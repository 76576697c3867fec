import { Container, optional, type Provider, type Token } from "@tenon/core";
import { copyContainer, type Namespace, within } from "@tenon/core/extension";
import { explainMissing } from "./advice/missing.js";
import { type ApplicationOptions, checkOptions } from "./declare/options.js";
import { INQUIRER, REQUEST } from "./declare/tokens.js";
import type { PlanSettings } from "./plan-settings.js";
import { Deadline, EXPIRED } from "./lifecycle/deadline.js";
import { Lookup } from "./lookup/lookup.js";
import { moduleRefClassFor } from "./lookup/module-ref.js";
import { isNestReflector } from "./nest/tokens.js";
import { handleRejections } from "./scan/early-rejections.js";
import type { ModuleEnvironment, ModuleNode } from "./scan/module-node.js";
import { walkModules } from "./scan/module-order.js";
import { registerProviders } from "./scan/register.js";
import { refusal, type Scan, scan } from "./scan/scan.js";
import type { Substitutes } from "./scan/substitutes.js";
import { Visibility } from "./visibility/visibility.js";

/** Joins an application's modules to its container: it registers them, and tells core what each of them sees. */
export class Wiring implements ModuleEnvironment {
  readonly container: Container;
  readonly promotes: boolean;
  readonly deadline: Deadline;
  /** What reading the root module found. `Wiring.of` sets it before anything else can use it. */
  scan!: Scan;
  /** Replaced whenever modules are added. */
  visibility = new Visibility([]);
  readonly #substitutes: Substitutes;
  /** A test may copy the container, and the copy's `ModuleRef`s must look in the copy. */
  readonly #lookups = new WeakMap<Container, Lookup>();
  /** The values that no module lists and all share: NestJS's `Reflector`, and mocks. */
  readonly #shared = new Map<Token, unknown>();
  #mock: Substitutes["mock"];
  /** Later modules are read one load at a time, so that two loads share what both import. */
  #lastScan: Promise<unknown> = Promise.resolve();

  private constructor(
    readonly options: ApplicationOptions,
    substitutes: Substitutes,
    readonly settings: Required<PlanSettings>,
  ) {
    this.#substitutes = substitutes;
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
    wiring.scan = await wiring.#scan(root, wiring.container, wiring.deadline);
    wiring.#bringIntoView(wiring.scan.modules);
    return wiring;
  }

  #scan(root: unknown, container: Container, deadline: Deadline): Promise<Scan> {
    const { settings, visibility } = this;
    const replacements = this.#substitutes.modules ?? [];
    return scan(root, { container, deadline, ...settings, replacements, known: visibility.modules });
  }

  #bringIntoView(modules: readonly ModuleNode[]): void {
    this.visibility = new Visibility(this.visibility.modules.concat(modules));
    for (const module of modules) module.environment = this;
  }

  /** What direct calls see: every module's providers, those of the last one scanned first. */
  #applicationNamespace(): Namespace {
    return {
      name: "(application)",
      sources: (token) => this.visibility.owners(token).toReversed(),
      fallback: (token) => this.#builtIn(this.visibility.modules[0]!, token),
      explainMissing: (token) => explainMissing(token, this.visibility),
    };
  }

  /** Applies a test's substitutes, and then the option `beforeInit`. */
  async prepare(): Promise<void> {
    const { beforeInit } = this.options;
    try {
      // Preparing may plan the graph, and must see it without mocks.
      this.#substitutes.prepare?.(this.container);
      this.#mock = this.#substitutes.mock;
      // Any registration, even of nothing, makes core plan again, and so ask for the mocks.
      if (this.#mock) this.container.register();
      if (!beforeInit) return;
      const outcome = await this.deadline.race(Promise.resolve(beforeInit(this.container)));
      if (outcome === EXPIRED) throw this.deadline.error(["beforeInit()"], []);
    } catch (error) {
      // A mistake in the modules may be why a change does not fit, so it is the one to tell of.
      if (this.scan.problems.length === 0) throw error;
    }
  }

  /** Adds a module to the running application. If a provider fails, another load of the module tries it again. */
  async load(definition: unknown): Promise<ModuleNode> {
    const added = this.#lastScan.then(() => this.#add(definition));
    this.#lastScan = added.catch(() => {});
    const root = await added;

    const late = new Set<Namespace | undefined>();
    const first = new Set(this.scan.modules);
    walkModules([root], {
      next: ({ imports }) => imports,
      enter: (each) => !first.has(each) && !!late.add(each),
    });
    const singletons = this.container
      .registrations()
      .filter(({ namespace, scope, multi }) => late.has(namespace) && scope === "singleton" && !multi);
    await this.container.resolveAsync(singletons.map(({ namespace, token }) => within(namespace, token)));
    return root;
  }

  /** Core cannot unregister a provider, so new modules are tried on a copy of the container first. */
  async #add(definition: unknown): Promise<ModuleNode> {
    const trial = copyContainer(this.container);
    const found = await this.#scan(definition, trial, new Deadline());
    if (found.root && found.modules.length === 0) return found.root;

    const { visibility } = this;
    this.#bringIntoView(found.modules);
    const problems = trial.validate();
    if (found.problems.length + problems.length > 0) {
      const error = refusal(found, problems, this.visibility);
      this.visibility = visibility;
      throw error;
    }
    for (const module of found.modules) registerProviders(module, this.container, []);
    this.settings.plugin.beforeBuild?.(found.modules);
    return found.root!;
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
    const builtIn = this.#builtIn(module, token);
    if (builtIn || !this.#mock || token === REQUEST || this.#shared.has(token)) return builtIn;
    this.#shared.set(token, this.#mock(token));
    return this.#builtIn(module, token);
  }

  #builtIn(module: ModuleNode, provide: Token): Provider | undefined {
    const supplied = this.settings.plugin.builtIn?.(provide, module);
    if (supplied) return supplied;
    if (provide === "REQUEST") return { provide, useExisting: optional(REQUEST) };
    if (provide === "INQUIRER") return { provide, useExisting: INQUIRER };
    // Core would declare it outside all modules, where it would hide a module's own provider of it.
    // The value that a scope is given comes before this one.
    if (provide === REQUEST && this.visibility.owners(provide).length > 0) {
      return { provide, useFactory: () => undefined, scope: "request" };
    }

    const ModuleRef = moduleRefClassFor(provide);
    if (ModuleRef) {
      const useFactory = (container: Container): unknown => new ModuleRef(this.lookupIn(container), module);
      return { provide, useFactory, inject: [Container] };
    }

    if (isNestReflector(provide) && !this.#shared.has(provide)) this.#shared.set(provide, new provide());
    const useValue = this.#shared.get(provide);
    return useValue === undefined ? undefined : { provide, useValue };
  }
}
