import type { GraphEdge, GraphNode } from "@tenon/core";
import { arrowLabel, describeProvider, type Diagrams, moduleId, providerId } from "../src/graph/diagram.js";
import { type Look, lookOf } from "../src/graph/looks.js";
import type { Inspection, ModuleInfo, Warning } from "../src/inspection.js";
import { count, printable } from "../src/wording.js";
import { byId, coloured, element } from "./dom.js";

type Piece = string | false | undefined;

function joined(...pieces: Piece[]): string {
  return printable(pieces.filter(Boolean).join(" · "));
}

function byName<T extends { name: string }>(items: readonly T[]): T[] {
  return items.toSorted((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
}

function item(id: string, look: Look, name: string, detail: string): HTMLElement {
  const children = [printable(name), element("small", {}, [detail])];
  return coloured(element("a", { className: "item", href: `#${id}` }, children), look);
}

function list(title: string, items: readonly HTMLElement[]): HTMLElement[] {
  if (items.length === 0) return [];
  const heading = element("h3", {}, [`${title} (${items.length.toLocaleString("en")})`]);
  const rows = items.map((each) => element("li", {}, [each]));
  return [element("section", { ariaLabel: title }, [heading, element("ul", {}, rows)])];
}

/** The lists beside the picture. They are always complete, however little of a large graph is drawn. */
export class Panel {
  readonly #inspection: Inspection;
  readonly #diagrams: Diagrams;
  /** Where each problem lies, by its message. */
  readonly #places: Map<string, GraphNode>;

  constructor(inspection: Inspection, diagrams: Diagrams) {
    this.#inspection = inspection;
    this.#diagrams = diagrams;
    this.#places = new Map(
      inspection.nodes.flatMap((node) => (node.problems ?? []).map(({ message }) => [message, node])),
    );
  }

  showOverview(): void {
    const { nodes, modules, problems, warnings } = this.#inspection;
    this.#show(
      "Overview",
      joined(count(problems.length, "problem"), count(warnings.length, "warning")),
      this.#findings(problems, warnings),
      modules.length > 0
        ? this.#moduleList("Modules", byName(modules))
        : this.#providerList("Providers", byName(nodes)),
    );
  }

  showModule(info: ModuleInfo): void {
    const { modules } = this.#inspection;
    const imported = modules.filter(({ name }) => info.imports.includes(name));
    const importers = modules.filter(({ imports }) => imports.includes(info.name));
    this.#show(
      info.name,
      info.global ? "global module" : "module",
      this.#findings(this.#diagrams.problemsIn(info), []),
      this.#moduleList("Imports", imported),
      this.#moduleList("Imported by", importers),
      this.#providerList("Providers", byName(this.#diagrams.membersOf(info))),
    );
  }

  showProvider(node: GraphNode): void {
    const { nodes, modules, warnings } = this.#inspection;
    const { links } = this.#diagrams;
    const linked = (id: number, edge: GraphEdge): HTMLElement =>
      this.#providerItem(nodes[id]!, edge.site, arrowLabel(edge));
    const dependencies = links.from(node.id).map((edge) => linked(edge.to, edge));
    const consumers = links.to(node.id).map((edge) => linked(edge.from, edge));
    const own = warnings.filter(({ path }) => path[0] === node.name);
    const home = modules.filter(({ name }) => name === node.namespace);
    this.#show(
      node.name,
      joined(describeProvider(node), node.tags && `tagged ${node.tags.join(", ")}`),
      this.#findings(node.problems ?? [], own),
      this.#moduleList("Module", home),
      list("Dependencies", dependencies),
      list("Consumers", consumers),
    );
  }

  showMatches(modules: readonly ModuleInfo[], nodes: readonly GraphNode[]): void {
    this.#show(
      "Search",
      modules.length + nodes.length > 0
        ? "Enter opens the first."
        : "No provider or module has that in its name.",
      this.#providerList("Providers", nodes),
      this.#moduleList("Modules", modules),
    );
  }

  #show(title: string, summary: string, ...sections: HTMLElement[][]): void {
    const panel = byId("panel");
    panel.replaceChildren(
      element("h2", {}, [printable(title)]),
      element("p", {}, [summary]),
      ...sections.flat(),
    );
    panel.scrollTop = 0;
  }

  #providerItem(node: GraphNode, ...notes: Piece[]): HTMLElement {
    const detail = joined(lookOf(node), node.namespace, ...notes, node.problems && "has a problem");
    return item(providerId(node.id), lookOf(node), node.name, detail);
  }

  #providerList(title: string, nodes: readonly GraphNode[]): HTMLElement[] {
    const items = nodes.map((node) => this.#providerItem(node));
    return list(title, items);
  }

  #moduleList(title: string, modules: readonly ModuleInfo[]): HTMLElement[] {
    const items = modules.map((info) => {
      const detail = joined(
        info.global && "global",
        count(this.#diagrams.membersOf(info).length, "provider"),
      );
      return item(moduleId(this.#diagrams.moduleIndex(info.name)!), "module", info.name, detail);
    });
    return list(title, items);
  }

  #findings(problems: readonly Warning[], warnings: readonly Warning[]): HTMLElement[] {
    const cards = (findings: readonly Warning[], className: string): HTMLElement[] =>
      findings.map(({ message }) => {
        const place = this.#places.get(message);
        const link =
          place && element("a", { href: `#${providerId(place.id)}` }, [`Show ${printable(place.name)}`]);
        return element("div", { className }, [element("pre", {}, [message]), link ?? ""]);
      });
    return [
      ...list("Problems", cards(problems, "finding problem")),
      ...list("Warnings", cards(warnings, "finding")),
    ];
  }
}
