import { displayName } from "../declare/display-name.js";
import { asModifier } from "../declare/dependency.js";
import type { Node } from "../plan/node.js";
import { planOf } from "../plan/plan.js";
import { checkBeforeRun, checkNestedCall, standInTargets } from "./checks.js";
import { type Context, disposedError } from "./context.js";
import { errorOf } from "./failure.js";
import { extrasOf, Frame, running } from "./frame.js";
import { isPending, Pending, refuseDeadlock, valueOf, whenDone } from "./pending.js";
import { type NodeState, stateOf } from "./state.js";
import { constantOf } from "./store.js";
import { walk } from "./walker/walk.js";
import { CALL_BUDGET, codeFor } from "./warm-up.js";

/** The node that answers a direct call on a container that is still open. */
export function nodeFor(context: Context, dependency: unknown): Node {
  if (context.hasEnded) throw disposedError(`resolve ${displayName(dependency)}`);
  const plan = planOf(context.registry);
  const known = plan.shortcuts?.get(dependency);
  if (known) return known.node;
  const node = plan.nodeFor(dependency);
  if (node.kind !== "missing" && !asModifier(dependency))
    (plan.shortcuts ??= new Map()).set(dependency, stateOf(node));
  return node;
}

/** The shortcut for a token that has been asked for before, if the container is open and nothing has changed. */
export function shortcutIn(context: Context, dependency: unknown): NodeState | undefined {
  const { plan } = context.registry;
  return plan !== undefined && plan.isCurrent && !context.hasEnded
    ? plan.shortcuts?.get(dependency)
    : undefined;
}

/** Answers a direct call that has no shortcut. */
export function resolve(context: Context, dependency: unknown): unknown {
  if (Array.isArray(dependency)) return dependency.map(resolve.bind(undefined, context));
  return enter(nodeFor(context, dependency), new Frame(context, context.scope, false));
}

/** Answers a direct call by its shortcut. For compiled code that needs no check, this is all that it takes. */
export function resolveByShortcut(state: NodeState, context: Context): unknown {
  const code = state.uncheckedCode;
  if (code === undefined || running.frame !== undefined) return enterByShortcut(state, context);
  // Storing a young object in `running` costs more than a small graph does, so a long-lived container reuses one.
  const frame = (running.frame = context.frame ?? directFrame(context));
  frame.extras = undefined;
  try {
    return code(frame, undefined);
  } catch (thrown) {
    throw errorOf(thrown);
  } finally {
    running.frame = undefined;
  }
}

function enterByShortcut(state: NodeState, context: Context): unknown {
  const value = enter(state.node, new Frame(context, context.scope, false));
  if (state.node.isConstant) Object.assign(state, { hasValue: true, value });
  return value;
}

function directFrame(context: Context): Frame {
  const frame = new Frame(context, context.scope, false);
  return context.scope ? frame : (context.frame = frame);
}

/** Runs a node from outside any plan. Every way into a container comes through here or `resolveByShortcut`. */
export function enter(node: Node, frame: Frame): unknown {
  if (node.isConstant) return constantOf(node);
  const caller = running.frame;
  try {
    if (caller !== undefined) checkNestedCall(caller, frame, node);
    if (node.mayBeRefused) checkBeforeRun(node, frame.context);
    const targets =
      node.reachesStandIn && caller === undefined ? standInTargets(node, frame.context) : undefined;
    const code = codeFor(node, frame, walk, CALL_BUDGET);
    running.frame = frame;
    const outcome = code ? code(frame, frame.consumer) : walk(node, frame, frame.consumer);
    return targets === undefined ? outcome : closeCycles(node, frame, outcome, targets);
  } catch (thrown) {
    throw errorOf(thrown);
  } finally {
    running.frame = caller;
  }
}

/** Builds what stand-ins forward to, so that a cycle is whole by the time that the caller sees it. */
function closeCycles(node: Node, frame: Frame, outcome: unknown, targets: Node[]): unknown {
  const pending = [outcome, ...targets.map((target) => walk(target, frame, undefined))].filter(isPending);
  if (pending.length === 0) return outcome;
  return new Pending(
    node,
    whenDone(pending),
    () => pending.find(({ failure }) => failure) ?? outcome,
    pending,
  );
}

/** Notes that a running constructor or factory is about to wait, unless that would be for ever. */
function noteWait(frame: Frame, holder: Node, outcomes: Pending[]): void {
  try {
    refuseDeadlock(outcomes);
  } catch (thrown) {
    throw errorOf(thrown);
  }
  const awaited = (extrasOf(frame).awaited ??= new Map<Node, unknown[]>());
  awaited.set(holder, [...(awaited.get(holder) ?? []), ...outcomes]);
}

/** The values of the dependencies: at once if nothing is async, so that a synchronous graph needs no promise. */
export function resolveAll(
  context: Context,
  dependencies: readonly unknown[],
): unknown[] | Promise<unknown[]> {
  const outcomes = dependencies.map((each) =>
    enter(nodeFor(context, each), new Frame(context, context.scope, true)),
  );
  if (!outcomes.some(isPending)) return outcomes;
  if (running.frame?.node) noteWait(running.frame, running.frame.node, outcomes.filter(isPending));
  return whenDone(outcomes).then(() => {
    try {
      return outcomes.map(valueOf);
    } catch (thrown) {
      throw errorOf(thrown);
    }
  });
}
