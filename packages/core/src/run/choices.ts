import { type ChoiceNode, type Node, passesOn } from "../plan/node.js";
import { unknownBranch } from "../report/explanations.js";
import type { Context } from "./context.js";
import { failureAlong } from "./failure.js";
import { instanceOf } from "./store.js";

/** The place, among the inputs of a `oneOf`, of the branch that a key's value names. */
export function branchIndex(node: ChoiceNode, key: unknown): number {
  const index = node.indexOf(key);
  if (index === undefined) throw failureAlong([], unknownBranch(node, key));
  return index;
}

/** The branch that a `oneOf` takes in a container, if its key is kept there and names one. */
export function chosenBranch(node: ChoiceNode, context: Context): Node | undefined {
  const key = instanceBehind(node.inputs[0]!, context);
  return key && node.inputs[node.indexOf(key.instance) ?? -1];
}

/** Like `instanceOf`, seen through aliases, modifiers and choices. */
export function instanceBehind(node: Node, context: Context): { instance: unknown } | undefined {
  if (node.kind !== "choice" && !passesOn(node)) return instanceOf(node, context);
  const next = node.kind === "choice" ? chosenBranch(node, context) : node.inputs[0];
  return next && instanceBehind(next, context);
}
