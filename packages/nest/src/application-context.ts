import { type INestApplicationContext, Logger, type LoggerService, type LogLevel } from "@nestjs/common";
import type { AbstractClass, Container, Providers, Token } from "@tenon/core";
import type { Application, ContextId, ControllerInfo, DynamicModule, LookupOptions } from "@tenon/modules";
import type { ScannedModule } from "@tenon/modules/extension";
import { throwOwnError } from "./errors.js";
import type { NestFramework } from "./nest-framework.js";

/** What `createApplicationContext` gives: NestJS's `INestApplicationContext`, over one Tenon container. */
export class ApplicationContext implements INestApplicationContext, AsyncDisposable {
  /** The container that holds every module's providers. */
  readonly container: Container;
  readonly controllers: readonly ControllerInfo[];
  /** How many milliseconds `close()` waits for `beforeDrain`, and then for running jobs and requests. */
  readonly shutdownTimeout: number;
  /** Gives a singleton, also after `close()`. It refuses what is request-scoped or transient. */
  readonly get: INestApplicationContext["get"] & Application["get"];
  /** Gives an instance of any scope. Calls with the same context id share their instances. */
  readonly resolve: INestApplicationContext["resolve"] & Application["resolve"];
  readonly #framework: NestFramework;
  readonly #application: Application;
  readonly #autoFlushLogs: boolean;

  /** @internal */
  constructor(
    framework: NestFramework,
    application: Application,
    autoFlushLogs: boolean,
    module: ScannedModule = framework.plan.modules[0]!,
  ) {
    this.container = application.container;
    this.controllers = framework.controllers;
    this.shutdownTimeout = application.shutdownTimeout;
    this.#framework = framework;
    this.#application = application;
    this.#autoFlushLogs = autoFlushLogs;
    const moduleRef = framework.moduleOf(module).moduleRef;
    const anywhere = (options?: LookupOptions): LookupOptions => ({
      ...options,
      strict: options?.strict ?? false,
    });
    this.get = (token: Token, options?: LookupOptions) => moduleRef.get(token, anywhere(options)) as never;
    this.resolve = (token: Token, contextId?: ContextId, options?: LookupOptions) =>
      moduleRef.resolve(token, contextId, anywhere(options)) as never;
  }

  /** The same context, with another module as the one that `{ strict: true }` means. */
  select(module: AbstractClass | DynamicModule): ApplicationContext {
    const selected = this.#framework.plan.select(module);
    return new ApplicationContext(this.#framework, this.#application, this.#autoFlushLogs, selected);
  }

  /** Makes `request` what `REQUEST` gives to whatever is resolved with the context id from now on. */
  registerRequestByContextId(request: unknown, contextId: ContextId): void {
    this.#framework.requests.register(request, contextId);
  }

  /** Disposes of the request-scoped instances of a context id. Otherwise that happens at `close()`. */
  disposeContext(contextId: ContextId): Promise<void> {
    return this.#framework.requests.end(contextId);
  }

  /** Opens a request scope, which sees the providers of all modules. Dispose of it when the request ends. */
  createScope<const P extends readonly unknown[]>(...providers: Providers<P>): Container;
  createScope(...providers: never[]): Container {
    return this.container.createScope(...providers);
  }

  /** Runs the start hooks, once. `createApplicationContext` has done so already; a testing module has not. */
  async init(): Promise<this> {
    await this.#application.init().catch(throwOwnError);
    return this;
  }

  /** Closes the application when the process gets one of the signals, and then lets the signal end the process. */
  enableShutdownHooks(...args: Parameters<Application["enableShutdownHooks"]>): this {
    this.#application.enableShutdownHooks(...args);
    return this;
  }

  /** Runs the stop hooks, waits for running jobs and listeners, and disposes of every instance. */
  close(signal?: string): Promise<void> {
    return this.#application.close(signal);
  }

  /** Sets what NestJS's `Logger` writes to. */
  useLogger(logger: LoggerService | LogLevel[] | false): void {
    Logger.overrideLogger(logger);
    if (this.#autoFlushLogs) this.flushLogs();
  }

  /** Writes the logs that `bufferLogs` held back. */
  flushLogs(): void {
    Logger.flush();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }
}
