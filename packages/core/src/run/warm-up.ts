import { declaredCountOf, eagerInputsOf, isBuildNode, type Node } from "../plan/node.js";
import type { Registry } from "../registry/registry.js";
import { closureFor } from "./compiler/closures.js";
import { compile, compileForWaiting, compileInjector } from "./compiler/index.js";
import { COMPILE_AFTER } from "./compiler/threshold.js";
import type { Consumer, Frame, Run } from "./frame.js";
import { type NodeState, stateOf } from "./state.js";
import { pendingProviderCount, stored } from "./store.js";

// Decides when a node is compiled, and whether a call can use its code. The walker is a parameter here because
// it calls this file, and compiled code hands back to it whatever it does not spell out.

type Walk = (node: Node, frame: Frame, consumer: Consumer) => unknown;

// How many nodes one compiled function spells out. Many inputs may be compiled for one call, so each gets less.
export const CALL_BUDGET = 400;
const INPUT_BUDGET = 50;

/** Counts a run of a node, compiles it once it has run often, and gives the code if this frame can use it. */
export function codeFor(node: Node, frame: Frame, walk: Walk, budget = INPUT_BUDGET): Run | undefined {
  if (node.scope === "singleton") return undefined;
  const state = stateOf(node);
  if (frame.canWait && state.waitingCode) return state.waitingCode;
  if (state.code === undefined && state.waitingCode === undefined) {
    // An input that the scope already has costs nothing, and counting it would compile it ahead of its consumers.
    if (budget === INPUT_BUDGET && isBuildNode(node) && stored(node, frame.context) !== undefined)
      return undefined;
    if (state.calls++ < COMPILE_AFTER) return undefined;
  }
  const { registry } = frame.context;
  if (!frame.canWait || isSynchronous(node)) return state.code ?? compileNode(state, registry, walk, budget);
  state.waitingCode ??=
    (registry.settings.compile && isBuildNode(node) && compileForWaiting(node, registry, runners(walk))) ||
    false;
  return state.waitingCode || undefined;
}

function compileNode(state: NodeState, registry: Registry, walk: Walk, budget: number): Run {
  const { node } = state;
  const isWorthIt =
    isBuildNode(node) || (node.kind === "fromScope" && !node.fault) || eagerInputsOf(node).length > 0;
  state.code =
    (registry.settings.compile && isWorthIt && compile(node, registry, runners(walk), budget)) ||
    closureFor(node, registry, runners(walk)) ||
    walk.bind(undefined, node);
  if (!node.mayBeRefused) state.uncheckedCode = state.code;
  return state.code;
}

/** Counts an `inject()` call that a provider has made before, and compiles them all once that is common. */
export function countInjection(state: NodeState, { context }: Frame, walk: Walk): void {
  if (state.injectionCount++ !== COMPILE_AFTER || !context.registry.settings.compile) return;
  state.injector = compileInjector(state.injections!, runners(walk));
}

/** Gives compiled code a function for each input that it leaves to others. */
function runners(walk: Walk): (input: Node) => Run {
  return (input) => (frame, consumer) => {
    const code = codeFor(input, frame, walk);
    return code ? code(frame, consumer) : walk(input, frame, consumer);
  };
}

/** Whether running a node can never meet a promise. Any factory might return one, whatever it did before. */
function isSynchronous(node: Node): boolean {
  if (node.isConstant) return true;
  const state = stateOf(node);
  if (state.judgedAt !== pendingProviderCount()) {
    const provider = node.registration?.state;
    const mayWait =
      isBuildNode(node) &&
      ((provider?.hasLifecycle !== false && !provider?.onlyDisposer) || provider.hasBeenPending);
    // A frame that can wait builds ahead what `inject()` will ask for, which compiled code does not.
    const injects = declaredCountOf(node) < node.inputs.length;
    state.isSynchronous = !mayWait && !injects && eagerInputsOf(node).every(isSynchronous);
    state.judgedAt = pendingProviderCount();
  }
  return state.isSynchronous;
}
