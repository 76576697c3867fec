import type { GraphEdge, GraphNode, Problem } from "@tenon/core";
import type { Inspection, ModuleInfo } from "../inspection.js";
import { count } from "../wording.js";
import { groupBy, Links } from "./links.js";
import { COLOURS, isPromoted, type Look, lookOf } from "./looks.js";
import { isBuiltPerRequest, Promotions } from "./promotions.js";

export interface Box {
  /** Made by `providerId` or `moduleId`, never from a name. */
  readonly id: string;
  readonly title: string;
  readonly detail: string;
  readonly look: Look;
  /** The module that it is drawn inside. */
  readonly group?: string;
  /** What is wrong with it, in a few words. */
  readonly problem?: string;
}

export interface Arrow {
  readonly from: string;
  readonly to: string;
  readonly lazy?: boolean;
  readonly optional?: boolean;
  readonly faulty?: boolean;
  /** The consumer is built for each request because of this dependency. */
  readonly promotes?: boolean;
  readonly role?: Role;
  /** The name under which a `oneOf` may choose it. */
  readonly branch?: string;
  /** The marker, if the consumer lists the dependency's marked methods. */
  readonly marker?: string;
}

const ROLES = ["interceptor", "guard", "middleware", "pipe", "filter"] as const;

/** What a dependency is to its consumer, where it is not simply injected. */
export type Role = (typeof ROLES)[number];

/** What a picture shows, whichever format it is written in. */
export interface Diagram {
  readonly boxes: readonly Box[];
  readonly arrows: readonly Arrow[];
  /** Arrows run from top to bottom, and not from left to right. */
  readonly downward?: boolean;
}

export const providerId = (id: number): string => `p${id}`;
export const moduleId = (index: number): string => `m${index}`;

type Kind = Pick<Arrow, "role" | "lazy" | "optional" | "branch" | "marker">;

export function kindOf({ site, lazy, optional, branch }: GraphEdge): Kind {
  const role = ROLES.find((each) => site.startsWith(each));
  return { role, lazy, optional, branch, marker: /^marked\((.*)\)$/s.exec(site)?.[1] };
}

/** It may hold a user's names. */
export function arrowLabel({ role, lazy, optional, branch, marker }: Kind): string {
  const when = marker === undefined ? lazy && "lazy" : `@${marker}`;
  return [branch !== undefined && `if ${branch}`, role, when, optional && "optional"]
    .filter(Boolean)
    .join(", ");
}

/** Nothing for an ordinary arrow. */
export function arrowColour({ faulty, role, promotes }: Arrow): string | undefined {
  if (faulty) return COLOURS.problem;
  if (role === "interceptor" || role === "guard") return COLOURS[role];
  return promotes ? COLOURS.promotes : undefined;
}

/** Such as "request (promoted) · factory". */
export function describeProvider(node: GraphNode): string {
  const scope = isPromoted(node) ? "request (promoted)" : lookOf(node);
  const source = node.kind === "class" ? node.class !== node.name && node.class : node.scope && node.kind;
  return [scope, source, node.multi && "multi"].filter(Boolean).join(" · ");
}

/** Makes the diagrams of one application. */
export class Diagrams {
  readonly links: Links;
  readonly promotions: Promotions;
  readonly #inspection: Inspection;
  readonly #members: Map<string | undefined, GraphNode[]>;
  readonly #moduleIndexes: Map<string | undefined, number>;
  readonly #faultyEdges: Set<GraphEdge>;

  constructor(inspection: Inspection) {
    this.#inspection = inspection;
    this.links = new Links(inspection);
    this.promotions = new Promotions(inspection, this.links);
    this.#members = groupBy(inspection.nodes, ({ namespace }) => namespace);
    this.#moduleIndexes = new Map(inspection.modules.map(({ name }, index) => [name, index]));
    this.#faultyEdges = new Set(inspection.nodes.flatMap((node) => this.#edgesAtFault(node)));
  }

  moduleIndex(name: string | undefined): number | undefined {
    return this.#moduleIndexes.get(name);
  }

  membersOf({ name }: ModuleInfo): readonly GraphNode[] {
    return this.#members.get(name) ?? [];
  }

  isController({ name, namespace }: GraphNode): boolean {
    const info = this.#inspection.modules[this.moduleIndex(namespace) ?? -1];
    return info?.controllers.includes(name) ?? false;
  }

  /** The module's own mistakes, those of its providers, and what these need in vain. */
  problemsIn(info: ModuleInfo): Problem[] {
    const { nodes, problems } = this.#inspection;
    const ofProviders = this.membersOf(info).flatMap((member) => [
      ...(member.problems ?? []),
      ...this.links
        .from(member.id)
        .flatMap(({ to }) => (nodes[to]!.kind === "missing" && nodes[to]!.problems) || [])
        .filter(({ path }) => path.at(-2) === member.name),
    ]);
    const own = problems.filter(({ path }) => path[0] === info.name);
    return [...new Map([...own, ...ofProviders].map((each) => [each.message, each])).values()];
  }

  /** These providers, inside their modules. */
  ofProviders(nodes: readonly GraphNode[]): Diagram {
    const shown = new Set(nodes.map(({ id }) => id));
    return {
      boxes: nodes.map((node) => this.#providerBox(node)),
      arrows: this.#arrows(nodes, (to) => (shown.has(to.id) ? providerId(to.id) : undefined)),
    };
  }

  /** Every module, with an arrow for each import. */
  ofModules(): Diagram {
    const { modules } = this.#inspection;
    return {
      boxes: modules.map((_, index) => this.moduleBox(index)),
      arrows: modules.flatMap(({ imports }, index) =>
        [...new Set(imports)].map((name) => ({
          from: moduleId(index),
          to: moduleId(this.moduleIndex(name)!),
        })),
      ),
    };
  }

  /**
   * Providers of one module, and the `outsiders` that explain their scopes.
   * Each other module that the members take something from is a single box.
   */
  ofMembers(members: readonly GraphNode[], outsiders: readonly GraphNode[]): Diagram {
    const { boxes: providerBoxes, arrows: among } = this.ofProviders([...members, ...outsiders]);
    const boxes = new Map(providerBoxes.map((box) => [box.id, box]));
    const memberIds = new Set(members.map(({ id }) => providerId(id)));
    const arrows = this.#arrows(members, (to) => {
      if (boxes.has(providerId(to.id))) return providerId(to.id);
      if (to.namespace === members[0]!.namespace) return undefined;
      const index = this.moduleIndex(to.namespace);
      const id = index === undefined ? providerId(to.id) : moduleId(index);
      if (!boxes.has(id)) boxes.set(id, index === undefined ? this.#providerBox(to) : this.moduleBox(index));
      return id;
    });
    const onward = among.filter(({ from, promotes }) => promotes && !memberIds.has(from));
    return { boxes: [...boxes.values()], arrows: [...arrows, ...onward] };
  }

  #providerBox(node: GraphNode): Box {
    return {
      id: providerId(node.id),
      title: node.name,
      detail: describeProvider(node),
      look: lookOf(node),
      group: node.namespace,
      problem: node.problems && [...new Set(node.problems.map(({ code }) => code))].join(", "),
    };
  }

  moduleBox(index: number): Box {
    const info = this.#inspection.modules[index]!;
    const problems = this.problemsIn(info).length;
    const members = this.membersOf(info);
    const perRequest = members.filter(isBuiltPerRequest).length;
    const promoted = members.filter(isPromoted).length;
    const details = [
      info.global && "global",
      count(members.length, "provider"),
      perRequest > promoted && `${perRequest - promoted} request`,
      promoted > 0 && `${promoted} promoted`,
    ];
    return {
      id: moduleId(index),
      title: info.name,
      detail: details.filter(Boolean).join(" · "),
      look: promoted > 0 ? "promoted" : perRequest > 0 ? "request" : "module",
      problem: problems > 0 ? count(problems, "problem") : undefined,
    };
  }

  /** One arrow for all the edges that would look alike. `boxOf` says where a dependency is drawn, if at all. */
  #arrows(consumers: readonly GraphNode[], boxOf: (to: GraphNode) => string | undefined): Arrow[] {
    const arrows = new Map<string, Arrow>();
    for (const edge of consumers.flatMap(({ id }) => this.links.from(id))) {
      const to = boxOf(this.#inspection.nodes[edge.to]!);
      if (to === undefined) continue;
      const kind = kindOf(edge);
      const key = `${edge.from} ${to} ${arrowLabel(kind)}`;
      const promotes = this.promotions.promotes(edge) || arrows.get(key)?.promotes;
      const faulty = this.#faultyEdges.has(edge) || arrows.get(key)?.faulty;
      arrows.set(key, { from: providerId(edge.from), to, faulty, promotes, ...kind });
    }
    return [...arrows.values()];
  }

  /** The edges into what is missing, round a cycle, or down to what a singleton would hold captive. */
  #edgesAtFault(node: GraphNode): GraphEdge[] {
    if (!node.problems) return [];
    if (node.kind === "missing") return this.links.to(node.id).filter(({ optional }) => !optional);
    return node.problems.flatMap(({ path }) => {
      const edges: GraphEdge[] = [];
      for (const name of path.slice(path.indexOf(node.name) + 1)) {
        const onward = this.links.from(edges.at(-1)?.to ?? node.id);
        const edge = onward.find(({ to }) => this.#inspection.nodes[to]!.name === name);
        if (!edge) break;
        edges.push(edge);
      }
      return edges;
    });
  }
}
