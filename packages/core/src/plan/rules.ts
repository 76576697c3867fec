import type { Scope } from "../declare/scope.js";
import * as faults from "./faults.js";
import type { Layer } from "./layer.js";
import type { Node } from "./node.js";
import { findPath, forEachComponent } from "./traversal.js";

/** The longest chain of dependencies that may be built at once. Aliases and words count as links. */
export const MAX_DEPTH = 1500;

/** Applies every rule to a group of nodes that reach each other. All that they depend on is settled. */
export function settle(group: Node[], layer: Layer): void {
  const first = group[0]!;
  const cyclic = group.length > 1 || first.inputs.includes(first);
  const members = cyclic ? breakCycles(group) : group;

  // Needing a scope only ever spreads, so on a cycle this ends when a round spreads it no further.
  for (let spread = true; spread; spread &&= cyclic) {
    spread = false;
    for (const node of members) {
      if (node.registration && !node.record.scope) decideScope(node, layer);
      if (!node.needsScope && needsScope(node)) spread = node.needsScope = true;
    }
  }

  let suspect = false;
  for (const node of members) {
    checkCaptive(node, layer);
    checkDepth(node);
    node.settled = true;
    suspect ||= isSuspect(node, layer);
  }
  for (const node of members) node.suspect = suspect;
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

function inputNeedsScope(node: Node): boolean {
  for (const input of node.heldInputs) if (input.needsScope) return true;
  return false;
}

/** The scope of the provider that a node stands for, seen through words. */
function scopeBehind(node: Node): Scope {
  const passes = node.kind === "forward" || node.kind === "optional";
  return node.scope ?? (passes ? scopeBehind(node.inputs[0]!) : "transient");
}

/** Aliases and wrappers live as long as their target. Others are singletons, unless they are promoted. */
function decideScope(node: Node, layer: Layer): void {
  const { record, wraps, layer: owner } = node.registration!;
  if (record.kind === "alias") node.scope = scopeBehind(node.inputs[0]!);
  else if (owner !== layer || record.kind === "value" || record.kind === "fromScope") return;
  else if (wraps) node.scope = scopeBehind(node.inputs[0]!);
  else node.scope = record.namespace?.promotes && inputNeedsScope(node) ? "request" : "singleton";
}

function needsScope(node: Node): boolean {
  return node.scope === "request" || (node.scope !== "singleton" && inputNeedsScope(node));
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

/** A singleton that a scope registered ends with that scope, so it may hold the scope's instances. */
function checkCaptive(node: Node, layer: Layer): void {
  if (node.scope === "singleton" && !layer.inScope && inputNeedsScope(node)) {
    node.fault ??= () => faults.captive(node, pathToRequest(node.inputs));
  }
}

function checkDepth(node: Node): void {
  let below = 0;
  for (const input of node.eagerInputs) if (!input.ready && input.height > below) below = input.height;
  node.height = below + 1;
  if (below === MAX_DEPTH) node.fault ??= () => faults.tooDeep(MAX_DEPTH);
}

function isSuspect(node: Node, layer: Layer): boolean {
  if (node.fault || node.kind === "standIn" || (node.needsScope && !layer.inScope)) return true;
  for (const input of node.heldInputs) if (input.suspect && !input.ready) return true;
  return false;
}
