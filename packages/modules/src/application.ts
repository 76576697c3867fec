import type { Class, Container, Providers } from "@tenon/core";
import type { Namespace } from "@tenon/core/extension";
import type { ModuleImport } from "./declare/module.js";
import type { Lifecycle } from "./lifecycle/lifecycle.js";
import type { Lookup } from "./lookup/lookup.js";
import { ModuleContext } from "./lookup/module-context.js";
import { type ShutdownOptions, SignalListener } from "./lifecycle/signals.js";

/** A class that a module lists under `controllers`. It is a provider in that module's namespace. */
export interface ControllerInfo {
  readonly controller: Class;
  readonly namespace: Namespace;
}

/** Modules that have been built. `get` and `resolve` see the providers of all of them. */
export class Application extends ModuleContext implements AsyncDisposable {
  /** The container that holds every module's providers. */
  readonly container: Container;
  /** How many milliseconds a shutdown waits for `beforeDrain` and running requests, from `SHUTDOWN_SIGNAL` on. */
  readonly shutdownTimeout: number;
  readonly #lookup: Lookup;
  readonly #lifecycle: Lifecycle;
  readonly #signals = new SignalListener((signal) => this.close(signal));

  /** @internal */
  constructor(lookup: Lookup, lifecycle: Lifecycle) {
    super(lookup, lookup.modules[0]!, false);
    this.container = lookup.container;
    this.#lookup = lookup;
    this.shutdownTimeout = lifecycle.settings.shutdownTimeout;
    this.#lifecycle = lifecycle;
    lifecycle.onClosed = () => this.#signals.stop();
  }

  /** The controllers of the modules that it has now. */
  get controllers(): readonly ControllerInfo[] {
    return this.#lookup.modules.flatMap((namespace) =>
      Array.from(namespace.controllers, (controller) => ({ controller, namespace })),
    );
  }

  /**
   * Adds a module and its imports: checks them, builds their singletons and runs their start hooks. Modules that
   * are there already are shared. A load that fails leaves the application as it was.
   *
   * @example
   * const reports = await application.load(ReportsModule);
   * reports.get(Reports).send();
   */
  async load(module: ModuleImport): Promise<ModuleContext> {
    return new ModuleContext(this.#lookup, await this.#lookup.load(module), true);
  }

  /** Runs the start hooks, once. `createApplication` has done so already; a testing module has not. */
  async init(): Promise<this> {
    await this.#lifecycle.start();
    return this;
  }

  /** Opens a request scope, which sees the providers of all modules. Dispose of it when the request ends. */
  createScope<const P extends readonly unknown[]>(...providers: Providers<P>): Container;
  createScope(...providers: never[]): Container {
    return this.container.createScope(...providers);
  }

  /**
   * Closes the application when the process gets one of the signals, and then lets the signal end the process.
   * The default is SIGTERM, SIGINT, SIGHUP, SIGQUIT and SIGUSR2.
   */
  enableShutdownHooks(signals: readonly string[] = [], options: ShutdownOptions = {}): this {
    this.#signals.listen(signals, options);
    return this;
  }

  /**
   * Runs `beforeDrain`, waits for running requests, runs the stop hooks and disposes of every instance, once
   * however often it is called. Everything runs despite errors, which come back in one `AggregateError`.
   */
  close(signal?: string): Promise<void> {
    return this.#lifecycle.close(signal);
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }
}
