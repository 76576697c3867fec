import type { GraphNode } from "@tenon/core";
import type { Arrow, Diagram, Diagrams } from "../src/graph/diagram.js";
import { groupBy, reach } from "../src/graph/links.js";
import { type Inspection, type ModuleInfo, providerCount } from "../src/inspection.js";
import { count } from "../src/wording.js";

/** The most providers that can be read on one screen. A graph with more is large, and is shown in parts. */
const SCREENFUL = 60;
/** The most steps that are followed down from one provider, so that a part is no wider than the screen. */
const STEPS = 5;
/** The most dependencies, and the most consumers, that are drawn round one provider of a large graph. */
const NEIGHBOURS = 12;

export interface View {
  readonly diagram: Diagram;
  readonly caption: string;
}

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

  modules(): View {
    if (this.#modules) return this.#modules;
    const { boxes, arrows } = this.#diagrams.ofModules();
    const drawn = arrows.length > SCREENFUL ? withoutShortcuts(arrows) : arrows;
    const size = `${count(boxes.length, "module")} with ${count(providerCount(this.#inspection.nodes), "provider")}`;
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
    return {
      diagram: this.#diagrams.ofMembers(shown),
      caption: `${info.name}: ${captionFor(shown.length, members.length)}`,
    };
  }

  provider(node: GraphNode): View {
    if (!this.isLarge) return this.providers();
    const { links } = this.#diagrams;
    const sides = [links.consumers(node.id), links.dependencies(node.id)].map((ids) => [...new Set(ids)]);
    const ids = new Set([node.id, ...sides.flatMap((side) => side.slice(0, NEIGHBOURS))]);
    const { boxes, arrows } = this.#diagrams.ofProviders([...ids].map((id) => this.#inspection.nodes[id]!));
    const centre = boxes[0]!.id;
    const partial = sides.some((side) => side.length > NEIGHBOURS);
    return {
      diagram: { boxes, arrows: arrows.filter(({ from, to }) => from === centre || to === centre) },
      caption: `${node.name}, between its consumers and dependencies.${partial ? " Some are only in the list." : ""}`,
    };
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
