import { asModifier } from "../declare/dependency.js";
import { displayName } from "../declare/display-name.js";
import { isBuildNode, type Node } from "../plan/node.js";
import { checkBeforeRun, checkNestedCall } from "./checks.js";
import { type Context, disposedError } from "./context.js";
import { abandonCycles, finishCycles } from "./cycles.js";
import { errorOf } from "./failure.js";
import { Frame, outermostOf, running } from "./frame.js";
import { walk } from "./walk.js";
import { codeFor } from "./warm-up.js";

/** The node that answers a direct call on a container that is still open. */
export function nodeFor(context: Context, dependency: unknown): Node {
  if (context.hasEnded) throw disposedError(`resolve ${displayName(dependency)}`);
  const { plan } = context;
  const known = plan.shortcuts?.get(dependency);
  if (known) return known;
  const node = plan.nodeFor(dependency);
  // Most of a root's singletons are asked for once, so one gets its shortcut only when it is asked for again.
  const isFirstCall = isBuildNode(node) && node.scope === "singleton" && !node.isConstant && !context.parent;
  if (!isFirstCall && node.kind !== "missing" && !asModifier(dependency))
    (plan.shortcuts ??= new Map()).set(dependency, node);
  return node;
}

/** The node of a token that has been asked for before, if the container is open and nothing has changed. */
export function shortcutIn(context: Context, dependency: unknown): Node | undefined {
  const { plan } = context.registry;
  return plan !== undefined && plan.isCurrent && !context.hasEnded
    ? plan.shortcuts?.get(dependency)
    : undefined;
}

/** Answers a direct call that has no shortcut. */
export function resolve(context: Context, dependency: unknown): unknown {
  if (Array.isArray(dependency)) return dependency.map(resolve.bind(undefined, context));
  return enterFrom(context, nodeFor(context, dependency));
}

function enterFrom(context: Context, node: Node): unknown {
  return enter(node, new Frame(context, context.scope, false));
}

/** Does as `enter` does, but sooner if the node has code and needs no check. `spare` is a frame to use again. */
export function resolveByShortcut(node: Node, context: Context, spare: Frame | undefined): unknown {
  const code = node.state?.code;
  if (code === undefined || node.needsCheck || running.frame !== undefined) return enterFrom(context, node);
  const frame = (running.frame = spare ?? new Frame(context, context.scope, false));
  frame.extras = undefined;
  let value;
  try {
    value = code(frame, undefined);
    if (frame.extras !== undefined) value = finishCycles(node, frame, value);
  } catch (thrown) {
    running.frame = undefined;
    abandonCycles(frame, 0);
    throw errorOf(thrown);
  }
  running.frame = undefined;
  return value;
}

/** Runs a node from outside any plan. Every way into a container comes through here or a shortcut. */
export function enter(node: Node, frame: Frame): unknown {
  if (node.isConstant) return node.value;
  const caller = running.frame;
  let openStandIns = 0;
  try {
    if (caller !== undefined) {
      openStandIns = outermostOf(caller).extras?.standIns?.length ?? 0;
      checkNestedCall(caller, frame, node);
    }
    if (node.needsCheck) checkBeforeRun(node, frame.context);
    const code = codeFor(node, frame.context);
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
