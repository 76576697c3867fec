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

export interface FailedStart {
  readonly errors: readonly unknown[];
  /** The targets whose `onModuleInit`, if they have one, has not succeeded. */
  readonly unstarted: readonly HookTarget[];
}

/** Runs the start hooks, up to the first batch that fails or runs out of time. */
export async function runStartHooks(
  batches: readonly Batch[],
  deadline: Deadline,
): Promise<FailedStart | undefined> {
  const failures: HookFailure[] = [];
  for (const hook of START_HOOKS) {
    for (let index = 0; index < batches.length; index++) {
      const running = callBatch(batches[index]!, hook, [], failures);
      const isLate = running && (await deadline.race(Promise.all(running.values()))) === EXPIRED;
      if (!isLate && failures.length === 0) continue;

      const errors = failures.map(startError);
      const late = isLate ? [...running.keys()] : [];
      const names = late.map((each) => nameOfCall(each, hook));
      if (isLate) errors.push(deadline.error(names, pathOf(late[0]!)));
      if (hook !== "onModuleInit") return { errors, unstarted: [] };

      // An `onModuleInit` that succeeds after time is up is undone then.
      for (const [target, ended] of running ?? []) {
        const hasFailed = (): boolean => failures.some((each) => each.target === target);
        void ended.then(() => (hasFailed() ? undefined : undo([[target]], deadline.forUndoing(), [])));
      }
      const unreached = batches.slice(index + 1).flat();
      return { errors, unstarted: [...failures.map(({ target }) => target), ...late, ...unreached] };
    }
  }
  return undefined;
}

/** One whose `onModuleInit` never finished has nothing to stop. */
export function withoutUnstarted(batches: readonly Batch[], { unstarted }: FailedStart): Batch[] {
  const skipped = new Set(unstarted.filter(({ instance }) => hasHook(instance, "onModuleInit")));
  return batches.map((batch) => batch.filter((target) => !skipped.has(target)));
}

/** The calls of `beforeDrain`. A load that is undone during the shutdown may have had its own already. */
const drains = new WeakMap<HookTarget, Promise<unknown> | undefined>();

/** Calls every `beforeDrain` at once, so that no worker goes on fetching while another finishes its jobs. */
export async function runDrainHooks(
  batches: readonly Batch[],
  deadline: Deadline,
  failures: HookFailure[],
  signal?: string,
): Promise<void> {
  const targets = batches.flat();
  const fresh = targets.filter((target) => !drains.has(target));
  const running = callBatch(fresh, "beforeDrain", [signal], failures);
  for (const target of fresh) drains.set(target, running?.get(target));
  const ended = Promise.all(targets.flatMap((target) => drains.get(target) ?? []));
  if ((await deadline.race(ended)) !== EXPIRED) return;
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

/** Drains and stops some targets by themselves. The deadline is for draining. */
export async function undo(
  batches: readonly Batch[],
  deadline: Deadline,
  failures: HookFailure[],
): Promise<void> {
  await runDrainHooks(batches, deadline, failures);
  await runStopHooks(batches, failures);
}

/**
 * Waits until a failed start is undone, though not for ever if it had run out of time.
 * It gives the first error, with the rest and those of the undoing as suppressed.
 */
export async function errorAfterUndoing(
  { errors }: FailedStart,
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

/** Core's `START_TIMEOUT` tells of the time that was left. This tells of the limit that the user gave. */
export function inTermsOf(deadline: Deadline, error: unknown): unknown {
  if (!(error instanceof TenonError) || error.code !== "START_TIMEOUT") return error;
  return Object.assign(deadline.error(error.path, error.path), { suppressed: error.suppressed });
}
