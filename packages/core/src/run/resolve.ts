import { displayName } from "../declare/display-name.js";
import { asModifier } from "../declare/dependency.js";
import type { Node } from "../plan/node.js";
import { planOf } from "../plan/plan.js";
import { checkBeforeRun, checkNestedCall } from "./checks.js";
import { type Context, disposedError } from "./context.js";
import { abandonCycles, finishCycles } from "./cycles.js";
import { errorOf } from "./failure.js";
import { Frame, outermostOf, running } from "./frame.js";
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
  // Most singletons are asked for once, so one gets its shortcut only when it is asked for again.
  if (
    node.kind !== "missing" &&
    (node.scope !== "singleton" || node.isConstant || node.kind === "alias") &&
    !asModifier(dependency)
  )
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
    const value = code(frame, undefined);
    return frame.extras === undefined ? value : finishCycles(state.node, frame, value);
  } catch (thrown) {
    running.frame = undefined;
    abandonCycles(frame, 0);
    throw errorOf(thrown);
  } finally {
    running.frame = undefined;
  }
}

function enterByShortcut(state: NodeState, context: Context): unknown {
  if (!state.node.isConstant) return enter(state.node, new Frame(context, context.scope, false));
  state.hasValue = true;
  return (state.value = constantOf(state.node));
}

function directFrame(context: Context): Frame {
  const frame = new Frame(context, context.scope, false);
  return context.scope ? frame : (context.frame = frame);
}

/** Runs a node from outside any plan. Every way into a container comes through here or a shortcut. */
export function enter(node: Node, frame: Frame): unknown {
  if (node.isConstant) return constantOf(node);
  const caller = running.frame;
  let openStandIns = 0;
  try {
    if (caller !== undefined) {
      openStandIns = outermostOf(caller).extras?.standIns?.length ?? 0;
      checkNestedCall(caller, frame, node);
    }
    if (node.mayBeRefused) checkBeforeRun(node, frame.context);
    const code = codeFor(node, frame, walk, CALL_BUDGET);
    running.frame = frame;
    const outcome = code ? code(frame, frame.consumer) : walk(node, frame, frame.consumer);
    return frame.extras?.standIns ? finishCycles(node, frame, outcome) : outcome;
  } catch (thrown) {
    running.frame = caller;
    abandonCycles(frame, openStandIns);
    throw errorOf(thrown);
  } finally {
    running.frame = caller;
  }
}
