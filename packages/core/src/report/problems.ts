import { type Problem, TenonError } from "../errors.js";
import type { Node } from "../plan/node.js";
import { forEachReachable } from "../plan/traversal.js";
import { explainFault, type Explanation } from "./explanations.js";
import { nodeName, siteOf } from "./names.js";

/** How many steps are drawn at each end of a long path. */
const STEPS_AT_EACH_END = 8;

function drawStep(node: Node, next: Node | undefined): string {
  if (!node.registration) return nodeName(node);
  const { namespace } = node.record;
  const site = next ? `, ${siteOf(node, node.inputs.indexOf(next))}` : "";
  return `${nodeName(node)} (${node.scope}${namespace ? `, in ${namespace.name}` : ""})${site}`;
}

/** The error for what is wrong at the end of `trail`. Modifiers take no step of their own in its path. */
export function toError(explanation: Explanation, trail: readonly Node[]): TenonError {
  const { code, what, fix, onward = [] } = explanation;
  const nodes = [...trail, ...onward];
  const path: string[] = [];
  const steps: string[] = [];
  const seen = new Set<Node>();
  for (const [index, node] of nodes.entries()) {
    if (!node.registration && !(node.kind === "missing" && node.token !== undefined)) continue;
    const closesCycle = code === "CIRCULAR_DEPENDENCY" && seen.has(node);
    seen.add(node);
    path.push(nodeName(node));
    steps.push(drawStep(node, closesCycle ? undefined : nodes[index + 1]));
    if (closesCycle) break;
  }

  const hidden = steps.length - 2 * STEPS_AT_EACH_END;
  if (hidden > 1) steps.splice(STEPS_AT_EACH_END, hidden, `… ${hidden} more`);
  const drawing = steps
    .map((step, depth) => `  ${depth > 0 ? `${"   ".repeat(depth - 1)}└─ ` : ""}${step}`)
    .join("\n");
  const message = [what, drawing, fix].filter(Boolean).join("\n\n");
  return new TenonError(
    code,
    message,
    "cause" in explanation ? { path, cause: explanation.cause } : { path },
  );
}

/** Every problem below the given nodes, each once, by the node where it lies. */
export function problemsBelow(nodes: readonly Node[]): Map<Node, Problem> {
  const problems = new Map<Node, Problem>();
  const reported = new Set<unknown>();
  const mayHaveFaults = (node: Node): boolean => node.reachesFault && !node.isConstant;
  forEachReachable(
    nodes.filter(mayHaveFaults),
    (node) => node.inputs.filter(mayHaveFaults),
    (node, trail) => {
      if (node.fault && !reported.has(node.fault)) {
        reported.add(node.fault);
        const { code, path, message } = toError(explainFault(node, node.fault), trail);
        problems.set(node, { code, path, message });
      }
    },
  );
  return problems;
}
