import { Container, optional, type Provider, type Token } from "@tenon/core";
import type { Namespace } from "@tenon/core/extension";
import { type ApplicationOptions, checkOptions } from "./declare/options.js";
import { INQUIRER, REQUEST } from "./declare/tokens.js";
import { isNestReflector } from "./nest/tokens.js";
import { ApplicationContainer } from "./lookup/application-container.js";
import { Deadline, EXPIRED } from "./lifecycle/deadline.js";
import { Lookup } from "./lookup/lookup.js";
import { moduleRefClassFor } from "./lookup/module-ref.js";
import { handleRejections } from "./scan/early-rejections.js";
import { explainMissing } from "./visibility/explain-missing.js";
import type { ModuleNode, ModuleEnvironment } from "./scan/module-node.js";
import { type Scan, scan } from "./scan/scan.js";
import type { Substitutes } from "./scan/substitutes.js";
import { Visibility } from "./visibility/visibility.js";

/** Scanned modules as the providers of one container. Nothing has been planned or built. */
export class Wiring implements ModuleEnvironment {
  readonly container: Container;
  readonly promotes: boolean;
  readonly deadline: Deadline;
  readonly #beforeInit: ApplicationOptions["beforeInit"];
  /** These two are set once all modules are read, which is before core asks anything. */
  scan!: Scan;
  #visibility!: Visibility;
  /** A test may copy the container, and the copy's `ModuleRef`s must look in the copy. */
  readonly #lookups = new WeakMap<Container, Lookup>();
  /** The values that no module lists and all share: NestJS's `Reflector`, and mocks. */
  readonly #shared = new Map<Token, unknown>();
  #mock: Substitutes["mock"];

  private constructor({ strictScopes, compile, startTimeout, beforeInit }: ApplicationOptions) {
    this.deadline = new Deadline(startTimeout);
    this.#beforeInit = beforeInit;
    this.promotes = !strictScopes;
    this.container = new ApplicationContainer({
      autoRegister: false,
      compile,
      namespace: this.#applicationNamespace(),
    });
  }

  /** Reads a root module and registers what it describes. Mistakes are left in the scan's `problems`. */
  static async of(
    root: unknown,
    options: ApplicationOptions,
    replacements?: Substitutes["modules"],
  ): Promise<Wiring> {
    try {
      checkOptions(options);
    } catch (error) {
      handleRejections(root, new Set());
      throw error;
    }
    const wiring = new Wiring(options);
    wiring.scan = await scan(root, replacements, wiring.container, wiring.deadline);
    wiring.#visibility = new Visibility(wiring.scan.modules);
    for (const module of wiring.scan.modules) module.environment = wiring;
    return wiring;
  }

  /** What direct calls see: every module's providers, those of the last one scanned first. */
  #applicationNamespace(): Namespace {
    return {
      name: "(application)",
      sources: (token) => this.#visibility.owners(token).toReversed(),
      fallback: (token) => this.#builtIn(this.scan.modules[0]!, token),
      explainMissing: (token) => explainMissing(token, []),
    };
  }

  /** Applies a test's substitutes, and then the option `beforeInit`. */
  async prepare({ prepare, mock }: Substitutes = {}): Promise<void> {
    try {
      // Preparing may plan the graph, and must see it without mocks.
      prepare?.(this.container);
      this.#mock = mock;
      if (!this.#beforeInit) return;
      const outcome = await this.deadline.race(Promise.resolve(this.#beforeInit(this.container)));
      if (outcome === EXPIRED) throw this.deadline.error(["beforeInit()"], []);
    } catch (error) {
      // A mistake in the modules may be why a change does not fit, so it is the one to tell of.
      if (this.scan.problems.length === 0) throw error;
    }
  }

  lookupIn(container: Container): Lookup {
    let lookup = this.#lookups.get(container);
    if (!lookup)
      this.#lookups.set(container, (lookup = new Lookup(container, this.scan.modules, this.#visibility)));
    return lookup;
  }

  sources(module: ModuleNode, token: Token): readonly ModuleNode[] {
    return this.#visibility.sources(module, token);
  }

  explainMissing(module: ModuleNode, token: Token): string {
    return explainMissing(token, this.#visibility.owners(token), module);
  }

  fallback(module: ModuleNode, token: Token): Provider | undefined {
    const builtIn = this.#builtIn(module, token);
    if (builtIn || !this.#mock || token === REQUEST || this.#shared.has(token)) return builtIn;
    this.#shared.set(token, this.#mock(token));
    return this.#builtIn(module, token);
  }

  #builtIn(module: ModuleNode, provide: Token): Provider | undefined {
    if (provide === "REQUEST") return { provide, useExisting: optional(REQUEST) };
    if (provide === "INQUIRER") return { provide, useExisting: INQUIRER };
    // Core would declare it outside all modules, where it would hide a module's own provider of it.
    // The value that a scope is given comes before this one.
    if (provide === REQUEST && this.#visibility.owners(provide).length > 0) {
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
