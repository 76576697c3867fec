import { type Problem, TenonError } from "../errors.js";
import { createProblem, type Facts, textOf, withFacts } from "../facts.js";
import type { Node } from "../plan/node.js";
import { forEachReachable } from "../plan/traversal.js";
import { explainFault, type Explanation, INTERCEPTOR_CYCLE_FIX } from "./explanations.js";
import { inputSite, nodeName, siteOf, tokenOf } from "./names.js";
import { createHinter } from "./near-matches.js";

/** How many steps are drawn at each end of a long path. */
const STEPS_AT_EACH_END = 8;

/** A provider or a missing token on a path, and the node after it. Modifiers take no step of their own. */
type Step = readonly [node: Node, next?: Node];

function stepsAlong(nodes: readonly Node[], isCycle: boolean): Step[] {
  const steps: Step[] = [];
  const seen = new Set<Node>();
  for (const [index, node] of nodes.entries()) {
    if (!node.registration && !(node.kind === "missing" && node.token !== undefined)) continue;
    if (seen.has(node)) return [...steps, [node]];
    if (isCycle) seen.add(node);
    steps.push([node, nodes[index + 1]]);
  }
  return steps;
}

function siteNameOf([node, next]: Step): string | undefined {
  // What could not be read of a class as a whole does not lie at the parameter whose place it takes.
  const isElsewhere = next?.fault?.kind === "unreadable" && next.fault.facts.sites?.[0]?.kind === "class";
  return node.registration && next && !isElsewhere ? siteOf(node, node.inputs.indexOf(next)) : undefined;
}

function drawStep(step: Step): string {
  const [node] = step;
  if (!node.registration) return nodeName(node);
  const { namespace } = node.record;
  const site = siteNameOf(step);
  return `${nodeName(node)} (${node.scope}${namespace ? `, in ${namespace.name}` : ""})${site ? `, ${site}` : ""}`;
}

/** The path to what is wrong at the end of `trail`, and its facts. */
function describe(explanation: Explanation, trail: readonly Node[]): [path: string[], facts: Facts] {
  const { code, onward = [], what, hint, fix, sites = [], choices } = explanation;
  const isCycle = code === "CIRCULAR_DEPENDENCY";
  const steps = stepsAlong([...trail, ...onward], isCycle);
  const path = steps.map(([node]) => nodeName(node));

  const atFault = trail.findLast((node) => node.registration);
  const last = steps.findIndex(([node]) => node === atFault);
  const first = Math.max(0, last - STEPS_AT_EACH_END);
  const leading = steps.slice(first, last + 1).flatMap(([node, next], index) => {
    const after = steps[first + index + 1];
    const token = after && tokenOf(after[0]);
    return (node.registration && next && inputSite(node, node.inputs.indexOf(next), token)) ?? [];
  });
  const end = steps.at(-1)?.[0];
  const isIntercepted = isCycle && steps.some((step) => siteNameOf(step) === "interceptor");

  const hidden = steps.length - 2 * STEPS_AT_EACH_END;
  if (hidden > 1) steps.splice(STEPS_AT_EACH_END, hidden);
  const lines = steps.map(drawStep);
  if (hidden > 1) lines.splice(STEPS_AT_EACH_END, 0, `… ${hidden} more`);
  const facts = {
    what,
    detail: lines
      .map((line, depth) => `  ${depth > 0 ? `${"   ".repeat(depth - 1)}└─ ` : ""}${line}`)
      .join("\n"),
    hint,
    fix: isIntercepted ? INTERCEPTOR_CYCLE_FIX : fix,
    token: end && end !== atFault ? tokenOf(end) : undefined,
    provider: atFault?.registration
      ? { token: atFault.record.token, namespace: atFault.record.namespace }
      : explanation.provider,
    sites: [...sites, ...leading.reverse()],
    choices,
  };
  return [path, facts];
}

/** The error for what is wrong at the end of `trail`. */
export function toError(explanation: Explanation, trail: readonly Node[]): TenonError {
  const [path, facts] = describe(explanation, trail);
  const options = "cause" in explanation ? { path, cause: explanation.cause } : { path };
  return withFacts(new TenonError(explanation.code, textOf(facts), options), facts);
}

/** Every problem below the given nodes, each once, by the node where it lies. */
export function problemsBelow(nodes: readonly Node[]): Map<Node, Problem> {
  const problems = new Map<Node, Problem>();
  const mayHaveFaults = (node: Node): boolean => node.reachesFault && !node.isConstant;
  const starts = nodes.filter(mayHaveFaults);
  if (starts.length === 0) return problems;
  const reported = new Set<unknown>();
  const hinter = createHinter();
  forEachReachable(
    starts,
    (node) => node.inputs.filter(mayHaveFaults),
    (node, trail) => {
      if (!node.fault || reported.has(node.fault)) return;
      reported.add(node.fault);
      const explanation = explainFault(node, node.fault, hinter);
      problems.set(node, createProblem(explanation.code, ...describe(explanation, trail)));
    },
  );
  return problems;
}
