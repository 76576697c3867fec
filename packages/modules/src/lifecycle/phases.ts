import { TenonError } from "@tenon/core";
import { hasHook, START_HOOKS, STOP_HOOKS } from "../declare/hooks.js";
import { type Deadline, EXPIRED } from "./deadline.js";
import {
  type Batch,
  callBatch,
  type HookFailure,
  type HookTarget,
  nameOfCall,
  pathOf,
  startError,
} from "./hook-calls.js";

// The three passes over the hooks: starting, draining and stopping. The start and each load share them.

const DONE = Promise.resolve();

/** Runs the start hooks, up to the first batch that fails or runs out of time, and gives that batch's errors. */
export async function runStartHooks(batches: readonly Batch[], deadline: Deadline): Promise<TenonError[]> {
  const failures: HookFailure[] = [];
  const hasFailed = (target: HookTarget): boolean => failures.some((each) => each.target === target);
  for (const hook of START_HOOKS) {
    for (let index = 0; index < batches.length; index++) {
      const batch = batches[index]!;
      const running = callBatch(batch, hook, [], failures);
      if (running) await deadline.race(Promise.all(running.values()));
      if (hook === "onModuleInit") for (let at = 0; at < batch.length; at++) batch[at]!.hasStarted = true;
      if (!running?.size && failures.length === 0) continue;

      if (hook === "onModuleInit") {
        for (const { target } of failures) target.hasStarted = false;
        // One that succeeds after time is up is undone then.
        for (const [target, ended] of running ?? []) {
          target.hasStarted = false;
          void ended.then(() => (hasFailed(target) ? undefined : undo([[target]], deadline.forUndoing())));
        }
      }
      const errors = failures.map(startError);
      const late = [...(running?.keys() ?? [])];
      const names = late.map((each) => nameOfCall(each, hook));
      return late[0] ? [...errors, deadline.error(names, pathOf(late[0]))] : errors;
    }
  }
  return [];
}

/** What to stop after a failure. One whose `onModuleInit` never finished has nothing to stop. */
export function withoutUnstarted(batches: readonly Batch[]): Batch[] {
  return batches.map((batch) =>
    batch.filter(({ hasStarted, instance }) => hasStarted || !hasHook(instance, "onModuleInit")),
  );
}

/** Calls every `beforeDrain` at once, so that no worker goes on fetching while another finishes its jobs. */
export async function runDrainHooks(
  batches: readonly Batch[],
  deadline: Deadline,
  failures: HookFailure[],
  signal?: string,
): Promise<void> {
  const targets = batches.flat();
  const fresh = targets.filter(({ draining }) => !draining);
  const running = callBatch(fresh, "beforeDrain", [signal], failures);
  for (const target of fresh) target.draining = running?.get(target) ?? DONE;
  await deadline.race(Promise.all(new Set(targets.map(({ draining }) => draining!))));
  for (const target of running?.keys() ?? []) {
    const error = new Error("It did not end in time. Make its work shorter, or raise shutdownTimeout.");
    failures.push({ target, hook: "beforeDrain", error });
  }
}

export async function runStopHooks(
  batches: readonly Batch[],
  failures: HookFailure[],
  signal?: string,
): Promise<void> {
  for (const hook of STOP_HOOKS) {
    for (const batch of batches) {
      const running = callBatch(batch, hook, hook === "onModuleDestroy" ? [] : [signal], failures);
      if (running) await Promise.all(running.values());
    }
  }
}

/** Drains and stops some targets by themselves, and gives the errors. The deadline is for draining. */
export async function undo(batches: readonly Batch[], deadline: Deadline): Promise<unknown[]> {
  const failures: HookFailure[] = [];
  await runDrainHooks(batches, deadline, failures);
  await runStopHooks(batches, failures);
  return failures.map(({ error }) => error);
}

/**
 * Waits until a failed start is undone, though not for ever if it had run out of time.
 * It gives the first error, with the rest and those of the undoing as suppressed.
 */
export async function errorAfterUndoing(
  errors: readonly unknown[],
  undone: Promise<readonly unknown[]>,
  deadline: Deadline,
): Promise<unknown> {
  const isLate = deadline.remaining === 0 || errors.some((each) => codeOf(each) === "START_TIMEOUT");
  const outcome = await (isLate ? deadline.forUndoing().race(undone) : undone);
  const [error, ...others] = errors;
  others.push(...(outcome === EXPIRED ? [new Error("The application has not finished closing.")] : outcome));
  if (error instanceof TenonError && others.length > 0)
    error.suppressed = [...(error.suppressed ?? []), ...others];
  return error;
}

export function codeOf(error: unknown): string | undefined {
  return (error as TenonError | undefined)?.code;
}
