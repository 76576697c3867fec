import { declaredCountOf, eagerInputsOf, isBuildNode, type Node } from "../plan/node.js";
import { compile, type Walk } from "./compiler/index.js";
import { COMPILE_AFTER } from "./compiler/threshold.js";
import type { Frame, Run } from "./frame.js";
import { stateOf } from "./state.js";
import { pendingProviderCount, stored } from "./store.js";

// How many nodes one compiled function spells out; it calls the rest. Many inputs may be compiled for one
// direct call, so each of those gets less.
export const CALL_BUDGET = 400;
const INPUT_BUDGET = 50;

/**
 * Counts a run of a node, compiles it once it has run often, and gives the code if this frame can use it.
 * Compiled code hands what it does not spell out to `walk`.
 */
export function codeFor(node: Node, frame: Frame, walk: Walk, budget = INPUT_BUDGET): Run | undefined {
  if (node.scope === "singleton") return undefined;
  const state = stateOf(node);
  if (state.code === undefined) {
    // An input that the scope already has costs nothing, and counting it would compile it ahead of its consumers.
    if (budget === INPUT_BUDGET && isBuildNode(node) && stored(node, frame.context) !== undefined)
      return undefined;
    if (state.calls++ < COMPILE_AFTER) return undefined;
    const { registry } = frame.context;
    const runnerOf =
      (input: Node): Run =>
      (frame, consumer) => {
        const code = codeFor(input, frame, walk);
        return code ? code(frame, consumer) : walk(input, frame, consumer);
      };
    const isWorthIt = registry.settings.compile && (isBuildNode(node) || eagerInputsOf(node).length > 0);
    state.code =
      (isWorthIt && compile(node, registry, runnerOf, budget)) ||
      ((frame, consumer) => walk(node, frame, consumer));
    if (!node.mayBeRefused) state.uncheckedCode = state.code;
  }
  return !frame.canWait || isSynchronous(node) ? state.code : undefined;
}

/** Whether running a node can never meet a promise. Any factory might return one, whatever it did before. */
function isSynchronous(node: Node): boolean {
  if (node.isConstant) return true;
  const state = stateOf(node);
  if (state.judgedAt !== pendingProviderCount()) {
    const provider = node.registration?.state;
    const mayWait = isBuildNode(node) && (provider?.hasLifecycle !== false || provider.hasBeenPending);
    // A frame that can wait builds ahead what `inject()` will ask for, and compiled code does not.
    state.isSynchronous =
      !mayWait && declaredCountOf(node) === node.inputs.length && eagerInputsOf(node).every(isSynchronous);
    state.judgedAt = pendingProviderCount();
  }
  return state.isSynchronous;
}
