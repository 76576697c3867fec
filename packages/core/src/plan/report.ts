import { nameOf } from "../declare/token.js";
import { type Problem, TenonError } from "../errors.js";
import { providerName } from "./faults.js";
import type { Fault, Node } from "./node.js";
import { findPath } from "./traversal.js";

/** How many steps are drawn at each end of a long path. */
const STEPS_AT_EACH_END = 8;

/** Where a provider takes its input at `index`. */
export function siteOf(node: Node, index: number): string {
  const { record, wraps } = node.registration!;
  if (index < 0) return "while being built";
  if (record.kind === "alias") return "alias";
  const property = record.properties[index - record.parameters.length];
  return property
    ? `property ${nameOf(property.key)}`
    : wraps && index === 0
      ? "wrapper"
      : `parameter ${index}`;
}

function drawStep(node: Node, next: Node | undefined): string {
  if (!node.registration) return providerName(node);
  const { namespace } = node.record;
  const site = next ? `, ${siteOf(node, node.inputs.indexOf(next))}` : "";
  return `${providerName(node)} (${node.scope}${namespace ? `, in ${namespace.name}` : ""})${site}`;
}

/** The error for a fault that lies at the end of `trail`. Words take no step of their own in its path. */
export function toError(fault: Fault, trail: readonly Node[]): TenonError {
  const nodes = [...trail, ...(fault.onward ?? [])];
  const path: string[] = [];
  const steps: string[] = [];
  const seen = new Set<Node>();
  for (const [index, node] of nodes.entries()) {
    if (!node.registration && !(node.kind === "missing" && node.value !== undefined)) continue;
    const closesCycle = fault.code === "CIRCULAR_DEPENDENCY" && seen.has(node);
    seen.add(node);
    path.push(providerName(node));
    steps.push(drawStep(node, closesCycle ? undefined : nodes[index + 1]));
    if (closesCycle) break;
  }

  const hidden = steps.length - 2 * STEPS_AT_EACH_END;
  if (hidden > 1) steps.splice(STEPS_AT_EACH_END, hidden, `… ${hidden} more`);
  const drawing = steps
    .map((step, depth) => `  ${depth > 0 ? `${"   ".repeat(depth - 1)}└─ ` : ""}${step}`)
    .join("\n");
  const message = [fault.what, drawing, fault.fix].filter(Boolean).join("\n\n");
  return new TenonError(fault.code, message, "cause" in fault ? { path, cause: fault.cause } : { path });
}

/** Every problem below the given nodes, each once, by the node where it lies. */
export function problemsBelow(nodes: readonly Node[]): Map<Node, Problem> {
  const problems = new Map<Node, Problem>();
  const cycles = new Set<unknown>();
  const mayHaveFaults = (node: Node): boolean => !node.ready && node.flawed;
  findPath(
    nodes.filter(mayHaveFaults),
    (node) => node.inputs.filter(mayHaveFaults),
    (node, trail) => {
      if (node.fault && !cycles.has(node.cycle)) {
        if (node.cycle) cycles.add(node.cycle);
        const { code, path, message } = toError(node.fault(), trail);
        problems.set(node, { code, path, message });
      }
      return false;
    },
  );
  return problems;
}
