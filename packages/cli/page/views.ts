import type { GraphNode } from "@tenon/core";
import { type Arrow, type Diagram, type Diagrams, providerId } from "../src/graph/diagram.js";
import { groupBy, reach } from "../src/graph/links.js";
import { type Inspection, type ModuleInfo, providerCount } from "../src/inspection.js";
import { count } from "../src/wording.js";
import { moduleMap } from "./module-map.js";
import { requestBoard } from "./request-board.js";
import { spreadTree } from "./spread-tree.js";

/** The most providers that can be read on one screen. A graph with more is large, and is shown in parts. */
const SCREENFUL = 60;
/** The most steps that are followed down from one provider, so that a part is no wider than the screen. */
const STEPS = 5;
/** The most dependencies, and the most consumers, that are drawn round one provider of a large graph. */
const NEIGHBOURS = 12;
/** The most modules whose imports can be read as one diagram. */
const MODULES = 24;

/** Either a diagram, which Graphviz lays out, or a board, which the browser does and which is never scaled down. */
export type View = { readonly caption: string } & (
  { readonly diagram: Diagram } | { readonly board: HTMLElement }
);

function captionFor(shown: number, total: number): string {
  return shown < total
    ? `${shown} of ${count(total, "provider")}, from the top. Click or search to see the rest.`
    : `${count(total, "provider")}. Click one to see its dependencies and consumers.`;
}

/** Drops each arrow whose ends stay joined without it. Each takes a lane of its own, which shrinks the boxes. */
function withoutShortcuts(arrows: readonly Arrow[]): Arrow[] {
  const kept = new Set(arrows);
  const leaving = groupBy(arrows, ({ from }) => from);
  const next = (id: string): string[] =>
    (leaving.get(id) ?? []).flatMap((arrow) => (kept.has(arrow) ? arrow.to : []));
  for (const arrow of arrows) {
    kept.delete(arrow);
    if (!reach(next(arrow.from), next).has(arrow.to)) kept.add(arrow);
  }
  return [...kept];
}

/** Decides how much of the graph is drawn at once. */
export class Views {
  readonly isLarge: boolean;
  readonly #inspection: Inspection;
  readonly #diagrams: Diagrams;
  #modules: View | undefined;
  #providers: View | undefined;

  constructor(inspection: Inspection, diagrams: Diagrams) {
    this.isLarge = inspection.nodes.length > SCREENFUL;
    this.#inspection = inspection;
    this.#diagrams = diagrams;
  }

  perRequest(): View {
    return {
      board: requestBoard(this.#inspection, this.#diagrams),
      caption: "Point at a cause to see how far it reaches. Click anything to open it.",
    };
  }

  spread(node: GraphNode): View {
    return {
      board: spreadTree(node, this.#inspection, this.#diagrams),
      caption: `How the scope of ${node.name} spreads.`,
    };
  }

  modules(): View {
    if (this.#modules) return this.#modules;
    const { boxes, arrows } = this.#diagrams.ofModules();
    const size = `${count(boxes.length, "module")} with ${count(providerCount(this.#inspection.nodes), "provider")}`;
    if (boxes.length > MODULES) {
      const caption = `${size}. Point at a module to see its imports, and click to open it.`;
      return (this.#modules = { board: moduleMap({ boxes, arrows }), caption });
    }
    const drawn = arrows.length > SCREENFUL ? withoutShortcuts(arrows) : arrows;
    const hidden = drawn.length < arrows.length ? `, less ${arrows.length - drawn.length} shortcuts` : "";
    return (this.#modules = {
      diagram: { boxes, arrows: drawn },
      caption: `${size}. Arrows are imports${hidden}. Click a module to open it.`,
    });
  }

  providers(): View {
    const { nodes } = this.#inspection;
    const shown = this.#screenful(nodes);
    return (this.#providers ??= {
      diagram: this.#diagrams.ofProviders(shown),
      caption: captionFor(providerCount(shown), providerCount(nodes)),
    });
  }

  module(info: ModuleInfo): View {
    const members = this.#diagrams.membersOf(info);
    if (members.length === 0)
      return { ...this.modules(), caption: `${info.name} has no providers of its own.` };
    const shown = this.#screenful(members);
    const outsiders = this.#reasonsFor(shown).filter(({ namespace }) => namespace !== info.name);
    return {
      diagram: { ...this.#diagrams.ofMembers(shown, outsiders), downward: this.#isFarFromCause(shown) },
      caption: `${info.name}: ${captionFor(shown.length, members.length)}`,
    };
  }

  provider(node: GraphNode): View {
    if (!this.isLarge) return this.providers();
    const { links } = this.#diagrams;
    const sides = [links.consumers(node.id), links.dependencies(node.id)].map((ids) => [...new Set(ids)]);
    const reasons = this.#reasonsFor([node]).map(({ id }) => id);
    const ids = new Set([node.id, ...sides.flatMap((side) => side.slice(0, NEIGHBOURS)), ...reasons]);
    const onChain = new Set(reasons.map(providerId));
    const { boxes, arrows } = this.#diagrams.ofProviders([...ids].map((id) => this.#inspection.nodes[id]!));
    const centre = boxes[0]!.id;
    const partial = sides.some((side) => side.length > NEIGHBOURS);
    const drawn = arrows.filter(
      ({ from, to, promotes }) =>
        from === centre || to === centre || (promotes && onChain.has(from) && onChain.has(to)),
    );
    return {
      diagram: {
        boxes,
        arrows: drawn,
        downward: sides.flat().length <= STEPS && this.#isFarFromCause([node]),
      },
      caption: `${node.name}, between its consumers and dependencies.${partial ? " Some are only in the list." : ""}`,
    };
  }

  /** The providers on the way from these to the causes of their promotion, or the first steps if there are many. */
  #reasonsFor(nodes: readonly GraphNode[]): GraphNode[] {
    const chains = nodes.flatMap((node) => this.#diagrams.promotions.chainsOf(node));
    return [...new Set(chains.flatMap((chain) => chain.slice(1)))].slice(0, 2 * NEIGHBOURS);
  }

  /** A long chain of wide boxes fits the screen better from top to bottom, if there are few boxes beside it. */
  #isFarFromCause(nodes: readonly GraphNode[]): boolean {
    const chains = nodes.flatMap((node) => this.#diagrams.promotions.chainsOf(node));
    return nodes.length <= NEIGHBOURS && chains.some((chain) => chain.length > STEPS + 1);
  }

  /** All of them if they fit. Otherwise those that nothing needs, with what they need, while there is room. */
  #screenful(nodes: readonly GraphNode[]): readonly GraphNode[] {
    if (nodes.length <= SCREENFUL) return nodes;
    const { links } = this.#diagrams;
    const among = new Set(nodes.map(({ id }) => id));
    const tops = [...among].filter((id) => !links.consumers(id).some((consumer) => among.has(consumer)));
    const shown = new Set<number>();
    const add = (id: number, steps: number): void => {
      if (steps > STEPS || shown.size === SCREENFUL || shown.has(id) || !among.has(id)) return;
      shown.add(id);
      for (const dependency of links.dependencies(id)) add(dependency, steps + 1);
    };
    for (const top of tops.length > 0 ? tops : among) add(top, 0);
    return nodes.filter(({ id }) => shown.has(id));
  }
}
