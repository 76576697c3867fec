import { type Container, TenonError } from "@tenon/core";
import { beforeClose, beforeDrain, beginShutdown, onShutdown } from "@tenon/core/extension";
import type { ModuleNode } from "../scan/module-node.js";
import { Deadline } from "./deadline.js";
import { type Batch, closeError, type HookFailure } from "./hook-calls.js";
import { NO_HOOKS } from "./hook-order.js";
import { HookTargets, type Part } from "./hook-targets.js";
import {
  codeOf,
  errorAfterUndoing,
  runDrainHooks,
  runStartHooks,
  runStopHooks,
  withoutUnstarted,
} from "./phases.js";

export interface LifecycleSettings {
  readonly deadline: Deadline;
  readonly shutdownTimeout: number;
  readonly stopsBeforeDraining: boolean;
}

/** What a shutdown needs of a load: it waits for its end, and may cut its time short. */
export interface UnfinishedLoad {
  readonly deadline: Deadline;
  /** It never rejects. */
  readonly ended: Promise<unknown>;
}

function stopOrderOf(parts: readonly Part[]): Batch[] {
  return parts.toReversed().flatMap(({ hooks }) => hooks.stop);
}

/** Builds an application's singletons, starts them and stops them. */
export class Lifecycle {
  /** Called when the application has closed, whether by `close()`, a failed start or the container's disposal. */
  onClosed: (() => void) | undefined;
  readonly settings: LifecycleSettings;
  /** Each may depend on those before it, so they stop in reverse. */
  readonly parts = new Set<Part>();
  readonly unfinishedLoads = new Set<UnfinishedLoad>();
  readonly #container: Container;
  /** Whether the singletons of the start have been built. */
  isBuilt = false;
  #starting: Promise<void> | undefined;
  /** Until the start hooks begin, a part that is added waits for them. */
  hasBegunHooks = false;
  #hasFailed = false;
  /** Set when draining begins. */
  #shutdownDeadline: Deadline | undefined;
  #draining: Promise<unknown> | undefined;
  #stopping: Promise<void> | undefined;
  #closing: Promise<void> | undefined;
  /** Whether the container's disposal has got as far as the stop hooks. It may have been disposed of directly. */
  #stopped = false;
  #signal: string | undefined;
  readonly #stopFailures: HookFailure[] = [];
  #stopError: AggregateError | undefined;

  constructor(container: Container, settings: LifecycleSettings) {
    this.#container = container;
    this.settings = settings;
    beforeDrain(container, (timeLeft) => this.#drainOnce(timeLeft));
    beforeClose(container, () => this.#stop());
  }

  get isStopping(): boolean {
    return this.#stopping !== undefined;
  }

  /** Runs `check` and then `init`, which builds the singletons. If either fails, the application is closed. */
  async build(
    modules: readonly ModuleNode[],
    check: () => Promise<void>,
    init: () => Promise<void>,
  ): Promise<void> {
    const part: Part = { hooks: NO_HOOKS, hasJoined: true };
    this.parts.add(part);
    const targets = new HookTargets(this.#container, this.parts, () => true);
    const stopWatching = this.#container.on("create", targets.add);
    let isBuilding = false;
    try {
      await check();
      isBuilding = true;
      await init();
    } catch (error) {
      const hasBegun = isBuilding && codeOf(error) !== "INVALID_GRAPH";
      part.hooks = targets.asCreated(hasBegun && !this.#stopped);
      throw await this.#rollBack([error]);
    }
    part.hooks = targets.inOrder(modules);
    stopWatching();
    this.isBuilt = true;
    this.settings.deadline.pause();
    // A server may fire the signal, and wait for its connections, before it calls close().
    onShutdown(this.#container, () => {
      void Promise.resolve(this.#starting).then(
        () => this.#drainOnce(),
        () => {},
      );
    });
  }

  /** Takes over the hooks of a loaded part. If the others have been told to drain, so is it. */
  async join(part: Part): Promise<void> {
    part.hasJoined = true;
    if (this.#shutdownDeadline) await this.#runDrainHooks(part.hooks.stop);
  }

  /** Takes out those of some parts that are still there, and gives the order in which to stop them. */
  leave(parts: readonly Part[]): Batch[] {
    const leaving = [...this.parts].filter((part) => parts.includes(part));
    for (const part of leaving) this.parts.delete(part);
    return stopOrderOf(leaving);
  }

  start(): Promise<void> {
    if ((this.#closing || this.#stopped) && !this.#starting) {
      return Promise.reject(new TenonError("DISPOSED", "Cannot start an application that has been closed."));
    }
    // The first hook runs only once this is set, since it may call close().
    return (this.#starting ??= Promise.resolve().then(() => this.#start()));
  }

  async #start(): Promise<void> {
    const { deadline } = this.settings;
    deadline.resume();
    this.hasBegunHooks = true;
    const batches = this.#joinedParts().flatMap(({ hooks }) => hooks.start);
    const errors = await runStartHooks(batches, deadline);
    if (errors.length > 0) throw await this.#rollBack(errors);
  }

  /** Stops what has started and closes the container. It gives the error to throw. */
  async #rollBack(errors: readonly unknown[]): Promise<unknown> {
    this.#hasFailed = true;
    for (const { deadline } of this.unfinishedLoads) deadline.cutShort();
    const undone = this.#dispose().then(
      () => [],
      (thrown: AggregateError) => thrown.errors as unknown[],
    );
    const error = await errorAfterUndoing(errors, undone, this.settings.deadline);
    this.#closing ??= Promise.resolve();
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
    const { stopsBeforeDraining, shutdownTimeout } = this.settings;
    if (stopsBeforeDraining && !this.#stopped) {
      beginShutdown(this.#container);
      await this.#drainOnce();
      await this.#stopOnce();
    }
    // Under NestJS's rules requests may have begun until now, so they get the whole time.
    const timeout = stopsBeforeDraining ? undefined : this.#shutdownDeadline?.remaining;
    try {
      await this.#container.dispose({ timeout: timeout ?? shutdownTimeout });
    } catch (thrown) {
      // Core counts the stop hooks as one step. The caller wants each of their errors beside the others.
      const others = ((thrown as AggregateError).errors as unknown[]).filter(
        (each) => each !== this.#stopError,
      );
      throw this.#stopError ? closeError(this.#stopFailures, others) : thrown;
    }
  }

  #joinedParts(): Part[] {
    return [...this.parts].filter(({ hasJoined }) => hasJoined);
  }

  #stopOrder(): Batch[] {
    const batches = stopOrderOf(this.#joinedParts());
    return this.#hasFailed ? withoutUnstarted(batches) : batches;
  }

  #drainOnce(timeLeft = this.settings.shutdownTimeout): Promise<unknown> {
    if (this.#draining) return this.#draining;
    this.#shutdownDeadline = new Deadline(timeLeft);
    const batches = this.#stopOrder();
    // The first hook runs only once this is set, since it may dispose of the container.
    const hooks = Promise.resolve().then(() => this.#runDrainHooks(batches));
    return (this.#draining = Promise.all([hooks, this.#waitForLoads()]));
  }

  #runDrainHooks(batches: readonly Batch[]): Promise<void> {
    return runDrainHooks(batches, this.#shutdownDeadline!, this.#stopFailures, this.#signal);
  }

  #waitForLoads(): Promise<unknown> | undefined {
    return this.unfinishedLoads.size > 0 ? this.#shutdownDeadline!.race(this.#loadsEnded()) : undefined;
  }

  async #loadsEnded(): Promise<void> {
    for (const { ended } of this.unfinishedLoads) await ended;
  }

  async #stop(): Promise<void> {
    this.#stopped = true;
    await this.#stopOnce();
    if (!this.#closing) this.onClosed?.();
    if (this.#stopFailures.length > 0) throw (this.#stopError = closeError(this.#stopFailures, []));
  }

  #stopOnce(): Promise<void> {
    return (this.#stopping ??= this.#runStopHooks());
  }

  /** A load that has not ended within the time for shutdown is made to fail, and undoes itself first. */
  async #runStopHooks(): Promise<void> {
    await this.#waitForLoads();
    for (const { deadline } of this.unfinishedLoads) deadline.cutShort();
    await this.#loadsEnded();
    await runStopHooks(this.#stopOrder(), this.#stopFailures, this.#signal);
  }
}
