import { type Problem, TenonError } from "../errors.js";
import type { Node } from "../plan/node.js";
import { forEachReachable } from "../plan/traversal.js";
import { explainFault, type Explanation, INTERCEPTOR_CYCLE_FIX } from "./explanations.js";
import { nodeName, siteOf } from "./names.js";

/** How many steps are drawn at each end of a long path. */
const STEPS_AT_EACH_END = 8;

function drawStep(node: Node, next: Node | undefined): string {
  if (!node.registration) return nodeName(node);
  const { namespace } = node.record;
  const site = next && siteOf(node, node.inputs.indexOf(next));
  // What could not be read of a class need not lie at the parameter whose place it takes.
  const isElsewhere =
    next?.fault?.kind === "worded" && !next.fault.what.toLowerCase().startsWith(site!.toLowerCase());
  return `${nodeName(node)} (${node.scope}${namespace ? `, in ${namespace.name}` : ""})${site && !isElsewhere ? `, ${site}` : ""}`;
}

/** The error for what is wrong at the end of `trail`. Modifiers take no step of their own in its path. */
export function toError(explanation: Explanation, trail: readonly Node[]): TenonError {
  const { code, what, onward = [] } = explanation;
  const nodes = [...trail, ...onward];
  const isCycle = code === "CIRCULAR_DEPENDENCY";
  const steps: [node: Node, next: Node | undefined][] = [];
  const seen = new Set<Node>();
  for (const [index, node] of nodes.entries()) {
    if (!node.registration && !(node.kind === "missing" && node.token !== undefined)) continue;
    const closesCycle = isCycle && seen.has(node);
    if (isCycle) seen.add(node);
    steps.push([node, closesCycle ? undefined : nodes[index + 1]]);
    if (closesCycle) break;
  }

  const path = steps.map(([node]) => nodeName(node));
  const hidden = steps.length - 2 * STEPS_AT_EACH_END;
  if (hidden > 1) steps.splice(STEPS_AT_EACH_END, hidden);
  const lines = steps.map(([node, next]) => drawStep(node, next));
  if (hidden > 1) lines.splice(STEPS_AT_EACH_END, 0, `… ${hidden} more`);
  const drawing = lines
    .map((line, depth) => `  ${depth > 0 ? `${"   ".repeat(depth - 1)}└─ ` : ""}${line}`)
    .join("\n");
  const fix =
    isCycle && lines.some((line) => line.endsWith(", interceptor")) ? INTERCEPTOR_CYCLE_FIX : explanation.fix;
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
