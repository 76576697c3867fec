import type { Token } from "../declare/token.js";
import { circular, noScope, outOfReach, tooDeep } from "../plan/faults.js";
import { lookUp } from "../plan/lookup.js";
import type { Fault, Node } from "../plan/node.js";
import { MAX_DEPTH, pathToRequest } from "../plan/rules.js";
import { findPath } from "../plan/traversal.js";
import type { Context } from "./context.js";
import { failureAlong } from "./failure.js";
import type { Frame } from "./frame.js";
import { stored } from "./store.js";

// The checks that depend on the moment: on what is already built, and on who is asking.

/**
 * Throws the first fault that building a suspect node would meet, before anything is built. Otherwise
 * gives the providers that its stand-ins will forward to.
 */
export function checkSuspect(context: Context, root: Node): Node[] {
  const isOpen = (node: Node): boolean =>
    node.suspect && !node.ready && (!node.builds || stored(node, context) === undefined);
  const trail = findPath(
    [root].filter(isOpen),
    (node) => node.heldInputs.filter(isOpen),
    (node) => !!node.fault,
  );
  if (trail) throw failureAlong(trail, explained(trail, context));

  if (root.needsScope && !context.scope) {
    const path = pathToRequest([root]);
    throw failureAlong(path, noScope(path.at(-1)!));
  }

  const companions: Node[] = [];
  const builtNow = (node: Node): Node[] =>
    (node.kind === "standIn" ? node.inputs : node.eagerInputs).filter(isOpen);
  findPath([root].filter(isOpen), builtNow, ({ kind, inputs }) => {
    if (kind === "standIn" && inputs[0]!.scope !== "transient") companions.push(inputs[0]!);
    return false;
  });
  return companions;
}

/** The fault at the end of a trail. A plan cannot know that a descendant has what it lacks, but the asker can. */
function explained(trail: Node[], { layer }: Context): Fault {
  const end = trail.at(-1)!;
  const fault = end.fault!();
  const singleton = trail.findLast((node) => node.builds && node.scope === "singleton");
  const isBelow =
    fault.code === "MISSING_PROVIDER" && !end.registration && lookUp(layer, end.value as Token, undefined);
  return singleton && isBelow ? { ...fault, fix: outOfReach(singleton, end) } : fault;
}

/** The providers that a node builds at once: itself or, for a word, those below it. */
export function providersOf(node: Node): Node[] {
  return node.registration ? [node] : node.eagerInputs.flatMap(providersOf);
}

function builtWith(node: Node): readonly Node[] {
  if (node.ready || !node.revealed) return node.eagerInputs;
  return [...node.eagerInputs, ...[...node.revealed].filter(([, eager]) => eager).map(([input]) => input)];
}

/** The providers whose constructors or factories are on the stack, in the container of `frame`. */
function beingBuilt(frame: Frame): Set<Node | undefined> {
  const nodes = new Set<Node | undefined>();
  for (let outer = frame.details?.outer; outer; outer = outer.details?.outer) {
    if (outer.context === frame.context) nodes.add(outer.node);
  }
  return nodes;
}

/**
 * Checks a call that a constructor or factory makes, through `inject()` or otherwise. It reveals a dependency
 * that the plan could not see. One that can close no cycle with any seen before is not checked again.
 */
export function checkNested(outer: Frame, frame: Frame, node: Node): void {
  const depth = (outer.details?.depth ?? 0) + 1;
  if (depth > MAX_DEPTH) throw failureAlong([], tooDeep(MAX_DEPTH));
  frame.details = { ...frame.details, outer, depth };

  const holder = outer.node;
  if (!holder || outer.context !== frame.context || holder.revealed?.get(node)) return;
  for (const provider of providersOf(node)) {
    if (holder.revealed?.get(provider)) continue;
    if (!frame.context.layer.plan.has(holder)) {
      frame.owner?.duties?.noteUse(holder, provider);
      continue;
    }
    const isSafe = !findPath([provider], builtWith, (other) => other === holder);
    if (!isSafe) refuseReentry(provider, beingBuilt(frame));
    (holder.revealed ??= new Map()).set(provider, isSafe);
  }
}

/** What earlier builds asked for need not be asked for now, so only the stack proves a cycle. */
function refuseReentry(provider: Node, open: Set<Node | undefined>): void {
  // Classes that are built by hand may build each other, as a tree does: their arguments end it.
  const cycle = findPath(
    [provider],
    (node) => node.eagerInputs,
    (node) => open.has(node) && !node.registration!.byHand,
  );
  if (cycle) throw failureAlong(cycle, circular(cycle.at(-1)!, []));
}
