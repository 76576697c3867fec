import { type BuildNode, isBuildNode, type Node } from "../plan/node.js";
import { findPath, forEachReachable } from "../plan/traversal.js";
import { impliedIn, visibleIn } from "../registry/look-up.js";
import type { Context } from "./context.js";
import { type Failure, failureAt } from "./failure.js";
import { extrasOf, Frame, type OpenStandIn, outermostOf, running } from "./frame.js";
import { askedForWhileBuilt, builtWith } from "./node-state.js";
import { closeDiscarded } from "./ownership/close-early.js";
import { isPending, Pending, valueOf, whenDone, cannotWait } from "./pending.js";
import { forget, instanceOf, registrationIn, keptFor } from "./store.js";
import { walk } from "./walk.js";

// The members of a `forwardRef` cycle stand or fall together. A stand-in is open until its target is built.
// The outermost call builds those targets before it returns, and if it fails, whatever holds an open
// stand-in is discarded.

/** The cycles that are waiting for an async member, by the outcome of the call that is building them. */
const unfinished = new Map<Pending, OpenStandIn[]>();

/** Builds the targets of an outermost call's stand-ins, and gives its outcome for when they are all done. */
export function finishCycles(
  node: Node,
  frame: Frame,
  outcome: unknown,
  earlier: OpenStandIn[] = [],
): unknown {
  const extras = extrasOf(frame);
  const standIns = extras.standIns ?? [];
  const outcomes = [outcome];
  const caller = running.frame;
  try {
    // Building a target may add to the list.
    for (const { target, context } of standIns) {
      // An async target starts even for a caller that cannot wait, so that the cycle still comes to an end.
      const own = (running.frame = new Frame(context, context.scope, true));
      own.outermost = frame;
      if (!context.hasEnded) outcomes.push(walk(target, own, undefined));
    }
  } catch (thrown) {
    const failure = thrown as Failure;
    if (!frame.canWait || !outcomes.some(isPending)) {
      discardHolders([...earlier, ...standIns], frame.context);
      throw failure;
    }
    outcomes.push(Pending.failed(node, frame, failure));
  } finally {
    running.frame = caller;
    extras.standIns = undefined;
  }
  const first = outcomes.find(isPending);
  const all = [...earlier, ...standIns];
  if (!first) {
    for (const { bind } of all) bind();
    return outcome;
  }

  const pending = Pending.afterAll(outcomes, node, frame, () => {
    const failed = outcomes.find((each) => isPending(each) && each.failure);
    if (!failed) return finishCycles(node, frame, valueOf(outcome), all);
    discardHolders(all, frame.context);
    return failed;
  });
  unfinished.set(pending, all);
  pending.onDone(() => unfinished.delete(pending));
  if (frame.canWait) return pending;
  throw failureAt(first.node, cannotWait(first.node, first));
}

/** Discards what a failed call built on the stand-ins that it handed out, those from position `from` on. */
export function abandonCycles(frame: Frame, from: number): void {
  const standIns = outermostOf(frame).extras?.standIns;
  if (!standIns) return;
  // A target that was open before the call is still its caller's to finish.
  const isCallers = ({ target }: OpenStandIn): boolean => standIns.some((other) => other.target === target);
  const own = standIns.splice(from).filter((standIn) => !isCallers(standIn));
  discardHolders(own, frame.context);
}

/** What other calls are still building of the cycles below a node. A caller that can wait must wait for those too. */
export function unfinishedCyclesBelow(node: Node, frame: Frame): Pending[] | undefined {
  if (unfinished.size === 0) return undefined;
  const reaches = (start: Node, isGoal: (node: Node) => boolean): boolean =>
    !!findPath([start], ({ inputs }) => inputs, isGoal);
  const concernsUs = ({ target, context }: OpenStandIn): boolean =>
    (target.scope === "singleton" || context.scope === frame.context.scope) &&
    reaches(node, (other) => other === target) &&
    // A member that has the container may itself be the caller, and would then wait for ever.
    !reaches(target, ({ kind }) => kind === "container");
  const found = [...unfinished].filter(
    ([pending, standIns]) => pending.frame !== frame && standIns.some(concernsUs),
  );
  return found.length > 0 ? found.map(([pending]) => pending) : undefined;
}

/** What an instance has references to. A built singleton has no eager inputs left, but still holds what they gave. */
function heldBy(node: Node): readonly Node[] {
  return node.kind === "standIn" || node.isConstant
    ? [...node.inputs, ...askedForWhileBuilt(node)]
    : builtWith(node);
}

/** The kept providers in a container's view that hold any of the targets, however indirectly. */
function holdersOf(targets: Node[], { registry, plan }: Context): BuildNode[] {
  const providers = [...visibleIn(registry), ...impliedIn(registry)].map((each) =>
    plan.check(plan.nodeOf(each)),
  );
  const holders = new Map<Node, Node[]>();
  forEachReachable<Node>([...providers, ...targets], heldBy, (node) => {
    for (const held of heldBy(node)) holders.set(held, [...(holders.get(held) ?? []), node]);
  });
  const found: BuildNode[] = [];
  forEachReachable(
    targets,
    (node) => holders.get(node) ?? [],
    (node) => {
      if (isBuildNode(node) && node.scope !== "transient") found.push(node);
    },
  );
  return found;
}

/** Forgets and closes every instance that holds a stand-in whose target was never built. */
function discardHolders(standIns: OpenStandIn[], asker: Context): void {
  const open = standIns.filter(({ target, context }) => !context.hasEnded && !instanceOf(target, context));
  if (open.length === 0) return;
  const targets = open.map(({ target }) => target);
  const contexts = [...new Set([asker, ...open.map(({ context }) => context)])].filter(
    ({ hasEnded }) => !hasEnded,
  );
  const holders = contexts.flatMap((context) =>
    holdersOf(targets, context).map((node) => ({ node, context })),
  );

  // What is still being built holds them too, and may yet finish the cycle.
  const busy = holders.map(({ node, context }) => keptFor(node, context)).filter(isPending);
  if (busy.length > 0) return void whenDone(busy).then(() => discardHolders(standIns, asker));

  const isNew = (node: BuildNode, context: Context): boolean =>
    node.scope !== "singleton" || registrationIn(node, context).builtAfter >= standIns[0]!.singletonsBefore;
  const discarded = new Set<unknown>();
  for (const { node, context } of holders) {
    if (!instanceOf(node, context) || !isNew(node, context)) continue;
    discarded.add(node.registration);
    forget(node, context);
  }
  for (const context of contexts)
    closeDiscarded(context, ({ node, singleton }) => discarded.has((singleton ?? node).registration));
}
