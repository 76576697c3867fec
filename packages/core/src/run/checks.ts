import { circular, noScope, tooDeep } from "../plan/faults.js";
import type { Node } from "../plan/node.js";
import { MAX_DEPTH, pathToRequest } from "../plan/rules.js";
import { findPath } from "../plan/traversal.js";
import type { Context } from "./context.js";
import { failureAlong } from "./failure.js";
import type { Frame, FrameDetails } from "./frame.js";
import { stored } from "./store.js";

// The checks that depend on the moment: on what is already built, and on who is asking.

/**
 * Throws the first fault that building a suspect node would meet, before anything is built. Otherwise
 * gives the providers that its stand-ins will forward to.
 */
export function checkSuspect(context: Context, root: Node): Node[] {
  const isUnbuilt = (node: Node): boolean => !node.ready && !(node.registration && stored(node, context));
  const companions: Node[] = [];
  const trail = findPath(
    [root].filter(isUnbuilt),
    (node) => node.heldInputs.filter((input) => input.suspect && isUnbuilt(input)),
    (node, path) => {
      const target =
        node.kind === "standIn" &&
        path.every((step) => step === node || step.kind === "standIn" || step.eagerInputs.length > 0) &&
        node.inputs[0]!;
      if (target && target.scope !== "transient") companions.push(target);
      return node.fault !== undefined;
    },
  );
  if (trail) throw failureAlong(trail, trail.at(-1)!.fault!());

  if (root.needsScope && !context.scope) {
    const path = pathToRequest([root]);
    throw failureAlong(path, noScope(path.at(-1)!));
  }
  return companions;
}

/** The providers that a node builds at once: itself or, for a word, those below it. */
export function providersOf(node: Node): Node[] {
  return node.registration ? [node] : node.eagerInputs.flatMap(providersOf);
}

function builtWith(node: Node): readonly Node[] {
  if (node.ready || !node.revealed) return node.eagerInputs;
  return [...node.eagerInputs, ...[...node.revealed].filter(([, eager]) => eager).map(([input]) => input)];
}

/**
 * Checks a call that a constructor or factory makes, through `inject()` or otherwise. It reveals a dependency
 * that the plan could not see, which is checked for a cycle the first time and then remembered.
 */
export function checkNested(
  outer: Frame,
  context: Context,
  node: Node,
  details: FrameDetails | undefined,
): FrameDetails {
  const depth = (outer.details?.depth ?? 0) + 1;
  if (depth > MAX_DEPTH) throw failureAlong([], tooDeep(MAX_DEPTH));

  const holder = outer.node;
  if (holder && outer.context === context && !holder.revealed?.get(node)) {
    for (const provider of providersOf(node)) {
      if (holder.revealed?.get(provider)) continue;
      const cycle = findPath([provider], builtWith, (other) => other === holder);
      // Classes that are built by hand may build each other, as a tree does: their arguments end it.
      if (cycle?.some(({ registration }) => registration && !registration.byHand)) {
        throw failureAlong(cycle, circular(holder, []));
      }
      (holder.revealed ??= new Map()).set(provider, true);
    }
  }
  return { ...details, depth };
}
