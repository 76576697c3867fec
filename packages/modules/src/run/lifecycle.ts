import { type Container, type InstanceEvent, TenonError } from "@tenon/core";
import { beforeClose } from "@tenon/core/extension";
import { hasHook, START_HOOKS, STOP_HOOKS } from "../declare/hooks.js";
import type { ModuleNode } from "../scan/module-node.js";
import { type HookOrder, orderHooks } from "./hook-order.js";
import {
  callBatch,
  closeError,
  type HookFailure,
  isParticipant,
  type Participant,
  participantsOf,
  startError,
} from "./participants.js";

/** Builds an application's singletons, starts them and stops them. */
export class Lifecycle {
  readonly #container: Container;
  readonly #timeout: number | undefined;
  #order: HookOrder = { start: [], stop: [] };
  #starting: Promise<void> | undefined;
  #closing: Promise<void> | undefined;
  /** Also true when the container was disposed of directly. */
  #stopped = false;
  #signal: string | undefined;
  readonly #stopFailures: HookFailure[] = [];
  #stopError: AggregateError | undefined;

  constructor(container: Container, timeout: number | undefined) {
    this.#container = container;
    this.#timeout = timeout;
    beforeClose(container, () => this.#stop());
  }

  async build(modules: readonly ModuleNode[]): Promise<void> {
    const container = this.#container;
    const created: (InstanceEvent & Participant)[] = [];
    const stopListening = container.on("create", (event) => isParticipant(event) && created.push(event));
    try {
      await container.init();
    } catch (error) {
      if ((error as TenonError).code === "INVALID_GRAPH") throw error;
      // The graph is only partly built, so the order of creation has to serve. Values were there before all else.
      const values = this.#stopped ? [] : container.registrations().filter(isParticipant);
      const built = new Map([...values, ...created].map((each) => [each.instance, each]));
      this.#order = { start: [], stop: Array.from(built.values(), (each) => [each]).reverse() };
      throw await this.#rollBack(error as TenonError, [], []);
    }

    const registrations = container.registrations();
    const participants = participantsOf(registrations, created);
    if (participants.some((each) => each.length > 0)) {
      this.#order = orderHooks(modules, registrations, container.graph(), participants);
    }
    stopListening();
  }

  start(): Promise<void> {
    if ((this.#closing || this.#stopped) && !this.#starting) {
      return Promise.reject(new TenonError("DISPOSED", "Cannot start an application that has been closed."));
    }
    // The first hook runs only once this is set, since it may call close().
    return (this.#starting ??= Promise.resolve().then(() => this.#start()));
  }

  async #start(): Promise<void> {
    const { start } = this.#order;
    const failures: HookFailure[] = [];
    for (const hook of START_HOOKS) {
      for (const [index, batch] of start.entries()) {
        await callBatch(batch, hook, [], failures);
        if (failures.length === 0) continue;
        const failed = new Set(failures.map(({ participant }) => participant));
        const started =
          hook === "onModuleInit"
            ? start
                .slice(0, index + 1)
                .flat()
                .filter((each) => !failed.has(each))
            : start.flat();
        const [first, ...others] = failures.map(startError);
        throw await this.#rollBack(first!, others, started);
      }
    }
  }

  /** Stops what has started and closes the container. Gives `error` back, with any others as suppressed. */
  async #rollBack(
    error: TenonError,
    others: unknown[],
    started: readonly Participant[],
  ): Promise<TenonError> {
    // One whose onModuleInit never finished has nothing to stop.
    const finished = new Set(started);
    const mayStop = (each: Participant): boolean =>
      finished.has(each) || !hasHook(each.instance, "onModuleInit");
    this.#order = { start: [], stop: this.#order.stop.map((batch) => batch.filter(mayStop)) };
    const disposalErrors = await this.#dispose().then(
      () => [],
      ({ errors }: AggregateError) => errors as unknown[],
    );
    this.#closing ??= Promise.resolve();
    const suppressed = [...(error.suppressed ?? []), ...others, ...disposalErrors];
    return suppressed.length > 0 ? Object.assign(error, { suppressed }) : error;
  }

  close(signal?: string): Promise<void> {
    return (this.#closing ??= this.#close(signal));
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
    try {
      await this.#container.dispose({ timeout: this.#timeout });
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
    for (const hook of STOP_HOOKS) {
      for (const batch of this.#order.stop) {
        await callBatch(batch, hook, hook === "onModuleDestroy" ? [] : [this.#signal], this.#stopFailures);
      }
    }
    if (this.#stopFailures.length > 0) throw (this.#stopError = closeError(this.#stopFailures, []));
  }
}
