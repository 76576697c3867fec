import type { GraphEdge, GraphNode } from "@tenon/core";
import type { Inspection } from "../inspection.js";
import type { Links } from "./links.js";
import { isPromoted } from "./looks.js";

/** A provider that is request-scoped in its own right, and that makes others so. */
export interface Cause {
  readonly node: GraphNode;
  /** Every provider that needs it, directly or through others, and was promoted. */
  readonly promoted: readonly GraphNode[];
}

/**
 * What a route needs is resolved beside its controller, and an `inject()` call comes too late to change a scope.
 * Marked methods run in scopes of their own. In NestJS a guard does promote its controller.
 */
const NEVER_PROMOTES = /^(guard|middleware|route parameter|inject\(\)|marked\()/;

/** Values that a request supplies and aliases have request scope too, but nothing is built for them. */
export function isBuiltPerRequest({ scope, kind }: GraphNode): boolean {
  return scope === "request" && (kind === "class" || kind === "factory");
}

/** Whether it needs a request only because one of its dependencies does. */
function inheritsScope(node: GraphNode): boolean {
  return isPromoted(node) || node.kind === "alias" || node.scope === "transient";
}

/** Why providers that state no scope are built for each request. One provider may have several causes. */
export class Promotions {
  /** The one that promotes the most comes first. */
  readonly causes: readonly Cause[];
  readonly #nodes: readonly GraphNode[];
  readonly #links: Links;
  readonly #isNest: boolean;
  /** For each cause, and each provider that it reaches: the next provider on the shortest way to the cause. */
  readonly #ways = new Map<number, Map<number, number>>();
  readonly #needRequest = new Set<number>();

  constructor({ nodes, nest }: Inspection, links: Links) {
    this.#nodes = nodes;
    this.#links = links;
    this.#isNest = nest === true;
    this.causes = nodes
      .filter((node) => node.scope === "request" && !inheritsScope(node))
      .map((node) => {
        const ways = this.spreadFrom(node);
        this.#ways.set(node.id, ways);
        for (const id of [node.id, ...ways.keys()]) this.#needRequest.add(id);
        return { node, promoted: Array.from(ways.keys(), (id) => nodes[id]!).filter(isPromoted) };
      })
      .filter(({ promoted }) => promoted.length > 0)
      .sort((a, b) => b.promoted.length - a.promoted.length);
  }

  /** Each provider that this one passes request scope on to, nearest first, with the dependency that passes it. */
  spreadFrom(start: GraphNode): Map<number, number> {
    const ways = new Map([[start.id, start.id]]);
    for (const id of ways.keys()) {
      for (const edge of this.#links.to(id)) {
        if (!ways.has(edge.from) && this.#canPassScope(edge)) ways.set(edge.from, id);
      }
    }
    ways.delete(start.id);
    return ways;
  }

  causesOf({ id }: GraphNode): Cause[] {
    return this.causes.filter(({ node }) => this.#ways.get(node.id)!.has(id));
  }

  /** For each of its causes, the shortest chain of dependencies from the provider to the cause, both included. */
  chainsOf(start: GraphNode): GraphNode[][] {
    return this.causesOf(start).map(({ node }) => {
      const ways = this.#ways.get(node.id)!;
      const chain = [start.id];
      while (chain.at(-1) !== node.id) chain.push(ways.get(chain.at(-1)!)!);
      return chain.map((id) => this.#nodes[id]!);
    });
  }

  /** Whether the consumer needs a request because of this dependency. */
  promotes(edge: GraphEdge): boolean {
    return this.#needRequest.has(edge.to) && this.#canPassScope(edge);
  }

  #canPassScope({ from, to, lazy, site }: GraphEdge): boolean {
    const consumer = this.#nodes[from]!;
    if (!this.#isNest && NEVER_PROMOTES.test(site)) return false;
    // A forwardRef on a cycle is lazy, and promotes all the same. NestJS has no other lazy dependency.
    return inheritsScope(consumer) && (!lazy || this.#isNest || consumer.promotedBy === to);
  }
}
