import type { Graph, RegistrationInfo } from "@tenon/core";
import type { Hooked } from "../declare/hooks.js";
import { groupBy } from "../groups.js";
import { ModuleNode } from "../scan/module-node.js";
import { startOrder } from "../scan/module-order.js";
import { isAwaitedValue } from "../scan/translate-provider.js";
import { moduleRefClassFor } from "../lookup/module-ref.js";
import type { Batch, HookTarget } from "./hook-calls.js";

export interface HookOrder {
  readonly start: readonly Batch[];
  readonly stop: readonly Batch[];
}

// Hooks run in batches. Modules take turns in NestJS's order, and inside a module the providers at the same depth
// of the dependency graph share a batch. A dependency in a module whose turn has not come is started early.

/** A provider in the dependency graph. */
interface Vertex {
  readonly registration: RegistrationInfo;
  readonly targets: readonly HookTarget[];
  /** What it adds to the length of a chain of dependencies. Values and aliases add nothing. */
  readonly weight: number;
  readonly needs: Vertex[];
  readonly consumers: { readonly vertex: Vertex; readonly lazy: boolean }[];
  /** How many of its dependencies, and of its eager ones, have no level yet. */
  waiting: number;
  waitingEagerly: number;
  /** The length of the longest chain of dependencies below it. */
  level: number;
  /** Its place among all providers, after everything in `needs`; -1 until that is known. */
  rank: number;
  scheduled: boolean;
}

function weightOf({ token, namespace }: RegistrationInfo, kind: string): number {
  if (kind !== "factory") return kind === "class" ? 1 : 0;
  const listed = namespace instanceof ModuleNode ? namespace.providers.get(token)?.[0] : undefined;
  return (listed ? isAwaitedValue(listed.provider) : moduleRefClassFor(token)) ? 0 : 1;
}

/**
 * Sorts the providers topologically, which sets their `rank`, `level` and `needs`. A lazy dependency counts like
 * any other, except on a cycle: there, a provider whose remaining dependencies are all lazy goes first.
 */
function sortTopologically(vertices: readonly Vertex[]): void {
  const ready = vertices.filter(({ waiting }) => waiting === 0);
  const nearlyReady = vertices.filter(({ waiting, waitingEagerly }) => waiting > 0 && waitingEagerly === 0);
  let rank = 0;
  for (let vertex; (vertex = ready.pop() ?? nearlyReady.pop());) {
    if (vertex.rank >= 0) continue;
    vertex.rank = rank++;
    vertex.level += vertex.weight;
    for (const { vertex: consumer, lazy } of vertex.consumers) {
      if (consumer.rank >= 0) continue;
      consumer.needs.push(vertex);
      consumer.level = Math.max(consumer.level, vertex.level);
      if (--consumer.waiting === 0) ready.push(consumer);
      else if (!lazy && --consumer.waitingEagerly === 0) nearlyReady.push(consumer);
    }
  }
}

function toVertices(
  registrations: readonly RegistrationInfo[],
  { nodes, edges }: Graph,
  targets: readonly (readonly HookTarget[])[],
): Vertex[] {
  const vertices = registrations.map((registration, id): Vertex => ({
    registration,
    targets: targets[id]!,
    weight: weightOf(registration, nodes[id]!.kind),
    needs: [],
    consumers: [],
    waiting: 0,
    waitingEagerly: 0,
    level: 0,
    rank: -1,
    scheduled: false,
  }));
  for (const { from, to, lazy = false } of edges) {
    const [vertex, dependency] = [vertices[from], vertices[to]];
    if (!vertex || !dependency) continue;
    dependency.consumers.push({ vertex, lazy });
    vertex.waiting++;
    if (!lazy) vertex.waitingEagerly++;
  }
  sortTopologically(vertices);
  return vertices;
}

/** Takes the unscheduled providers that those with hooks depend on, directly or not. */
function takeDependencies(vertices: readonly Vertex[]): Set<Vertex> {
  const taken = new Set<Vertex>();
  const queue = [...vertices];
  for (const { needs } of queue) {
    for (const need of needs) {
      if (need.scheduled || taken.has(need)) continue;
      taken.add(need);
      queue.push(need);
    }
  }
  for (const vertex of [...vertices, ...taken]) vertex.scheduled = true;
  return taken;
}

/** Some providers that start together: level by level, and then a module class if there is one. */
interface Stage {
  readonly members: Vertex[];
  readonly last?: Vertex;
}

/**
 * Gives two stages: the module's dependencies that have not started yet, and then its own providers.
 * A dependency that in turn needs one of the module's providers joins the second stage.
 */
function stagesOf(module: ModuleNode | undefined, providers: readonly Vertex[]): Stage[] {
  const own = providers.filter(({ targets, scheduled }) => targets.length > 0 && !scheduled);
  const needed = takeDependencies(own);
  const members = new Set(own);
  const earlier = [];
  for (const vertex of [...needed].sort((a, b) => a.rank - b.rank)) {
    if (members.has(vertex) || vertex.needs.some((need) => members.has(need))) members.add(vertex);
    else earlier.push(vertex);
  }

  const last = own.find((vertex) => vertex.registration.token === module?.type && !needed.has(vertex));
  if (last) members.delete(last);
  const isController = ({ registration }: Vertex): number =>
    Number(module?.controllers.has(registration.token as never));
  return [
    { members: earlier },
    { members: [...members].sort((a, b) => isController(b) - isController(a)), last },
  ];
}

/** Orders the hooks. `targets` has those of each registration. An instance is called only once. */
export function orderHooks(
  modules: readonly ModuleNode[],
  registrations: readonly RegistrationInfo[],
  graph: Graph,
  targets: readonly (readonly HookTarget[])[],
): HookOrder {
  const byModule = groupBy(toVertices(registrations, graph, targets), ({ registration: { namespace } }) =>
    namespace instanceof ModuleNode ? namespace : undefined,
  );
  const seen = new Set<Hooked>();
  const toBatch = (vertices: readonly Vertex[]): Batch =>
    vertices
      .flatMap((vertex) => vertex.targets)
      .filter(({ instance }) => !seen.has(instance) && seen.add(instance));

  const start: Batch[][] = [];
  const stop: Batch[][] = [];
  // Providers in no module were added by a test or by beforeInit. Every module sees them, so they go first.
  for (const module of [undefined, ...startOrder(modules)]) {
    for (const { members, last } of stagesOf(module, byModule.get(module) ?? [])) {
      const levels = [...groupBy(members, ({ level }) => level)].sort(([a], [b]) => a - b);
      const batches = levels.map(([, vertices]) => toBatch(vertices));
      const closing = toBatch(last ? [last] : []);
      start.push([...batches, closing]);
      stop.push([...batches.reverse(), closing]);
    }
  }
  const filled = (batch: Batch): boolean => batch.length > 0;
  return { start: start.flat().filter(filled), stop: stop.reverse().flat().filter(filled) };
}
