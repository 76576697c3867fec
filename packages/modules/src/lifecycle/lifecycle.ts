import { type Container, type InstanceEvent, TenonError } from "@tenon/core";
import { beforeClose, beginShutdown, outlineOf } from "@tenon/core/extension";
import { hasHook, type Hook, START_HOOKS, STOP_HOOKS } from "../declare/hooks.js";
import type { ModuleNode } from "../scan/module-node.js";
import { Deadline, EXPIRED } from "./deadline.js";
import { type HookOrder, orderHooks } from "./hook-order.js";
import {
  type Batch,
  callBatch,
  closeError,
  type HookFailure,
  isHookTarget,
  nameOfCall,
  type HookTarget,
  hookTargetsOf,
  pathOf,
  startError,
} from "./hook-calls.js";

/** A stop hook may wait for the very work that hangs, as a pool does for its query. The timeout must still be reported. */
const UNDO_TIMEOUT = 10_000;

export interface LifecycleSettings {
  readonly deadline: Deadline;
  readonly shutdownTimeout: number | undefined;
  /**
   * Whether the stop hooks run before new requests are refused and running ones are waited for. Packages for
   * NestJS stop taking work in those hooks, so until then a job that they take must be able to open its scope.
   */
  readonly stopsBeforeDraining: boolean;
}

/** Builds an application's singletons, starts them and stops them. */
export class Lifecycle {
  /** Called when the application has closed, whether by `close()`, a failed start or the container's disposal. */
  onClosed: (() => void) | undefined;
  readonly #container: Container;
  readonly #settings: LifecycleSettings;
  #order: HookOrder = { start: [], stop: [] };
  #starting: Promise<void> | undefined;
  #stopping: Promise<void> | undefined;
  #closing: Promise<void> | undefined;
  /** Also true when the container was disposed of directly. */
  #stopped = false;
  #signal: string | undefined;
  readonly #stopFailures: HookFailure[] = [];
  #stopError: AggregateError | undefined;

  constructor(container: Container, settings: LifecycleSettings) {
    this.#container = container;
    this.#settings = settings;
    beforeClose(container, () => this.#stop());
  }

  /** Runs `prepare` and builds the singletons. If either fails, the application is closed. */
  async build(modules: readonly ModuleNode[], prepare: () => Promise<void>): Promise<void> {
    const container = this.#container;
    const created: (InstanceEvent & HookTarget)[] = [];
    const stopListening = container.on("create", (event) => isHookTarget(event) && created.push(event));
    let isBuilding = false;
    try {
      await prepare();
      isBuilding = true;
      await this.#buildSingletons();
    } catch (error) {
      const hasBegun = isBuilding && (error as TenonError).code !== "INVALID_GRAPH";
      // The graph is only partly built, so the order of creation has to serve. Values were there before all else.
      const values = hasBegun && !this.#stopped ? container.registrations().filter(isHookTarget) : [];
      const built = new Map([...values, ...created].map((each) => [each.instance, each]));
      this.#order = { start: [], stop: Array.from(built.values(), (each) => [each]).reverse() };
      throw await this.#rollBack(error, [], []);
    }

    const registrations = container.registrations();
    const targets = hookTargetsOf(registrations, created);
    if (targets.some((each) => each.length > 0)) {
      this.#order = orderHooks(modules, registrations, outlineOf(container), targets);
    }
    stopListening();
    this.#settings.deadline.pause();
  }

  async #buildSingletons(): Promise<void> {
    const { deadline } = this.#settings;
    try {
      await this.#container.init({ timeout: deadline.remaining });
    } catch (error) {
      if (!(error instanceof TenonError) || error.code !== "START_TIMEOUT") throw error;
      // Core's message tells of the time that was left, not of the limit that the user gave.
      throw Object.assign(deadline.error(error.path, error.path), { suppressed: error.suppressed });
    }
  }

  start(): Promise<void> {
    if ((this.#closing || this.#stopped) && !this.#starting) {
      return Promise.reject(new TenonError("DISPOSED", "Cannot start an application that has been closed."));
    }
    // The first hook runs only once this is set, since it may call close().
    return (this.#starting ??= Promise.resolve().then(() => this.#start()));
  }

  async #start(): Promise<void> {
    this.#settings.deadline.resume();
    const { start } = this.#order;
    const failures: HookFailure[] = [];
    for (const hook of START_HOOKS) {
      for (let index = 0; index < start.length; index++) {
        const running = callBatch(start[index]!, hook, [], failures);
        const isLate =
          running && (await this.#settings.deadline.race(Promise.all(running.values()))) === EXPIRED;
        if (!isLate && failures.length === 0) continue;

        const errors = failures.map(startError);
        if (isLate) errors.push(this.#giveUpOn(running, hook, failures));
        const unfinished = new Set([...failures.map(({ target }) => target), ...(running?.keys() ?? [])]);
        const started =
          hook === "onModuleInit"
            ? start
                .slice(0, index + 1)
                .flat()
                .filter((each) => !unfinished.has(each))
            : start.flat();
        throw await this.#rollBack(errors[0], errors.slice(1), started);
      }
    }
  }

  /** Gives the error for hooks that ran out of time. An `onModuleInit` that succeeds later is undone then. */
  #giveUpOn(running: Map<HookTarget, Promise<unknown>>, hook: Hook, failures: HookFailure[]): TenonError {
    for (const [target, ended] of hook === "onModuleInit" ? running : []) {
      const hasFailed = (): boolean => failures.some((each) => each.target === target);
      void ended.then(() => (hasFailed() ? undefined : this.#callStopHooks([[target]], [])));
    }
    const late = [...running.keys()];
    return this.#settings.deadline.error(
      late.map((each) => nameOfCall(each, hook)),
      pathOf(late[0]!),
    );
  }

  /** Stops what has started and closes the container. Gives `error` back, with any others as suppressed. */
  async #rollBack(error: unknown, others: unknown[], started: readonly HookTarget[]): Promise<unknown> {
    // One whose onModuleInit never finished has nothing to stop.
    const finished = new Set(started);
    const mayStop = (each: HookTarget): boolean =>
      finished.has(each) || !hasHook(each.instance, "onModuleInit");
    this.#order = { start: [], stop: this.#order.stop.map((batch) => batch.filter(mayStop)) };
    const undone = this.#dispose().then(
      () => [],
      ({ errors }: AggregateError) => errors as unknown[],
    );
    const isLate = [error, ...others].some(
      (each) => (each as TenonError | undefined)?.code === "START_TIMEOUT",
    );
    const outcome = await new Deadline(isLate ? UNDO_TIMEOUT : undefined).race(undone);
    const disposalErrors =
      outcome === EXPIRED ? [new Error("The application has not finished closing.")] : outcome;
    this.#closing ??= Promise.resolve();
    if (error instanceof TenonError && others.length + disposalErrors.length > 0) {
      error.suppressed = [...(error.suppressed ?? []), ...others, ...disposalErrors];
    }
    return error;
  }

  close(signal?: string): Promise<void> {
    if (this.#closing) return this.#closing;
    this.#closing = this.#close(signal).finally(this.onClosed);
    // This comes second, since a listener may call close() again.
    if (!this.#stopped) beginShutdown(this.#container);
    return this.#closing;
  }

  async #close(signal: string | undefined): Promise<void> {
    this.#signal = signal;
    try {
      await this.#starting;
    } catch {
      // A failed start has closed everything, and has told its own caller what went wrong.
      return;
    }
    await this.#dispose();
  }

  async #dispose(): Promise<void> {
    if (this.#settings.stopsBeforeDraining && !this.#stopped) {
      beginShutdown(this.#container);
      await this.#stopOnce();
    }
    try {
      await this.#container.dispose({ timeout: this.#settings.shutdownTimeout });
    } catch (thrown) {
      // Core counts the stop hooks as one step. The caller wants each of their errors beside the others.
      const others = ((thrown as AggregateError).errors as unknown[]).filter(
        (each) => each !== this.#stopError,
      );
      throw this.#stopError ? closeError(this.#stopFailures, others) : thrown;
    }
  }

  async #stop(): Promise<void> {
    this.#stopped = true;
    await this.#stopOnce();
    if (!this.#closing) this.onClosed?.();
    if (this.#stopFailures.length > 0) throw (this.#stopError = closeError(this.#stopFailures, []));
  }

  #stopOnce(): Promise<void> {
    return (this.#stopping ??= this.#callStopHooks(this.#order.stop, this.#stopFailures));
  }

  async #callStopHooks(batches: readonly Batch[], failures: HookFailure[]): Promise<void> {
    for (const hook of STOP_HOOKS) {
      for (const batch of batches) {
        const running = callBatch(batch, hook, hook === "onModuleDestroy" ? [] : [this.#signal], failures);
        if (running) await Promise.all(running.values());
      }
    }
  }
}
