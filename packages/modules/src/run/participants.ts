import { type InstanceEvent, type RegistrationInfo, TenonError } from "@tenon/core";
import { displayName } from "@tenon/core/extension";
import { hasAnyHook, hasHook, type Hook, type Hooked } from "../declare/hooks.js";
import { messageOf } from "../declare/values.js";
import { groupBy } from "../groups.js";

/** An instance that has hooks, with its provider. */
export interface Participant extends Pick<InstanceEvent, "token" | "namespace"> {
  readonly instance: Hooked;
}

/** Participants whose hooks run together. Each batch ends before the next begins. */
export type Batch = readonly Participant[];

export interface HookFailure {
  readonly participant: Participant;
  readonly hook: Hook;
  readonly error: unknown;
}

const NONE: Participant[] = [];

export function isParticipant<T extends InstanceEvent | RegistrationInfo>(held: T): held is T & Participant {
  return hasAnyHook(held.instance);
}

/** The participants of each registration: its singleton or value, or its transients among `created`. */
export function participantsOf(
  registrations: readonly RegistrationInfo[],
  created: readonly (InstanceEvent & Participant)[],
): Participant[][] {
  const transients = groupBy(
    created.filter(({ scope }) => scope === "transient"),
    ({ token }) => token,
  );
  const hooked = new Set<unknown>(created.map(({ instance }) => instance));
  return registrations.map((registration) => {
    // A class's instance has been looked at already, when it was made.
    if (registration.class && !hooked.has(registration.instance) && registration.scope !== "transient")
      return NONE;
    if (registration.scope !== "transient") return isParticipant(registration) ? [registration] : NONE;
    return (
      transients.get(registration.token)?.filter((each) => each.namespace === registration.namespace) ?? []
    );
  });
}

/** Calls a hook on all of a batch at once. Gives a promise only if some of them have to be waited for. */
export function callBatch(
  batch: Batch,
  hook: Hook,
  args: [signal?: string],
  failures: HookFailure[],
): Promise<unknown> | undefined {
  const running = [];
  for (const participant of batch) {
    if (!hasHook(participant.instance, hook)) continue;
    const fail = (error: unknown): unknown => failures.push({ participant, hook, error });
    try {
      const result = participant.instance[hook](...args);
      if (result !== undefined) running.push(Promise.resolve(result).catch(fail));
    } catch (error) {
      fail(error);
    }
  }
  return running.length > 0 ? Promise.all(running) : undefined;
}

function nameOfCall({ participant: { token, namespace }, hook }: HookFailure): string {
  return `${displayName(token)}.${hook}()${namespace ? ` in ${namespace.name}` : ""}`;
}

export function startError(failure: HookFailure): TenonError {
  const { token, namespace } = failure.participant;
  return new TenonError(
    "PROVIDER_FAILED",
    `${nameOfCall(failure)} failed: ${messageOf(failure.error)}\n\n` +
      "The original error is this one's cause. What had started has been stopped again.",
    { path: [...(namespace ? [namespace.name] : []), displayName(token)], cause: failure.error },
  );
}

export function closeError(
  failures: readonly HookFailure[],
  disposalErrors: readonly unknown[],
): AggregateError {
  const lines = [
    ...failures.map((failure) => `${nameOfCall(failure)}: ${messageOf(failure.error)}`),
    ...disposalErrors.map((error) => `Disposal: ${messageOf(error)}`),
  ];
  return new AggregateError(
    [...failures.map(({ error }) => error), ...disposalErrors],
    ["The application closed, but with errors:", ...lines].join("\n  "),
  );
}
