import { isBuildNode, type Node } from "../plan/node.js";
import { compile } from "./compiler/index.js";
import { COMPILE_AFTER } from "./compiler/threshold.js";
import type { Context } from "./context.js";
import type { Run } from "./frame.js";
import { stateOf } from "./node-state.js";
import { walk } from "./walk.js";

// How many nodes one compiled function inlines. One call may lead to many such for its inputs, so each gets less.
const CALL_BUDGET = 400;
const INPUT_BUDGET = 50;

/** Counts a run of a node, and gives its code once it has run often. A singleton runs once, so it has none. */
export function codeFor(node: Node, context: Context, budget = CALL_BUDGET): Run | undefined {
  if (node.scope === "singleton" && isBuildNode(node)) return undefined;
  const state = stateOf(node);
  if (state.code !== undefined || state.calls++ < COMPILE_AFTER) return state.code;
  const { registry } = context;
  registry.settings.hasCode = true;
  return (state.code =
    (registry.settings.compile && compile(node, registry, runnerOf, budget)) || walk.bind(undefined, node));
}

/** The function that runs an input which is not inlined, by the walker until it has code of its own. */
export function runnerOf(input: Node): Run {
  return (frame, consumer) => {
    const code = input.state?.code ?? codeFor(input, frame.context, INPUT_BUDGET);
    return code ? code(frame, consumer) : walk(input, frame, consumer);
  };
}
