import { isObject } from "../declare/token.js";
import { isBuildNode, type Node } from "../plan/node.js";
import { findPath } from "../plan/traversal.js";
import { circular, stillPending } from "../report/explanations.js";
import { type Failure, failureAlong, failureAt, trailOf } from "./failure.js";
import type { Consumer, Frame } from "./frame.js";

/** The next step towards a value. It may give another `Pending`. */
export type Step = (result: unknown, pending: Pending) => unknown;

type Listener = Pending | ((done: Pending) => void);

/** How many values may go on one inside another before the rest take turns, so that a long chain fits on the stack. */
const MAX_NESTING = 50;
let nesting = 0;
const postponed: Pending[] = [];

/**
 * A value that is still being built. A promise would unwrap any value that has a `then`, and would cost a
 * turn of the microtask queue for each link of a chain. An outcome is a value or a `Pending`.
 *
 * A request may make many, so its members are `private` rather than `#private`, which costs more.
 */
export class Pending {
  isDone = false;
  /** Whether its wait has just ended, and its next step is on the stack. */
  isResuming = false;
  value: unknown = undefined;
  failure: Failure | undefined = undefined;
  /** What its node is being built for. */
  consumer: Consumer = undefined;
  /** If it is kept in an instance's place: what replaces it there, before anybody else hears that it is done. */
  keeper: ((done: Pending) => void) | undefined = undefined;
  /** Who to tell when it is done, in order. Most have one listener, which needs no array. */
  private listener: Listener | undefined = undefined;
  private moreListeners: Listener[] | undefined = undefined;
  /** How many of the awaited outcomes are not done. */
  private remaining = 0;

  private constructor(
    readonly node: Node,
    readonly frame: Frame,
    private readonly next: Step,
    /** What it is made from, with any outcomes that are known to hold it up. */
    public awaited: readonly unknown[] | undefined,
  ) {}

  /** Waits for a user's promise, then takes what `next` makes of its result. */
  static after(
    promise: Promise<unknown>,
    node: Node,
    frame: Frame,
    next: Step,
    awaited?: readonly unknown[],
  ): Pending {
    const pending = new Pending(node, frame, next, awaited);
    promise.then(
      (result) => pending.resume(result),
      (thrown) => pending.fail(failureAt(node, thrown)),
    );
    return pending;
  }

  /** Waits until some outcomes are done, of which at least one is pending, then takes what `next` gives. */
  static afterAll(outcomes: readonly unknown[], node: Node, frame: Frame, next: Step): Pending {
    const pending = new Pending(node, frame, next, outcomes);
    for (let index = 0; index < outcomes.length; index++) {
      const outcome = outcomes[index];
      if (isConstantAt(node, index, outcome) || !(outcome instanceof Pending)) continue;
      pending.remaining++;
      // What another call began ends in that call's async context. A promise brings this one back to its own.
      if (outcome.frame === frame && !outcome.isDone) outcome.addListener(pending);
      else void outcome.done.then(() => pending.countDown());
    }
    return pending;
  }

  static failed(node: Node, frame: Frame, failure: Failure): Pending {
    return Object.assign(new Pending(node, frame, () => undefined, undefined), { isDone: true, failure });
  }

  /** A promise that says when to look. It never rejects. */
  get done(): Promise<void> {
    return new Promise((resolve) => this.onDone(() => resolve()));
  }

  /** Calls `listener` as soon as it is done, and before anything that waits for it goes on. */
  onDone(listener: (done: Pending) => void): void {
    if (this.isDone) listener(this);
    else this.addListener(listener);
  }

  /** Ends the wait. If a user's promise comes after all, the next step still runs, but its outcome is dropped. */
  fail(failure: Failure): void {
    this.settle(undefined, failure);
  }

  private addListener(listener: Listener): void {
    if (this.listener === undefined) this.listener = listener;
    // A `push` onto a short array would make room for many more than most have.
    else if (this.moreListeners === undefined) this.moreListeners = [listener];
    else if (this.moreListeners.length === 1) this.moreListeners = [this.moreListeners[0]!, listener];
    else this.moreListeners.push(listener);
  }

  private countDown(): void {
    if (--this.remaining > 0) return;
    if (nesting >= MAX_NESTING) return void postponed.push(this);
    nesting++;
    if (!this.isDone) this.resume(undefined);
    while (nesting === 1 && postponed.length > 0) {
      const next = postponed.shift()!;
      if (!next.isDone) next.resume(undefined);
    }
    nesting--;
  }

  private resume(result: unknown): void {
    let outcome;
    this.isResuming = true;
    try {
      outcome = this.next(result, this);
    } catch (thrown) {
      outcome = Pending.failed(this.node, this.frame, failureAt(this.node, thrown));
    }
    this.isResuming = false;
    if (outcome instanceof Pending) this.follow(outcome);
    else this.settle(outcome, undefined);
  }

  private follow(other: Pending): void {
    this.awaited = [other];
    other.onDone(({ value, failure }) => this.settle(value, failure));
  }

  private settle(value: unknown, failure: Failure | undefined): void {
    if (this.isDone) return;
    this.isDone = true;
    this.value = value;
    this.failure = failure;
    this.awaited = undefined;
    this.keeper?.(this);
    if (this.listener === undefined) return;
    this.tell(this.listener);
    const more = this.moreListeners;
    for (let index = 0; more !== undefined && index < more.length; index++) this.tell(more[index]!);
  }

  private tell(listener: Listener): void {
    if (typeof listener === "function") listener(this);
    else listener.countDown();
  }
}

export function isPending(outcome: unknown): outcome is Pending {
  return outcome instanceof Pending;
}

/** Whether an outcome is the value of a constant input. That rules out a `Pending` sooner than `instanceof` does. */
export function isConstantAt({ inputs }: Node, index: number, outcome: unknown): boolean {
  return index < inputs.length && inputs[index]!.value === outcome;
}

/** The pending outcomes that hold another up. */
export function awaitedBy({ awaited }: Pending): Pending[] {
  return awaited?.filter(isPending) ?? [];
}

/** True for native promises of any realm, and false for other things that have a `then`. */
export function isPromise(value: unknown): value is Promise<unknown> {
  return isObject(value) && "then" in value && (value as Promise<unknown>)[Symbol.toStringTag] === "Promise";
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

/**
 * Refuses to let a constructor or factory wait for something that is waiting for it. The stack cannot show
 * such a cycle, since its other members have already returned their promises.
 */
export function refuseDeadlock(outcomes: readonly Pending[]): void {
  const cycle = findPath(outcomes, awaitedBy, ({ isResuming }) => isResuming);
  if (!cycle) return;
  const trail = [...new Set(cycle.map(({ node }) => node))];
  throw failureAlong(trail, circular(trail.find(isBuildNode)!));
}

/**
 * The failure for a caller that cannot wait. Waiting would not help if the provider is waiting for a call that
 * has already been refused as a cycle.
 */
export function cannotWait(node: Node, pending: Pending): Failure {
  const path = findPath(
    [pending],
    awaitedBy,
    ({ failure }) => failure?.explanation.code === "CIRCULAR_DEPENDENCY",
  );
  if (!path) return failureAlong([], stillPending(node));
  const failure = path.pop()!.failure!;
  const between = [...new Set(path.map((each) => each.node))].slice(1);
  return failureAlong([...between, ...trailOf(failure)], failure.explanation);
}
