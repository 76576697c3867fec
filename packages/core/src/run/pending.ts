import { isObject } from "../declare/token.js";
import { providerName } from "../plan/faults.js";
import type { Node } from "../plan/node.js";
import { type Failure, failureAlong, failureAt } from "./failure.js";

/**
 * A value that is still being built. Promises would unwrap any value that has a `then`, so the value
 * stays here and `done` only says when to look. It never rejects.
 */
export class Pending {
  value: unknown = undefined;
  failure: Failure | undefined = undefined;
  readonly done: Promise<void>;

  /** Waits for `promise`, then takes what `next` gives, which may itself be pending. */
  constructor(node: Node, promise: Promise<unknown>, next: (result: unknown) => unknown) {
    this.done = this.#settle(node, promise, next);
  }

  static failed(node: Node, failure: Failure): Pending {
    return Object.assign(new Pending(node, Promise.resolve(), () => undefined), { failure });
  }

  async #settle(node: Node, promise: Promise<unknown>, next: (result: unknown) => unknown): Promise<void> {
    try {
      const outcome = next(await promise);
      if (outcome instanceof Pending) {
        await outcome.done;
        this.value = outcome.value;
        this.failure = outcome.failure;
      } else {
        this.value = outcome;
      }
    } catch (thrown) {
      this.failure = failureAt(node, thrown);
    }
  }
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
  throw failureAlong([], {
    code: "ASYNC_PROVIDER",
    what: `${providerName(node)} is async and has not finished.`,
    fix:
      "Use resolveAsync(), or await init() first. inject() and lazy() cannot wait: where they ask for it, " +
      "make it a constructor parameter or an entry of deps.",
  });
}
