import type { Scope } from "../declare/scope.js";
import * as faults from "./faults.js";
import type { Layer } from "./layer.js";
import type { Fault, Node } from "./node.js";
import { findPath, forEachComponent } from "./traversal.js";

/** The longest chain of dependencies that may be built at once. Aliases and words count as links. */
export const MAX_DEPTH = 1500;

/** Applies every rule to a node that is on no cycle. All that it depends on is settled. */
export function settle(node: Node, layer: Layer): void {
  const holdsScoped = inputNeedsScope(node);
  decideScope(node, layer, holdsScoped);
  judge(node, layer, holdsScoped);
}

/** Applies every rule to nodes that all reach each other. All else that they depend on is settled. */
export function settleCycle(group: Node[], layer: Layer): void {
  const members = breakCycles(group);
  // Needing a scope only ever spreads, so this ends when a round spreads it no further.
  for (let needy = -1, before = -2; needy > before;) {
    for (const node of members) decideScope(node, layer, inputNeedsScope(node));
    [before, needy] = [needy, members.filter((node) => node.needsScope).length];
  }
  for (const node of members) judge(node, layer, inputNeedsScope(node));
  const [suspect, flawed] = [members.some((node) => node.suspect), members.some(isFlawed)];
  for (const node of members) Object.assign(node, { suspect, flawed });
}

/**
 * Turns each `forwardRef` that lies on a cycle into a stand-in, and marks the cycles that remain.
 * Gives the members with dependencies before their consumers.
 */
function breakCycles(group: Node[]): Node[] {
  const inGroup = new Set(group);
  const next = (node: Node): Node[] => node.eagerInputs.filter((input) => inGroup.has(input));

  // A ring of aliases has no instance for a stand-in to forward to.
  const hollow = new Set<Node>();
  forEachComponent(
    group,
    (node) => (node.builds ? [] : next(node)),
    (ring) => {
      if (ring.length > 1) for (const node of ring) hollow.add(node);
    },
  );
  forEachComponent(group, next, (cycle) => {
    if (cycle.length === 1) return;
    for (const node of cycle) if (node.kind === "forward" && !hollow.has(node)) node.kind = "standIn";
  });

  const ordered: Node[] = [];
  forEachComponent(group, next, (cycle) => {
    for (const node of cycle) ordered.push(node);
    if (cycle.length === 1 && !next(cycle[0]!).includes(cycle[0]!)) return;
    // Every member carries the fault, so the path runs round the cycle from wherever it is entered.
    const members = new Set(cycle);
    const round = (node: Node): Node[] => node.eagerInputs.filter((input) => members.has(input));
    for (const node of cycle) {
      node.cycle = members;
      node.fault = () =>
        faults.circular(
          node,
          findPath(round(node), round, (other) => other === node)!,
        );
    }
  });
  return ordered;
}

function inputNeedsScope({ heldInputs }: Node): boolean {
  for (let index = 0; index < heldInputs.length; index++) if (heldInputs[index]!.needsScope) return true;
  return false;
}

/** The scope of the provider that a node stands for, seen through words. */
function scopeBehind(node: Node): Scope {
  const passes = node.kind === "forward" || node.kind === "optional";
  return node.scope ?? (passes ? scopeBehind(node.inputs[0]!) : "transient");
}

/**
 * Where no scope is stated, aliases and wrappers live as long as their target, and other providers are
 * singletons unless they are promoted. An ancestor's provider has had that decided by the ancestor.
 */
function decideScope(node: Node, layer: Layer, holdsScoped: boolean): void {
  const { registration } = node;
  if (registration && !registration.record.scope) {
    const isOwn = node.builds && registration.layer === layer;
    if (node.kind === "alias" || (isOwn && registration.wraps)) node.scope = scopeBehind(node.inputs[0]!);
    else if (isOwn)
      node.scope = holdsScoped && registration.record.namespace?.promotes ? "request" : "singleton";
  }
  node.needsScope ||= node.scope === "request" || (holdsScoped && node.scope !== "singleton");
}

/** The way from a node that needs a scope to the request-scoped provider that is the reason. */
export function pathToRequest(starts: readonly Node[]): Node[] {
  const needy = (nodes: readonly Node[]): Node[] => nodes.filter((node) => node.needsScope);
  return findPath(
    needy(starts),
    (node) => needy(node.heldInputs),
    (node) => node.scope === "request" && node.kind !== "alias",
  )!;
}

/** Marks a captive dependency or a chain that is too deep, and whether a fault may lie below. */
function judge(node: Node, layer: Layer, holdsScoped: boolean): void {
  const { heldInputs } = node;
  let below = 0;
  let suspect = node.kind === "standIn" || (node.needsScope && !layer.inScope);
  for (let index = 0; index < heldInputs.length; index++) {
    const input = heldInputs[index]!;
    if (input.ready) continue;
    suspect ||= input.suspect;
    if (input.height > below && !node.defers) below = input.height;
  }

  // A singleton that a scope registered ends with that scope, so it may hold the scope's instances.
  if (holdsScoped && node.scope === "singleton" && !layer.inScope) node.fault ??= captive(node);
  if (below === MAX_DEPTH) node.fault ??= tooDeep;
  node.height = below + 1;
  node.suspect = suspect || node.fault !== undefined;
  node.flawed = node.fault !== undefined || node.inputs.some(isFlawed);
  node.settled = true;
}

function isFlawed(node: Node): boolean {
  return node.flawed;
}

function captive(singleton: Node): () => Fault {
  return () => faults.captive(singleton, pathToRequest(singleton.inputs));
}

function tooDeep(): Fault {
  return faults.tooDeep(MAX_DEPTH);
}
