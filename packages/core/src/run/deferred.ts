import {
  type BuildNode,
  eagerInputsOf,
  isBuildNode,
  type LaterNode,
  type Node,
  type ProviderNode,
  providersOf,
} from "../plan/node.js";
import { standInUsedEarly } from "../report/explanations.js";
import { chosenBranch, instanceBehind } from "./choices.js";
import { type Context, openPlanOf } from "./context.js";
import { announceInjection } from "./events.js";
import { errorOf, failureAlong, failureOf, trailOf } from "./failure.js";
import { type Consumer, extrasOf, Frame, outermostOf, type Reentry, running } from "./frame.js";
import { noteUse } from "./node-state.js";
import { standIn } from "./stand-in.js";
import { instanceOf, singletonCount } from "./store.js";

// The values of dependencies that are built after their holder. None of them holds on to the frame.

/** The value of `lazy()`, `factory()`, or a `forwardRef` on a cycle. */
export function laterValue(node: LaterNode, frame: Frame, consumer: Consumer): unknown {
  const { context, owner, singleton } = frame;
  const { dependency, namespace, holder } = node.request;
  const build = (closer: Context | undefined, args?: unknown[]): unknown => {
    const target = openPlanOf(context, "build a deferred dependency").nodeFor(dependency, namespace, holder);
    if (holder && owner) noteLateUse(holder, target, context, owner);
    const own = new Frame(context, closer, false);
    own.consumer = consumer;
    if (args) extrasOf(own).args = args;
    else own.singleton = singleton;
    const value = (context.container as Reentry)["~enter"](target, own);
    if (holder) announceInjection(context, holder, target, value);
    return value;
  };
  // What a long-lived holder makes is the caller's, like any transient asked for directly.
  if (node.kind === "creator") return (...args: unknown[]) => build(context.scope, args);

  // What a singleton keeps is built outside any request, as the singleton was.
  const isLongLived = owner !== undefined && !owner.scope;
  const buildForHolder = (): unknown =>
    isLongLived && running.inRequest?.() ? running.detach!(() => build(owner)) : build(owner);
  return node.kind === "lazy" ? once(buildForHolder) : cycleValue(node, frame, buildForHolder);
}

function once(make: () => unknown): () => unknown {
  let made: [unknown] | undefined;
  return () => (made ??= [make()])[0];
}

/** The instance if it is built. Otherwise a stand-in for the one that this plan builds, whatever changes later. */
function cycleValue({ inputs, request }: LaterNode, frame: Frame, build: () => unknown): unknown {
  const { context } = frame;
  const target = inputs[0]!;
  let partner = instanceOf(target, context);
  if (partner) return partner.instance;

  const bind = (): void => void (partner ??= instanceBehind(target, context));
  const get = once(() => {
    bind();
    if (!partner) return buildExplainingEarlyUse(build, target);
    if (request.holder) announceInjection(context, request.holder, target, partner.instance);
    return partner.instance;
  });
  noteStandIn(target, frame, bind);
  return standIn(get, target.kind === "class" ? target.record.class : undefined);
}

/** The kept providers that a node gives, seen through aliases and modifiers. */
function keptBehind(node: Node, context: Context): BuildNode[] {
  if (isBuildNode(node)) return node.scope === "transient" ? [] : [node];
  if (node.kind !== "choice") return eagerInputsOf(node).flatMap((input) => keptBehind(input, context));
  const branch = chosenBranch(node, context);
  return branch ? keptBehind(branch, context) : [];
}

/** Leaves it to the outermost call to build what a stand-in forwards to. */
function noteStandIn(forwardsTo: Node, frame: Frame, bind: () => void): void {
  const outermost = outermostOf(frame);
  // A call that goes on in the background cannot make its synchronous caller wait.
  if (frame.canWait && !outermost.canWait && frame.extras?.caller) return;
  for (const target of keptBehind(forwardsTo, frame.context)) {
    (extrasOf(outermost).standIns ??= []).push({
      target,
      context: frame.context,
      singletonsBefore: singletonCount(),
      bind,
    });
  }
}

function buildExplainingEarlyUse(build: () => unknown, target: Node): unknown {
  try {
    return build();
  } catch (thrown) {
    const [failure, reader] = [failureOf(thrown), running.frame?.node];
    if (!reader || failure?.explanation.code !== "CIRCULAR_DEPENDENCY") throw thrown;
    const explanation = standInUsedEarly(reader, providersOf(target)[0] ?? target, failure.explanation);
    throw errorOf(failureAlong(trailOf(failure), explanation));
  }
}

/** The holder may now depend on something younger than itself, which disposal must know. */
function noteLateUse(holder: ProviderNode, target: Node, context: Context, owner: Context): void {
  for (const provider of providersOf(target)) {
    owner.resources?.noteLateUse(holder, provider);
    if (!holder.state?.askedFor?.has(provider) && context.plan.has(holder)) noteUse(holder, provider, false);
  }
}
