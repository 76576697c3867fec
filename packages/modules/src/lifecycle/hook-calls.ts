import { type InstanceEvent, TenonError } from "@tenon/core";
import { displayName } from "@tenon/core/extension";
import { hasHook, type Hook, type Hooked } from "../declare/hooks.js";
import { messageOf } from "../declare/values.js";

/** An instance that has hooks, with its provider. */
export interface HookTarget extends Pick<InstanceEvent, "token" | "namespace" | "scope"> {
  readonly instance: Hooked;
  /** Whether its `onModuleInit` has succeeded in time. */
  hasStarted: boolean;
  /** Its call of `beforeDrain`. A load that is undone during the shutdown may have made that already. */
  draining: Promise<unknown> | undefined;
}

/** Targets whose hooks run together. Each batch ends before the next begins. */
export type Batch = readonly HookTarget[];

export interface HookFailure {
  readonly target: HookTarget;
  readonly hook: Hook;
  readonly error: unknown;
}

/** Calls a hook on all of a batch at once. It gives the unfinished calls, which leave the map as they end. */
export function callBatch(
  batch: Batch,
  hook: Hook,
  args: [signal?: string],
  failures: HookFailure[],
): Map<HookTarget, Promise<unknown>> | undefined {
  let running: Map<HookTarget, Promise<unknown>> | undefined;
  for (let index = 0; index < batch.length; index++) {
    const target = batch[index]!;
    if (!hasHook(target.instance, hook)) continue;
    const fail = (error: unknown): unknown => failures.push({ target, hook, error });
    try {
      const result = Reflect.apply(Reflect.get(target.instance, hook), target.instance, args);
      if (result === undefined) continue;
      const ended = Promise.resolve(result).catch(fail);
      (running ??= new Map()).set(
        target,
        ended.then(() => running!.delete(target)),
      );
    } catch (error) {
      fail(error);
    }
  }
  return running;
}

export function nameOfCall({ token, namespace }: HookTarget, hook: Hook): string {
  return `${displayName(token)}.${hook}()${namespace ? ` in ${namespace.name}` : ""}`;
}

export function pathOf({ token, namespace }: HookTarget): string[] {
  return [...(namespace ? [namespace.name] : []), displayName(token)];
}

export function startError(failure: HookFailure): TenonError {
  return new TenonError(
    "PROVIDER_FAILED",
    `${nameOfCall(failure.target, failure.hook)} failed: ${messageOf(failure.error)}\n\n` +
      "The original error is this one's cause. What had started has been stopped again.",
    { path: pathOf(failure.target), cause: failure.error },
  );
}

export function closeError(
  failures: readonly HookFailure[],
  disposalErrors: readonly unknown[],
): AggregateError {
  const lines = [
    ...failures.map((failure) => `${nameOfCall(failure.target, failure.hook)}: ${messageOf(failure.error)}`),
    ...disposalErrors.map((error) => `Disposal: ${messageOf(error)}`),
  ];
  return new AggregateError(
    [...failures.map(({ error }) => error), ...disposalErrors],
    ["The application closed, but with errors:", ...lines].join("\n  "),
  );
}
