import type { GraphEdge, GraphNode } from "@tenon/core";
import { arrowLabel, describeProvider, type Diagrams, kindOf, providerId } from "../src/graph/diagram.js";
import { isPromoted, type Look, lookOf } from "../src/graph/looks.js";
import { isBuiltPerRequest } from "../src/graph/promotions.js";
import type { Finding, Inspection, ModuleInfo } from "../src/inspection.js";
import { count, printable } from "../src/wording.js";
import { byId, byName, coloured, element, joined } from "./dom.js";
import { spreadId } from "./spread-tree.js";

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

/** Why a provider has its scope, where no dependency is the cause. */
function reasonForScope({ kind, scope }: GraphNode): string | undefined {
  if (kind === "missing") return undefined;
  if (kind === "alias") return "It stands for another provider, and takes its scope from what it needs.";
  if (kind === "value") return "It is a value, which nothing builds.";
  if (scope === "singleton") return "It states singleton scope, or states none and nothing promotes it.";
  if (scope === "transient") return "It states transient scope, so each consumer gets its own.";
  return kind === "class" || kind === "factory"
    ? "It states request scope, so it would be built for each request whatever it needed."
    : "Each request's scope is given it as a value.";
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
    // Promotions come by the dozen. The "Per request" page has them under their causes.
    const others = warnings.filter(({ code }) => code !== "SCOPE_PROMOTED");
    const causes = this.#diagrams.promotions.causes.map(({ node, promoted }) =>
      item(spreadId(node), lookOf(node), node.name, `promotes ${count(promoted.length, "provider")}`),
    );
    this.#show(
      "Overview",
      joined(count(problems.length, "problem"), count(warnings.length, "warning")),
      this.#findings(problems, others),
      list("Causes of promotion", causes),
      modules.length > 0
        ? this.#moduleList("Modules", byName(modules))
        : this.#providerList("Providers", byName(nodes)),
    );
  }

  showPerRequest(): void {
    const { nodes, problems } = this.#inspection;
    const built = byName(nodes.filter(isBuiltPerRequest));
    const items = (controllers: boolean): HTMLElement[] =>
      built
        .filter((node) => this.#diagrams.isController(node) === controllers)
        .map((node) => {
          const causes = this.#diagrams.promotions.causesOf(node).map((cause) => cause.node.name);
          const reason = causes.length > 0 ? `because of ${causes.join(", ")}` : describeProvider(node);
          return item(providerId(node.id), lookOf(node), node.name, printable(reason));
        });
    this.#show(
      "Built for each request",
      "Click one to see why.",
      this.#findings(problems, []),
      list("Controllers", items(true)),
      list("Providers", items(false)),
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
      this.#providerItem(nodes[id]!, edge.site, arrowLabel({ ...kindOf(edge), role: undefined }));
    const dependencies = links.from(node.id).map((edge) => linked(edge.to, edge));
    const consumers = links.to(node.id).map((edge) => linked(edge.from, edge));
    const own = warnings.filter(({ path }) => path[0] === node.name);
    const home = modules.filter(({ name }) => name === node.namespace);
    this.#show(
      node.name,
      joined(describeProvider(node), node.tags && `tagged ${node.tags.join(", ")}`),
      this.#findings(node.problems ?? [], []),
      this.#promotionsOf(node),
      this.#findings([], own),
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

  /** Why it has its scope, and what is built for each request because of it. */
  #promotionsOf(node: GraphNode): HTMLElement[] {
    const { promotions } = this.#diagrams;
    const link = ({ id, name }: GraphNode): HTMLElement =>
      element("a", { href: `#${providerId(id)}` }, [printable(name)]);
    const chains = promotions.chainsOf(node).map((chain) => {
      const steps = chain
        .slice(1)
        .flatMap((step, index) => [index > 0 ? ", which needs " : "It needs ", link(step)]);
      return element("div", { className: "chain" }, [...steps, ", which is request-scoped."]);
    });
    const reached = node.scope === "request" ? promotions.spreadFrom(node).size : 0;
    const spread = item(
      spreadId(node),
      "promoted",
      `Passes its scope to ${count(reached, "provider")}`,
      "Show them",
    );
    const reason = isPromoted(node) ? undefined : reasonForScope(node);
    const why = reason ? [element("h3", {}, ["Why it has this scope"]), element("p", {}, [reason])] : [];
    return [...why, ...list("Why it needs a request", chains), ...(reached > 0 ? [spread] : [])];
  }

  #providerItem(node: GraphNode, ...notes: string[]): HTMLElement {
    const detail = joined(lookOf(node), node.namespace, ...notes, node.problems && "has a problem");
    return item(providerId(node.id), lookOf(node), node.name, detail);
  }

  #providerList(title: string, nodes: readonly GraphNode[]): HTMLElement[] {
    const items = nodes.map((node) => this.#providerItem(node));
    return list(title, items);
  }

  #moduleList(title: string, modules: readonly ModuleInfo[]): HTMLElement[] {
    const items = modules.map((info) => {
      const { id, look, detail } = this.#diagrams.moduleBox(this.#diagrams.moduleIndex(info.name)!);
      return item(id, look, info.name, detail);
    });
    return list(title, items);
  }

  #findings(problems: readonly Finding[], warnings: readonly Finding[]): HTMLElement[] {
    const cards = (findings: readonly Finding[], className: string): HTMLElement[] =>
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
