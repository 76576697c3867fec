import { isObject } from "../declare/token.js";
import { isBuildNode, type Node } from "../plan/node.js";
import { findPath } from "../plan/traversal.js";
import { circular, stillPending } from "../report/explanations.js";
import { type Failure, failureAlong, failureAt } from "./failure.js";

/** The value whose wait has just ended, while its next step is on the stack. */
let resumed: Pending | undefined;

/**
 * A value that is still being built. Promises would unwrap any value that has a `then`, so the value
 * stays here and `done` only says when to look. It never rejects.
 */
export class Pending {
  value: unknown = undefined;
  failure: Failure | undefined = undefined;
  readonly done: Promise<void>;

  /**
   * Waits for `promise`, then takes what `next` gives, which may itself be pending.
   * `awaited` has the outcomes that are known to hold it up.
   */
  constructor(
    readonly node: Node,
    promise: Promise<unknown>,
    next: (result: unknown) => unknown,
    public awaited?: readonly unknown[],
  ) {
    this.done = this.#settle(promise, next);
  }

  static failed(node: Node, failure: Failure): Pending {
    return Object.assign(new Pending(node, Promise.resolve(), () => undefined), { failure });
  }

  async #settle(promise: Promise<unknown>, next: (result: unknown) => unknown): Promise<void> {
    try {
      const outcome = resume(this, next, await promise);
      if (outcome instanceof Pending) {
        this.awaited = [outcome];
        await outcome.done;
        this.value = outcome.value;
        this.failure = outcome.failure;
      } else {
        this.value = outcome;
      }
    } catch (thrown) {
      this.failure = failureAt(this.node, thrown);
    }
    this.awaited = undefined;
  }
}

function resume(pending: Pending, next: (result: unknown) => unknown, result: unknown): unknown {
  resumed = pending;
  try {
    return next(result);
  } finally {
    resumed = undefined;
  }
}

/**
 * Refuses to let a constructor or factory wait for something that is waiting for it. The stack cannot show
 * such a cycle, since its other members have already returned their promises.
 */
export function refuseDeadlock(outcomes: readonly Pending[]): void {
  const cycle =
    resumed &&
    findPath(
      outcomes,
      ({ awaited }) => awaited?.filter(isPending) ?? [],
      (each) => each === resumed,
    );
  if (!cycle) return;
  const trail = [...new Set(cycle.map(({ node }) => node))];
  throw failureAlong(trail, circular(trail.find(isBuildNode)!));
}

/** True for native promises of any realm, and false for other things that have a `then`. */
export function isPromise(value: unknown): value is Promise<unknown> {
  return isObject(value) && "then" in value && (value as Promise<unknown>)[Symbol.toStringTag] === "Promise";
}

export function isPending(outcome: unknown): outcome is Pending {
  return outcome instanceof Pending;
}

export function whenDone(outcomes: readonly unknown[]): Promise<unknown> {
  return Promise.all(outcomes.filter(isPending).map(({ done }) => done));
}

/** The value of an outcome that is done. */
export function valueOf(outcome: unknown): unknown {
  if (!(outcome instanceof Pending)) return outcome;
  if (outcome.failure) throw outcome.failure;
  return outcome.value;
}

/** The value of an outcome, for a caller that cannot wait. */
export function refusePending(node: Node, outcome: unknown): unknown {
  if (!(outcome instanceof Pending)) return outcome;
  throw failureAlong([], stillPending(node));
}
