import { type Container, type InstanceEvent, type RegistrationInfo, TenonError } from "@tenon/core";
import { beforeClose, displayName } from "@tenon/core/extension";
import { hasAnyHook, hasHook, type Hook, type Hooked, START_HOOKS, STOP_HOOKS } from "../declare/hooks.js";
import { messageOf } from "../declare/values.js";
import type { ModuleNode } from "../scan/module-node.js";
import { type Batch, type HookOrder, orderHooks, type Participant } from "./hook-order.js";

interface HookFailure {
  readonly participant: Participant;
  readonly hook: Hook;
  readonly error: unknown;
}

function toParticipant(
  { token, namespace }: InstanceEvent | RegistrationInfo,
  instance: unknown,
): Participant {
  return { instance: instance as Hooked, path: [...(namespace ? [namespace.name] : []), displayName(token)] };
}

function nameOfCall({ participant: { path }, hook }: HookFailure): string {
  return `${path.at(-1)}.${hook}()${path.length > 1 ? ` in ${path[0]}` : ""}`;
}

/** Calls a hook on all of a batch at once, and gives the failures when none is running any more. */
async function callBatch(batch: Batch, hook: Hook, args: [signal?: string]): Promise<HookFailure[]> {
  const failures: HookFailure[] = [];
  const call = async (participant: Participant): Promise<void> => {
    try {
      await participant.instance[hook](...args);
    } catch (error) {
      failures.push({ participant, hook, error });
    }
  };
  await Promise.all(batch.filter(({ instance }) => hasHook(instance, hook)).map(call));
  return failures;
}

/** The instances with hooks of each registration: its singleton or value, or the transients in `created`. */
function participantsOf(
  registrations: RegistrationInfo[],
  created: readonly InstanceEvent[],
): Participant[][] {
  const transients = new Map<unknown, InstanceEvent[]>();
  for (const event of created) {
    if (event.scope !== "transient" || !hasAnyHook(event.instance)) continue;
    if (!transients.get(event.token)?.push(event)) transients.set(event.token, [event]);
  }
  return registrations.map((registration) => {
    const { token, scope, namespace, instance } = registration;
    if (scope !== "transient") return hasAnyHook(instance) ? [toParticipant(registration, instance)] : [];
    const events = transients.get(token)?.filter((event) => event.namespace === namespace) ?? [];
    return events.map((event) => toParticipant(event, event.instance));
  });
}

/** Builds an application's singletons, starts them and stops them. */
export class Lifecycle {
  readonly #container: Container;
  readonly #timeout: number | undefined;
  #order: HookOrder = { start: [], stop: [] };
  #starting: Promise<void> | undefined;
  #closing: Promise<void> | undefined;
  #signal: string | undefined;
  /** After a failed start, those that are not to be stopped because their `onModuleInit` never finished. */
  #unstarted = new Set<Participant>();
  #stopFailures: HookFailure[] = [];
  #stopError: AggregateError | undefined;

  constructor(container: Container, timeout: number | undefined) {
    this.#container = container;
    this.#timeout = timeout;
    beforeClose(container, () => this.#stop());
  }

  async build(modules: readonly ModuleNode[]): Promise<void> {
    const container = this.#container;
    const created: InstanceEvent[] = [];
    const stopListening = container.on("create", (event) => created.push(event));
    try {
      await container.init();
    } catch (error) {
      if ((error as TenonError).code === "INVALID_GRAPH") throw error;
      const hooked = created.filter(({ instance }) => hasAnyHook(instance));
      const built = [...new Map(hooked.map((event) => [event.instance, event])).values()];
      const participants = built.map((event) => toParticipant(event, event.instance));
      this.#order = { start: [], stop: participants.reverse().map((participant) => [participant]) };
      throw await this.#rollBack(error as TenonError, [], new Set());
    }

    const registrations = container.registrations();
    const participants = participantsOf(registrations, created);
    if (participants.some((each) => each.length > 0)) {
      this.#order = orderHooks(modules, registrations, container.graph(), participants);
    }
    stopListening();
  }

  start(): Promise<void> {
    if (this.#closing && !this.#starting) {
      return Promise.reject(new TenonError("DISPOSED", "Cannot start an application that has been closed."));
    }
    return (this.#starting ??= this.#start());
  }

  async #start(): Promise<void> {
    const started = new Set<Participant>();
    for (const hook of START_HOOKS) {
      for (const batch of this.#order.start) {
        const failures = await callBatch(batch, hook, []);
        if (hook === "onModuleInit") {
          for (const participant of batch) started.add(participant);
          for (const { participant } of failures) started.delete(participant);
        }
        const [first, ...others] = failures.map(startError);
        if (first) throw await this.#rollBack(first, others, started);
      }
    }
  }

  /** Stops what has started and closes the container. Gives `error` back, with any others as suppressed. */
  async #rollBack(
    error: TenonError,
    others: unknown[],
    started: ReadonlySet<Participant>,
  ): Promise<TenonError> {
    const unstarted = (each: Participant): boolean =>
      hasHook(each.instance, "onModuleInit") && !started.has(each);
    this.#unstarted = new Set(this.#order.stop.flat().filter(unstarted));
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
    for (const hook of STOP_HOOKS) {
      for (const batch of this.#order.stop) {
        const running = batch.filter((participant) => !this.#unstarted.has(participant));
        const failures = await callBatch(running, hook, hook === "onModuleDestroy" ? [] : [this.#signal]);
        for (const failure of failures) this.#stopFailures.push(failure);
      }
    }
    if (this.#stopFailures.length > 0) throw (this.#stopError = closeError(this.#stopFailures, []));
  }
}

function startError(failure: HookFailure): TenonError {
  return new TenonError(
    "PROVIDER_FAILED",
    `${nameOfCall(failure)} failed: ${messageOf(failure.error)}\n\n` +
      "The original error is this one's cause. What had started has been stopped again.",
    { path: failure.participant.path, cause: failure.error },
  );
}

function closeError(failures: readonly HookFailure[], disposalErrors: readonly unknown[]): AggregateError {
  const lines = [
    ...failures.map((failure) => `${nameOfCall(failure)}: ${messageOf(failure.error)}`),
    ...disposalErrors.map((error) => `Disposal: ${messageOf(error)}`),
  ];
  return new AggregateError(
    [...failures.map(({ error }) => error), ...disposalErrors],
    ["The application closed, but with errors:", ...lines].join("\n  "),
  );
}
