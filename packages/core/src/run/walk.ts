import { circular } from "../plan/faults.js";
import type { Node } from "../plan/node.js";
import { closureFor } from "./closures.js";
import { closedMeanwhile, construct, consumerBelow } from "./construct.js";
import { deferredValue } from "./deferred.js";
import { failureAlong, failureAt } from "./failure.js";
import { type Consumer, type Frame, type Run, running } from "./frame.js";
import { Pending, refusePending, valueOf, whenDone } from "./pending.js";
import { decode, keep, stored } from "./store.js";

/** Marks a singleton whose constructor or factory is on the stack. */
export const BUILDING = Symbol();

/**
 * Runs any node, in the most general way: this is what running a plan means, and closures and generated
 * code are shortcuts to the same result. If the frame waits, the outcome may be pending.
 */
export function walk(node: Node, frame: Frame, consumer: Consumer): unknown {
  if (node.ready) return node.value;
  try {
    const { kind } = node;
    let outcome;
    if (kind === "class" || kind === "factory") {
      const kept = stored(node, frame.context);
      if (kept === BUILDING) throw failureAlong([], circular(node, []));
      if (kept !== undefined) outcome = decode(kept);
      else if (node.scope === "singleton") outcome = buildSingleton(node, frame);
      else outcome = keep(node, frame.context, gather(node, frame, consumer));
    } else {
      outcome =
        node.eagerInputs.length > 0 || kind === "list"
          ? gather(node, frame, consumer)
          : leaf(node, frame, consumer);
    }
    if (!node.run && !node.ready) learn(node, frame);
    return frame.waits ? outcome : refusePending(node, outcome);
  } catch (thrown) {
    throw failureAt(node, thrown);
  }
}

/** Runs a node by its shortcut, if it has one. */
export function runnerOf(node: Node): Run {
  if (!node.ready) return (node.run as Run | undefined) ?? ((frame, consumer) => walk(node, frame, consumer));
  const { value } = node;
  return () => value;
}

function learn(node: Node, frame: Frame): void {
  const { kind, eagerInputs } = node;
  const mayWait = kind === "factory" || (kind === "class" && node.registration!.hasHooks !== false);
  node.synchronous = !mayWait && eagerInputs.every((input) => input.ready || input.synchronous);
  node.run = closureFor(node, frame.context, runnerOf);
}

function leaf(node: Node, frame: Frame, consumer: Consumer): unknown {
  if (node.fault) throw failureAlong([], node.fault());
  switch (node.kind) {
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
      return deferredValue(node, frame, consumer);
  }
}

/** Starts all inputs of a node, so that async ones run together, and combines them when they are there. */
function gather(node: Node, frame: Frame, consumer: Consumer): unknown {
  const { inputs } = node;
  const below = consumerBelow(node, consumer);
  const values = [];
  let waiting = false;
  for (let index = 0; index < inputs.length; index++) {
    const input = inputs[index]!;
    const told = input.asksForConsumer ? consumer : below;
    const quick = input.run !== undefined && (input.synchronous || !frame.waits);
    const value = quick ? (input.run as Run)(frame, told) : walk(input, frame, told);
    waiting ||= frame.waits && value instanceof Pending;
    values.push(value);
  }
  if (waiting) return combineLater(node, frame, consumer, values);
  if (node.kind === "class" || node.kind === "factory") return construct(node, frame, consumer, values);
  return node.kind === "list" ? values : values[0];
}

function combineLater(node: Node, frame: Frame, consumer: Consumer, outcomes: unknown[]): Pending {
  return new Pending(node, whenDone(outcomes), () => {
    const values = outcomes.map(valueOf);
    if (node.kind !== "class" && node.kind !== "factory") return node.kind === "list" ? values : values[0];
    if (frame.context.ended) throw closedMeanwhile(node);
    running.frame = frame;
    try {
      return construct(node, frame, consumer, values);
    } finally {
      running.frame = undefined;
    }
  });
}

/** A singleton is built by and for the container that registered it, outside any request. */
function buildSingleton(node: Node, asker: Frame): unknown {
  const registration = node.registration!;
  let { context } = asker;
  while (context.layer !== registration.layer) context = context.parent!;
  if (!context.scope && running.inRequest?.()) return detached(node, asker);

  const outer = running.frame;
  const details = { singleton: node, depth: asker.details?.depth };
  const frame = (running.frame = { ...asker, node: undefined, context, owner: context, details });
  registration.stored = BUILDING;
  try {
    return keep(node, context, gather(node, frame, undefined));
  } finally {
    if (registration.stored === BUILDING) registration.stored = undefined;
    running.frame = outer;
  }
}

function detached(node: Node, asker: Frame): unknown {
  return running.detach!(() => buildSingleton(node, asker));
}
