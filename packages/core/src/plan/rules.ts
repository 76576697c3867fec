import type { Scope } from "../declare/scope.js";
import type { Registry } from "../registry/registry.js";
import type { Fault } from "./fault.js";
import {
  declaredCountOf,
  eagerInputsOf,
  heldInputsOf,
  isBuildNode,
  isDeferred,
  type Node,
  passesOn,
} from "./node.js";
import { findPath, forEachComponent } from "./traversal.js";

/** The longest chain of dependencies that may be built at once. Aliases and modifiers count as links. */
export const MAX_DEPTH = 1500;

/** Applies every rule to a node that is on no cycle. All that it depends on has been checked. */
export function checkNode(node: Node, registry: Registry): void {
  const holdsScoped = inputNeedsScope(node);
  decideScope(node, registry, holdsScoped);
  findFaults(node, registry, holdsScoped);
}

/** Applies every rule to nodes that all reach each other. All else that they depend on has been checked. */
export function checkCycle(group: Node[], registry: Registry): void {
  const members = breakCycles(group);
  // Needing a scope only ever spreads, so this ends when a round spreads it no further.
  for (let count = -1, before = -2; count > before;) {
    for (const node of members) decideScope(node, registry, inputNeedsScope(node));
    [before, count] = [count, members.reduce((sum, node) => sum + +node.needsScope + +node.promotes, 0)];
  }
  for (const node of members) findFaults(node, registry, inputNeedsScope(node));
  for (const flag of ["needsCheck", "reachesFault", "reachesStandIn"] as const) {
    if (members.some((node) => node[flag])) for (const node of members) node[flag] = true;
  }
}

/**
 * Turns each `forwardRef` that lies on a cycle into a stand-in, and marks the cycles that remain.
 * Gives the members with dependencies before their consumers.
 */
function breakCycles(group: Node[]): Node[] {
  const inGroup = new Set(group);
  const next = (node: Node): Node[] => eagerInputsOf(node).filter((input) => inGroup.has(input));

  // A ring of aliases has no instance for a stand-in to forward to.
  const inRingOfAliases = new Set<Node>();
  forEachComponent(
    group,
    (node) => (isBuildNode(node) ? [] : next(node)),
    (ring) => {
      if (ring.length > 1) for (const node of ring) inRingOfAliases.add(node);
    },
  );
  forEachComponent(group, next, (cycle) => {
    if (cycle.length === 1) return;
    for (const node of cycle)
      if (node.kind === "forward" && !inRingOfAliases.has(node)) node.kind = "standIn";
  });

  const ordered: Node[] = [];
  forEachComponent(group, next, (cycle) => {
    for (const node of cycle) ordered.push(node);
    if (cycle.length === 1 && !next(cycle[0]!).includes(cycle[0]!)) return;
    // Every member carries the fault, so the path runs round the cycle from wherever it is entered.
    const fault: Fault = { kind: "cycle", members: new Set(cycle) };
    for (const node of cycle) node.fault = fault;
  });
  return ordered;
}

function inputNeedsScope(node: Node): boolean {
  const inputs = heldInputsOf(node);
  for (let index = 0; index < inputs.length; index++) if (inputs[index]!.needsScope) return true;
  return false;
}

/** The scope of the provider that a node stands for, seen through modifiers. That of a choice is the shortest in it. */
export function scopeBehind(node: Node): Scope {
  if (node.kind === "choice") {
    const scopes = node.inputs.map(scopeBehind);
    return scopes.includes("transient") ? "transient" : scopes.includes("request") ? "request" : "singleton";
  }
  return node.scope ?? (!node.registration && passesOn(node) ? scopeBehind(node.inputs[0]!) : "transient");
}

function asksForConsumer(node: Node): boolean {
  if (node.kind === "group" || node.kind === "choice")
    return !!node.holder && node.inputs.some((input) => input.asksForConsumer);
  return (node.kind === "alias" || node.kind === "optional" ? node.inputs[0]! : node).kind === "consumer";
}

/**
 * Where no scope is stated, aliases and wrappers live as long as their target, and other providers are
 * singletons unless they are promoted. An ancestor's provider has had that decided by the ancestor.
 */
function decideScope(node: Node, registry: Registry, holdsScoped: boolean): void {
  const isPromoted =
    holdsScoped && node.inputs.slice(0, declaredCountOf(node)).some((input) => input.promotes);
  if (node.registration && !node.record.scope) {
    const isOwn = isBuildNode(node) && node.registration.registry === registry;
    if (node.kind === "alias" || (isOwn && node.registration.wraps))
      node.scope = scopeBehind(node.inputs[0]!);
    else if (isOwn) node.scope = isPromoted && node.record.namespace?.promotes ? "request" : "singleton";
  }
  node.needsScope ||= node.scope === "request" || (holdsScoped && node.scope !== "singleton");
  node.promotes ||= node.scope === "request" || (isPromoted && node.scope !== "singleton");
}

/** The way from a node that needs a scope to the request-scoped provider that is the reason. */
export function pathToRequest(starts: readonly Node[]): Node[] {
  const needingScope = (nodes: readonly Node[]): Node[] => nodes.filter((node) => node.needsScope);
  return findPath(
    needingScope(starts),
    (node) => needingScope(heldInputsOf(node)),
    (node) => node.scope === "request" && node.kind !== "alias",
  )!;
}

/** Marks a captive dependency or a chain that is too deep, and sums up what lies below the node. */
function findFaults(node: Node, registry: Registry, holdsScoped: boolean): void {
  const { inputs, kind } = node;
  let heightBelow = 0;
  let needsCheck = node.needsScope && !registry.inScope;
  let reachesFault = false;
  let reachesStandIn = kind === "standIn";
  for (let index = 0; index < inputs.length; index++) {
    const input = inputs[index]!;
    reachesFault ||= input.reachesFault;
    if (input.isConstant || kind === "detached") continue;
    needsCheck ||= input.needsCheck;
    reachesStandIn ||= input.reachesStandIn;
    if (input.height > heightBelow && !isDeferred(node)) heightBelow = input.height;
  }

  // A singleton that a scope registered ends with that scope, so it may hold the scope's instances.
  if (holdsScoped && node.scope === "singleton" && !registry.inScope) node.fault ??= { kind: "captive" };
  if (heightBelow === MAX_DEPTH) node.fault ??= { kind: "tooDeep" };
  node.height = heightBelow + 1;
  node.needsCheck = needsCheck || node.fault !== undefined;
  node.reachesFault = reachesFault || node.fault !== undefined;
  node.reachesStandIn = reachesStandIn;
  node.isChecked = true;
  if (kind !== "class" && kind !== "factory") node.asksForConsumer = asksForConsumer(node);
}
