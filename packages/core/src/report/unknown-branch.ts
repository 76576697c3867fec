import { nameOf } from "../declare/token.js";
import { type ChoiceNode, providersOf } from "../plan/node.js";
import type { Explanation } from "./explanations.js";
import { nodeName } from "./names.js";

function quoted(value: unknown): string {
  return typeof value === "string" ? JSON.stringify(value) : nameOf(value);
}

export function unknownBranch(node: ChoiceNode, value: unknown): Explanation {
  const key = nodeName(providersOf(node.inputs[0]!)[0] ?? node.inputs[0]!);
  return {
    code: "MISSING_PROVIDER",
    what: `${key} is ${quoted(value)}, and oneOf() has no branch of that name.`,
    fix: `Make it one of ${node.names.map(quoted).join(", ")}, or add a branch.`,
  };
}
