import type { Node } from "../plan/node.js";
import type { Context } from "./context.js";
import { finishCycles, unfinishedCyclesBelow } from "./cycles.js";
import { errorOf, failureOf } from "./failure.js";
import { extrasOf, Frame, running } from "./frame.js";
import { isPending, Pending, refuseDeadlock, valueOf } from "./pending.js";
import { enter, nodeFor } from "./resolve.js";

export const allValues = (values: unknown[]): unknown[] => values;
export const firstValue = (values: unknown[]): unknown => values[0];

/**
 * What `select` makes of the values of the dependencies. It is a promise only if something is async, so that
 * a synchronous graph needs none.
 */
export function resolveAll<T>(
  context: Context,
  dependencies: readonly unknown[],
  select: (values: unknown[]) => T,
): T | Promise<T> {
  const frame = new Frame(context, context.scope, true);
  const caller = running.frame;
  const outcomes = new Array<unknown>(dependencies.length);
  let mustWait = false;
  try {
    for (let index = 0; index < dependencies.length; index++) {
      const node = nodeFor(context, dependencies[index]);
      frame.consumer = undefined;
      const outcome = enter(node, frame);
      outcomes[index] = caller === undefined ? withWholeCycles(node, frame, outcome) : outcome;
      mustWait ||= isPending(outcomes[index]);
    }
    if (mustWait && caller?.node) refuseDeadlock(outcomes.filter(isPending));
  } catch (thrown) {
    const failure = failureOf(thrown);
    if (caller?.node && failure)
      noteWait(caller, caller.node, [Pending.failed(caller.node, caller, failure)]);
    throw errorOf(thrown);
  }
  if (!mustWait) return select(outcomes);
  if (caller?.node) noteWait(caller, caller.node, outcomes.filter(isPending));
  return new Promise((resolve, reject) => deliver(outcomes, frame, select, resolve, reject));
}

/** An outcome that also waits for the cycles below its node which other calls are still building. */
function withWholeCycles(node: Node, frame: Frame, outcome: unknown): unknown {
  const others = unfinishedCyclesBelow(node, frame);
  if (others === undefined) return outcome;
  return Pending.afterAll(
    [outcome, ...others],
    node,
    frame,
    () => others.find(({ failure }) => failure) ?? outcome,
  );
}

/** Notes what a running constructor or factory has asked for, and will probably wait for. */
function noteWait(frame: Frame, holder: Node, outcomes: Pending[]): void {
  const awaited = (extrasOf(frame).awaited ??= new Map<Node, unknown[]>());
  awaited.set(holder, [...(awaited.get(holder) ?? []), ...outcomes]);
}

/** Settles the caller's promise once no outcome is unfinished. */
function deliver<T>(
  outcomes: unknown[],
  frame: Frame,
  select: (values: unknown[]) => T,
  resolve: (result: T) => void,
  reject: (error: unknown) => void,
): void {
  for (let index = 0; index < outcomes.length; index++) {
    const outcome = outcomes[index];
    if (!isPending(outcome)) continue;
    if (!outcome.isDone) return outcome.onDone(() => deliver(outcomes, frame, select, resolve, reject));
    // A constructor that had to wait may have handed out stand-ins through `inject()`.
    if (frame.extras?.standIns) outcomes[index--] = finishCycles(outcome.node, frame, outcome);
  }
  try {
    for (let index = 0; index < outcomes.length; index++) outcomes[index] = valueOf(outcomes[index]);
    resolve(select(outcomes));
  } catch (thrown) {
    reject(errorOf(thrown));
  }
}
