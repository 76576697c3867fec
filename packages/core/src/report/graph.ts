import { displayName } from "../declare/display-name.js";
import { type ProviderKind } from "../declare/record.js";
import type { Scope } from "../declare/scope.js";
import { nameOf } from "../declare/token.js";
import type { Problem } from "../errors.js";
import { eagerInputsOf, isBuildNode, type Node, providerKindOf, type ProviderNode } from "../plan/node.js";
import { nodeName, siteOf, tokenOf } from "./names.js";
import { problemsBelow } from "./problems.js";

export interface GraphNode {
  /** Its index in `nodes`. A registered provider has the same index in `registrations()`. */
  id: number;
  name: string;
  kind: ProviderKind | "missing";
  /** Absent for what is missing. */
  scope?: Scope;
  /** The name of the class that is built. */
  class?: string;
  /** The name of its namespace, such as its module. */
  namespace?: string;
  tags?: string[];
  multi?: true;
  /** For a provider that was promoted to request scope, the dependency that caused it. */
  promotedBy?: number;
  problems?: Problem[];
}

export interface GraphEdge {
  /** The consumer's id. */
  from: number;
  /** The dependency's id. */
  to: number;
  /** Such as "parameter 0", "property logger", "inject()" or "interceptor". */
  site: string;
  optional?: true;
  /** Built after the consumer, if at all: `lazy`, `factory`, `current`, or a `forwardRef` on a cycle. */
  lazy?: true;
  /** The name of the `oneOf` branch that it belongs to. The edge to the key has none. */
  branch?: string;
}

/** Plain JSON, which holds no value or instance. What `inject()` asks for appears once a compiler or a build has shown it. */
export interface Graph {
  nodes: GraphNode[];
  edges: GraphEdge[];
}

/** What a provider has asked for at run time. The value is `true` if that was while it was being built. */
type AskedFor = (node: ProviderNode) => ReadonlyMap<ProviderNode, boolean> | undefined;

function describe(node: Node, id: number): GraphNode {
  const name = nodeName(node);
  if (!node.registration) return { id, name, kind: "missing" };
  const { namespace, tags, multi } = node.record;
  return {
    id,
    name,
    kind: providerKindOf(node),
    scope: node.scope,
    ...(node.kind === "class" && { class: displayName(node.record.class) }),
    ...(namespace && { namespace: namespace.name }),
    ...(tags.length > 0 && { tags: tags.map(nameOf) }),
    ...(multi && { multi }),
  };
}

function isPromoted(node: ProviderNode): boolean {
  return isBuildNode(node) && node.scope === "request" && !node.record.scope && !node.registration.wraps;
}

export function toGraph(roots: readonly Node[], askedFor: AskedFor): Graph {
  const problems = problemsBelow(roots);
  const graph: Graph = { nodes: [], edges: [] };
  const queue: Node[] = [];
  const ids = new Map<unknown, number>();

  const idOf = (node: Node): number => {
    const key = node.registration ?? tokenOf(node);
    if (!ids.has(key)) {
      ids.set(key, queue.length);
      graph.nodes.push(describe(node, queue.push(node) - 1));
    }
    return ids.get(key)!;
  };
  const noteProblem = (node: Node, id: number): void => {
    const problem = problems.get(node);
    if (problem) (graph.nodes[id]!.problems ??= []).push(problem);
  };
  // Modifiers are not nodes of the graph: they become marks on the edges that pass through them.
  const follow = (node: Node, edge: Omit<GraphEdge, "to">): void => {
    const isUnprovided = (node.kind === "missing" || node.kind === "absent") && node.token !== undefined;
    if (node.kind === "optional" || node.kind === "absent") edge = { ...edge, optional: true };
    if (node.kind === "detached" && node.label) edge = { ...edge, site: node.label };
    if (!node.registration) noteProblem(node, isUnprovided ? idOf(node) : edge.from);
    if (node.registration || isUnprovided) graph.edges.push({ ...edge, to: idOf(node) });
    else if (node.kind === "choice")
      node.inputs.forEach((input, at) =>
        follow(input, at > 0 ? { ...edge, branch: node.names[at - 1]! } : edge),
      );
    else
      for (const input of node.inputs)
        follow(input, eagerInputsOf(node).length > 0 ? edge : { ...edge, lazy: true });
  };

  roots.forEach(idOf);
  for (const [from, node] of queue.entries()) {
    if (!node.registration) continue;
    noteProblem(node, from);
    const firstEdge = graph.edges.length;
    node.inputs.forEach((input, index) => {
      const start = graph.edges.length;
      follow(input, { from, site: siteOf(node, index) });
      if (!isPromoted(node) || !input.promotes) return;
      graph.nodes[from]!.promotedBy ??= graph.edges.slice(start).find(({ to }) => queue[to]!.promotes)?.to;
    });

    const declared = new Set(graph.edges.slice(firstEdge).map(({ to }) => to));
    for (const [input, isEager] of askedFor(node) ?? []) {
      if (!declared.has(idOf(input)))
        follow(input, { from, site: siteOf(node, -1), ...(!isEager && { lazy: true }) });
    }
  }
  return graph;
}
