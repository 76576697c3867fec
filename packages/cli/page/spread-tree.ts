import type { GraphNode } from "@tenon/core";
import { type Diagrams, providerId } from "../src/graph/diagram.js";
import { groupBy } from "../src/graph/links.js";
import { lookOf } from "../src/graph/looks.js";
import type { Inspection } from "../src/inspection.js";
import { tile } from "./board.js";
import { element } from "./dom.js";

/** A deeper branch goes on in a tree of its own. */
const DEEPEST = 20;

export const spreadId = ({ id }: GraphNode): string => `spread-${providerId(id)}`;

/** All that a provider passes request scope on to, as a tree with the heaviest branches first. */
export function spreadTree(root: GraphNode, { nodes }: Inspection, diagrams: Diagrams): HTMLElement {
  const ways = diagrams.promotions.spreadFrom(root);
  const consumers = groupBy(ways.keys(), (id) => ways.get(id));
  const weights = new Map<number, number>();
  const weight = (id: number): number => weights.get(id) ?? 0;
  for (const [id, dependency] of [...ways].reverse())
    weights.set(dependency, weight(dependency) + weight(id) + 1);

  const box = (id: number): HTMLElement => {
    const node = nodes[id]!;
    const below = weight(id) > 0 ? element("b", {}, [weight(id).toLocaleString("en")]) : "";
    const made = tile({ id: providerId(id), title: node.name, look: lookOf(node) }, below);
    made.classList.toggle("controller", diagrams.isController(node));
    return made;
  };
  const row = (className: string, ids: readonly number[]): HTMLElement =>
    element("div", { className }, ids.map(box));

  // A chain that never forks has one row, and so have the leaves of a fork.
  const branch = (start: number, depth: number): HTMLElement => {
    const run = [start];
    while (consumers.get(run.at(-1))?.length === 1) run.push(consumers.get(run.at(-1))![0]!);
    if (weight(run.at(-1)!) > 0) run.length = 1;
    const below = (consumers.get(run.at(-1)) ?? []).toSorted((a, b) => weight(b) - weight(a));
    const leaves = below.filter((id) => weight(id) === 0);
    const more = element("a", { href: `#${spreadId(nodes[run.at(-1)!]!)}` }, ["more…"]);
    const branches =
      depth === DEEPEST && below.length > 0
        ? [element("li", {}, [more])]
        : [
            ...below.filter((id) => weight(id) > 0).map((id) => branch(id, depth + 1)),
            ...(leaves.length > 0 ? [element("li", {}, [row("chips", leaves)])] : []),
          ];
    return element("li", {}, [row("chips run", run), element("ul", {}, branches)]);
  };
  return element("div", { className: "spread" }, [
    element("p", {}, [
      "An arrow means “is needed by”. A number counts the providers that follow. Controllers are rounded.",
    ]),
    element("ul", {}, [branch(root.id, 0)]),
  ]);
}
