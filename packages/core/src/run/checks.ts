import {
  eagerInputsOf,
  heldInputsOf,
  isBuildNode,
  type Node,
  type ProviderNode,
  providersOf,
} from "../plan/node.js";
import { MAX_DEPTH, pathToRequest } from "../plan/rules.js";
import { findPath } from "../plan/traversal.js";
import { lookUp } from "../registry/look-up.js";
import {
  circular,
  explainFault,
  type Explanation,
  noScope,
  outOfReach,
  tooDeep,
} from "../report/explanations.js";
import type { Context } from "./context.js";
import { failureAlong } from "./failure.js";
import { extrasOf, Frame, outermostOf } from "./frame.js";
import { builtWith, noteUse, stateOf } from "./node-state.js";
import { keptFor } from "./store.js";

// The checks that depend on the moment: on what is already built, and on who is asking.

function isUnbuilt(node: Node, context: Context): boolean {
  return !node.isConstant && (!isBuildNode(node) || keptFor(node, context) === undefined);
}

/** Throws the first fault that running a node would meet, before anything is built. */
export function checkBeforeRun(root: Node, context: Context): void {
  const mayFail = (node: Node): boolean => node.needsCheck && isUnbuilt(node, context);
  const trail = findPath(
    [root].filter(mayFail),
    (node) => heldInputsOf(node).filter(mayFail),
    (node) => !!node.fault,
  );
  if (trail) throw failureAlong(trail, explainEnd(trail, context));

  if (root.needsScope && !context.scope) {
    const path = pathToRequest([root]);
    throw failureAlong(path, noScope(path.at(-1)!));
  }
}

/** Explains the fault at the end of a trail. A plan cannot know that a descendant has what it lacks, but the asker can. */
function explainEnd(trail: Node[], { registry }: Context): Explanation {
  const end = trail.at(-1)!;
  const explanation = explainFault(end, end.fault!);
  const singleton = trail.findLast((node) => isBuildNode(node) && node.scope === "singleton");
  const isBelow = end.fault!.kind === "noProvider" && lookUp(registry, end.fault.token, undefined);
  return singleton && isBelow ? { ...explanation, fix: outOfReach(singleton, end) } : explanation;
}

/** The providers whose constructors or factories are on the stack, in the container of `frame`. */
function beingBuilt(frame: Frame): Set<Node> {
  const nodes = new Set<Node>();
  for (let caller = frame.extras?.caller; caller; caller = caller.extras?.caller) {
    if (caller.node && caller.context === frame.context) nodes.add(caller.node);
  }
  return nodes;
}

/**
 * Checks a call that a constructor or factory makes, through `inject()` or otherwise. It shows a dependency
 * that the plan could not see. One that can close no cycle with any seen before is not checked again.
 */
export function checkNestedCall(caller: Frame, frame: Frame, node: Node): void {
  const extras = extrasOf(frame);
  extras.caller = caller;
  // Each copy of Tenon finishes its own cycles.
  if (caller instanceof Frame) frame.outermost = outermostOf(caller);
  extras.depth = (caller.extras?.depth ?? 0) + 1;
  if (extras.depth > MAX_DEPTH) {
    beingBuilt(frame).forEach(checkEveryCall);
    throw failureAlong([], tooDeep());
  }

  const holder = caller.node;
  if (!holder || caller.context !== frame.context) return;
  for (const provider of providersOf(node)) {
    if (holder.state?.askedFor?.get(provider) || holder.inputs.includes(provider)) continue;
    if (!frame.context.plan.has(holder)) {
      frame.owner?.resources?.noteLateUse(holder, provider);
      continue;
    }
    const wayBack = findPath<Node>([provider], builtWith, (other) => other === holder);
    wayBack?.forEach(checkEveryCall);
    if (wayBack) refuseReentry(provider, beingBuilt(frame));
    noteUse(holder, provider, !wayBack);
  }
}

/** Makes each later `inject()` of a provider take the long way, on which it shows on the stack. */
function checkEveryCall(node: Node): void {
  Object.assign(stateOf(node), { checksEveryCall: true, answers: undefined });
}

/** What earlier builds asked for need not be asked for now, so only the stack proves a cycle. */
function refuseReentry(provider: ProviderNode, onStack: Set<Node>): void {
  // Classes that `create` builds may build each other, as a tree does: their arguments end it.
  const cycle = findPath<Node>(
    [provider],
    eagerInputsOf,
    (node) => onStack.has(node) && isBuildNode(node) && !node.isAssisted,
  );
  if (cycle) throw failureAlong(cycle, circular(cycle.at(-1)!));
}
