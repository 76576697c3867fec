import { asksForConsumer, type BuildNode, declaredCountOf, isBuildNode, type Node } from "../../plan/node.js";
import { circular } from "../../report/explanations.js";
import { builderFor, buildWhenReady, combine, consumerBelow, waitForInputs } from "../construct.js";
import { type Failure, failureAlong, failureAt } from "../failure.js";
import { type Consumer, extrasOf, Frame, outermostOf, running } from "../frame.js";
import { isPending, Pending, refusePending } from "../pending.js";
import { sharedViewOf } from "../shared-context.js";
import { shutdownSignalOf } from "../shutdown.js";
import { providerStateOf } from "../state.js";
import { BUILDING, constantOf, decode, keep, stored } from "../store.js";
import { codeFor } from "../warm-up.js";
import { laterValue } from "./deferred.js";

/** What `answerAtHand` gives for a node whose inputs must run first. */
const NEEDS_INPUTS = Symbol();

/**
 * Runs any node, in the most general way. This is what running a plan means; compiled code is a shortcut
 * to the same result. If the frame can wait, the outcome may be a `Pending`.
 *
 * A chain recurses through this function and `runInputs` alone. Everything else returns before the next link
 * is entered, which is what lets long chains fit on the stack.
 */
export function walk(node: Node, asker: Frame, consumer: Consumer): unknown {
  if (node.isConstant) return constantOf(node);
  if (node.scope === "singleton" && isInRequest(node)) return walkOutsideRequest(node, asker);
  let frame = asker;
  try {
    let outcome = answerAtHand(node, frame, consumer);
    if (outcome === NEEDS_INPUTS) {
      if (node.scope === "singleton" && isBuildNode(node)) frame = beginSingleton(node, asker);
      const values = runInputs(node, frame, consumer);
      if (frame.canWait && mustWait(node, values))
        outcome = waitForInputs(node, frame, consumer, values, buildWhenReady);
      else if (isBuildNode(node)) outcome = builderFor(node, frame, consumer, values)(node, frame, values);
      else outcome = combine(node, values);
      if (isBuildNode(node)) keep(node, frame.context, outcome);
    }
    return frame.canWait ? outcome : refusePending(node, outcome);
  } catch (thrown) {
    throw failureAt(node, thrown);
  } finally {
    if (frame !== asker) endSingleton(node, asker);
  }
}

/** The outcome of a node that needs none of its inputs now. */
function answerAtHand(node: Node, frame: Frame, consumer: Consumer): unknown {
  switch (node.kind) {
    case "class":
    case "factory": {
      const kept = stored(node, frame.context);
      if (kept === BUILDING) throw failureAlong([], circular(node));
      return kept === undefined ? NEEDS_INPUTS : decode(kept);
    }
    case "alias":
    case "optional":
    case "forward":
    case "list":
    case "group":
      return NEEDS_INPUTS;
    case "value":
      return node.record.value;
    case "fromScope":
      return frame.context.values[node.record.position!];
    case "container":
      return frame.context.container;
    case "shutdownSignal":
      return shutdownSignalOf(frame.context);
    case "consumer":
      return node.select ? node.select(consumer) : consumer;
    case "lazy":
    case "creator":
    case "standIn":
      return laterValue(node, frame, consumer);
    case "detached":
      return node.make(sharedViewOf(frame.context), frame.context.container);
    // An argument is filled in by its constructor's caller, and the checks let nothing missing get this far.
    case "absent":
    case "argument":
    case "missing":
      return undefined;
  }
}

/**
 * Starts all inputs of a node, so that async ones run together. What it will `inject()` is started only if
 * the frame can wait for that, as the call itself cannot.
 */
function runInputs(node: Node, frame: Frame, consumer: Consumer): unknown[] {
  const below = consumerBelow(node, consumer);
  const outcomes = new Array<unknown>(frame.canWait ? node.inputs.length : declaredCountOf(node));
  try {
    for (let index = 0; index < outcomes.length; index++) {
      const input = node.inputs[index]!;
      if (input.isConstant) {
        outcomes[index] = constantOf(input);
        continue;
      }
      const itsConsumer = asksForConsumer(input) ? consumer : below;
      const code = codeFor(input, frame, walk);
      outcomes[index] = code ? code(frame, itsConsumer) : walk(input, frame, itsConsumer);
    }
  } catch (failure) {
    // A failure waits for what has been started, so that nothing is still being built when it is reported.
    if (!frame.canWait || !outcomes.some(isPending)) throw failure;
    return [...outcomes, Pending.failed(node, frame, failure as Failure)];
  }
  return outcomes;
}

function mustWait({ inputs }: Node, outcomes: unknown[]): boolean {
  for (let index = 0; index < outcomes.length; index++) {
    if (!inputs[index]?.isConstant && isPending(outcomes[index])) return true;
  }
  return false;
}

// A singleton is built by and for the container that registered it, outside any request.

function isInRequest(node: Node): boolean {
  return running.inRequest?.() === true && isBuildNode(node) && !node.registration.registry.inScope;
}

function walkOutsideRequest(node: Node, asker: Frame): unknown {
  return running.detach!(() => walk(node, asker, undefined));
}

function beginSingleton(node: BuildNode, asker: Frame): Frame {
  let { context } = asker;
  while (context.registry !== node.registration.registry) context = context.parent!;
  providerStateOf(node).singleton = BUILDING;
  const frame = new Frame(context, context, asker.canWait);
  const extras = extrasOf(frame);
  extras.singleton = node;
  extras.outermost = outermostOf(asker);
  extras.caller = asker.extras?.caller;
  extras.depth = asker.extras?.depth ?? 0;
  return (running.frame = frame);
}

function endSingleton(node: Node, asker: Frame): void {
  const state = node.registration!.state!;
  if (state.singleton === BUILDING) state.singleton = undefined;
  running.frame = asker;
}
