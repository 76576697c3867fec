import { circular } from "../plan/faults.js";
import type { Node } from "../plan/node.js";
import { closureFor } from "./closures.js";
import { callerFor, closedMeanwhile, consumerBelow } from "./construct.js";
import { deferredValue } from "./deferred.js";
import { type Failure, failureAlong, failureAt } from "./failure.js";
import { type Consumer, type Frame, newFrame, type Run, running } from "./frame.js";
import { isPending, Pending, refusePending, valueOf, whenDone } from "./pending.js";
import { BUILDING, decode, keep, stored } from "./store.js";

const UNKNOWN = Symbol();

/**
 * Runs any node, in the most general way: this is what running a plan means, and closures and generated
 * code are shortcuts to the same result. If the frame waits, the outcome may be pending.
 *
 * A chain recurses through this function and `gather` alone. Everything else returns before the next link
 * is entered, which is what lets long chains fit on the stack.
 */
export function walk(node: Node, asker: Frame, consumer: Consumer): unknown {
  if (node.ready) return node.value;
  if (node.scope === "singleton" && isInRequest(node)) return walkDetached(node, asker);
  let frame = asker;
  try {
    let outcome = answerAtHand(node, frame, consumer);
    if (outcome === UNKNOWN) {
      if (node.scope === "singleton" && node.builds) frame = beginSingleton(node, asker);
      const values = gather(node, frame, consumer);
      if (frame.waits && mustWait(node, values)) outcome = combineLater(node, frame, consumer, values);
      else
        outcome = node.builds
          ? callerFor(node, frame, consumer, values)(node, frame, values)
          : pass(node, values);
      if (node.builds && !node.ready) keep(node, frame.context, outcome);
    }
    if (!node.run && !node.ready) learn(node, frame);
    return frame.waits ? outcome : refusePending(node, outcome);
  } catch (thrown) {
    throw failureAt(node, thrown);
  } finally {
    if (frame !== asker) endSingleton(node, asker);
  }
}

/** Runs a node by its shortcut, if it has one. */
export function runnerOf(node: Node): Run {
  if (!node.ready) return (node.run as Run | undefined) ?? ((frame, consumer) => walk(node, frame, consumer));
  const { value } = node;
  return () => value;
}

function learn(node: Node, frame: Frame): void {
  const mayWait = node.builds && (node.registration!.hasHooks !== false || node.registration!.hasWaited);
  node.synchronous = !mayWait && node.eagerInputs.every((input) => input.ready || input.synchronous);
  node.run = closureFor(node, frame.context, runnerOf);
}

/** The outcome of a node that needs none of its inputs now, or `UNKNOWN`. */
function answerAtHand(node: Node, frame: Frame, consumer: Consumer): unknown {
  switch (node.kind) {
    case "class":
    case "factory": {
      const kept = stored(node, frame.context);
      if (kept === BUILDING) throw failureAlong([], circular(node, []));
      return kept === undefined ? UNKNOWN : decode(kept);
    }
    case "fromScope":
      return frame.context.values[node.value as number];
    case "container":
      return frame.context.container;
    case "consumer":
      return node.value ? (node.value as (consumer: Consumer) => unknown)(consumer) : consumer;
    case "absent":
    case "argument":
      return undefined;
    default:
      return node.defers ? deferredValue(node, frame, consumer) : UNKNOWN;
  }
}

/** Starts all inputs of a node, so that async ones run together. */
function gather(node: Node, frame: Frame, consumer: Consumer): unknown[] {
  const below = consumerBelow(node, consumer);
  const outcomes = new Array<unknown>(node.inputs.length);
  try {
    for (let index = 0; index < node.inputs.length; index++) {
      const input = node.inputs[index]!;
      if (input.ready) {
        outcomes[index] = input.value;
        continue;
      }
      const told = input.asksForConsumer ? consumer : below;
      outcomes[index] = hasShortcut(input, frame)
        ? (input.run as Run)(frame, told)
        : walk(input, frame, told);
    }
  } catch (failure) {
    // A failure waits for what has been started, so that nothing is still being built when it is reported.
    if (!frame.waits || !outcomes.some(isPending)) throw failure;
    return [...outcomes, Pending.failed(node, failure as Failure)];
  }
  return outcomes;
}

function mustWait({ inputs }: Node, outcomes: unknown[]): boolean {
  for (let index = 0; index < outcomes.length; index++) {
    if (!inputs[index]?.ready && isPending(outcomes[index])) return true;
  }
  return false;
}

export function hasShortcut(node: Node, frame: Frame): boolean {
  return node.run !== undefined && (node.synchronous || !frame.waits);
}

/** The value of a node that builds nothing itself. */
function pass(node: Node, values: unknown[]): unknown {
  return node.kind === "list" ? values : values[0];
}

function combineLater(node: Node, frame: Frame, consumer: Consumer, outcomes: unknown[]): Pending {
  const combine = (): unknown => {
    const values = outcomes.map(valueOf);
    if (!node.builds) return pass(node, values);
    if (frame.context.ended) throw closedMeanwhile(node);
    running.frame = frame;
    try {
      return callerFor(node, frame, consumer, values)(node, frame, values);
    } finally {
      running.frame = undefined;
    }
  };
  return new Pending(node, whenDone(outcomes), combine, outcomes);
}

// A singleton is built by and for the container that registered it, outside any request.

function isInRequest(node: Node): boolean {
  return node.builds && running.inRequest?.() === true && !node.registration!.layer.inScope;
}

function walkDetached(node: Node, asker: Frame): unknown {
  return running.detach!(() => walk(node, asker, undefined));
}

function beginSingleton(node: Node, asker: Frame): Frame {
  const registration = node.registration!;
  let { context } = asker;
  while (context.layer !== registration.layer) context = context.parent!;
  registration.stored = BUILDING;
  const details = { singleton: node, outer: asker.details?.outer, depth: asker.details?.depth };
  return (running.frame = newFrame(context, context, asker.waits, undefined, details));
}

function endSingleton(node: Node, asker: Frame): void {
  const registration = node.registration!;
  if (registration.stored === BUILDING) registration.stored = undefined;
  running.frame = asker;
}
