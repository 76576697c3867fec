import {
  type ChoiceNode,
  combinesInputs,
  declaredCountOf,
  isBuildNode,
  type Node,
  providersOf,
} from "../plan/node.js";
import { disposedMeanwhile } from "../report/explanations.js";
import { branchIndex } from "./choices.js";
import { builderFor, consumerBelow } from "./construct.js";
import { laterValue } from "./deferred.js";
import { type Failure, failureAlong, failureAt } from "./failure.js";
import { type Consumer, type Frame, running } from "./frame.js";
import { isConstantAt, isPending, Pending, valueOf } from "./pending.js";
import { sharedViewOf } from "./shared-context.js";
import { shutdownSignalOf } from "./shutdown.js";
import { beginSingleton, endSingleton, mustLeaveRequest } from "./singleton.js";
import { keepPending, reuse, keepOutcome, keptFor } from "./store.js";

const NOT_STARTED: unknown[] = [];

/**
 * Runs any node. This is what a node means; compiled code is a shortcut to the same result. If the frame can
 * wait, the outcome may be a `Pending`.
 *
 * A chain recurses through this function and `runInputs` alone. Everything else returns before the next link
 * is entered, which is what lets long chains fit on the stack.
 */
export function walk(node: Node, asker: Frame, consumer: Consumer): unknown {
  if (node.isConstant) return node.value;
  if (node.scope === "singleton" && mustLeaveRequest(node)) return walkOutsideRequest(node, asker);
  let frame = asker;
  let outcomes = NOT_STARTED;
  try {
    if (isBuildNode(node)) {
      const kept = keptFor(node, frame.context);
      if (kept !== undefined) return reuse(node, frame, kept);
      if (node.scope === "singleton") frame = beginSingleton(node, asker);
    } else if (!combinesInputs(node)) return leafValue(node, frame, consumer);

    // What a class will `inject()` is started only if the frame can wait for it, as the call itself cannot.
    outcomes = new Array<unknown>(
      frame.canWait && node.kind === "class" ? node.inputs.length : declaredCountOf(node),
    );
    if (runInputs(node, frame, consumer, outcomes)) return waitForInputs(node, frame, consumer, outcomes);
    if (node.kind === "choice") return choose(node, frame, consumer, outcomes[0]);
    if (!isBuildNode(node)) return combine(node, outcomes);
    return keepOutcome(node, frame, builderFor(node, frame, consumer, outcomes)(node, frame, outcomes));
  } catch (thrown) {
    return failAfterInputs(node, frame, consumer, outcomes, thrown);
  } finally {
    if (frame !== asker) endSingleton(frame, asker);
  }
}

function walkOutsideRequest(node: Node, asker: Frame): unknown {
  return running.detach!(() => walk(node, asker, undefined));
}

/** Starts all inputs of a node, so that async ones run together, and tells whether any is pending. */
function runInputs(node: Node, frame: Frame, consumer: Consumer, outcomes: unknown[]): boolean {
  const below = consumerBelow(node, consumer);
  let mustWait = false;
  for (let index = 0; index < outcomes.length; index++) {
    const input = node.inputs[index]!;
    if (input.isConstant) outcomes[index] = input.value;
    else {
      outcomes[index] = walk(input, frame, input.asksForConsumer ? consumer : below);
      mustWait ||= frame.canWait && isPending(outcomes[index]);
    }
  }
  return mustWait;
}

/** The value of a node that runs none of its inputs. */
function leafValue(node: Node, frame: Frame, consumer: Consumer): unknown {
  switch (node.kind) {
    case "fromScope":
      return frame.context.given[node.registration.position!];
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
    default:
      // It is absent, or an argument that its constructor's caller fills in.
      return undefined;
  }
}

/** The value of a node that builds nothing itself. */
export function combine(node: Node, values: unknown[]): unknown {
  if (node.kind === "group") return Object.fromEntries(node.keys.map((key, index) => [key, values[index]]));
  return node.kind === "list" ? values : values[0];
}

function choose(node: ChoiceNode, frame: Frame, consumer: Consumer, key: unknown): unknown {
  const branch = node.inputs[branchIndex(node, key)]!;
  const outcome = walk(branch, frame, branch.asksForConsumer ? consumer : consumerBelow(node, consumer));
  return frame.canWait && isPending(outcome) ? waitForBranch(node, frame, outcome) : outcome;
}

/** The outcome of a choice whose branch is pending. It puts the choice on the path of a failure. */
export function waitForBranch(node: Node, frame: Frame, branch: Pending): Pending {
  return Pending.afterAll([branch], node, frame, () => valueOf(branch));
}

/** The outcome of a node with a pending input. It is kept in the instance's place meanwhile. */
function waitForInputs(node: Node, frame: Frame, consumer: Consumer, outcomes: unknown[]): Pending {
  const pending = afterInputs(node, frame, consumer, outcomes);
  if (isBuildNode(node)) keepPending(node, frame.context, pending);
  return pending;
}

/** Like `waitForInputs`, for a caller that keeps the outcome itself. */
export function afterInputs(node: Node, frame: Frame, consumer: Consumer, outcomes: unknown[]): Pending {
  const pending = Pending.afterAll(outcomes, node, frame, resume);
  pending.consumer = consumer;
  return pending;
}

function resume(_: unknown, { node, frame, consumer, awaited }: Pending): unknown {
  const values = awaited as unknown[];
  for (let index = 0; index < values.length; index++) {
    if (!isConstantAt(node, index, values[index])) values[index] = valueOf(values[index]);
  }
  if (!isBuildNode(node) && node.kind !== "choice") return combine(node, values);
  if (frame.context.hasEnded) throw failureAlong([], disposedMeanwhile(providersOf(node)[0] ?? node));
  running.frame = frame;
  try {
    if (node.kind === "choice") return choose(node, frame, consumer, values[0]);
    // Code leaves events out, so it ends with its plan, which a new listener throws away.
    const { plan } = frame.context.registry;
    const build = plan?.id === node.planId && plan.isCurrent ? node.state?.build : undefined;
    return build
      ? build(frame, consumer, values)
      : builderFor(node, frame, consumer, values)(node, frame, values);
  } finally {
    running.frame = undefined;
  }
}

/** Fails a node once the inputs that it has started are done, so that nothing is still being built when it is reported. */
export function failAfterInputs(
  node: Node,
  frame: Frame,
  consumer: Consumer,
  started: unknown[],
  thrown: unknown,
): Pending {
  if (!frame.canWait || !started.some(isPending)) throw failureAt(node, thrown);
  return waitForInputs(node, frame, consumer, [...started, Pending.failed(node, frame, thrown as Failure)]);
}
