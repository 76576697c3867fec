import {
  type BuildNode,
  eagerInputsOf,
  isBuildNode,
  type LaterNode,
  type Node,
  type ProviderNode,
  providersOf,
} from "../../plan/node.js";
import { planOf } from "../../plan/plan.js";
import { standInUsedEarly } from "../../report/explanations.js";
import { type Context, ENTER, openPlanOf } from "../context.js";
import { announceInjection } from "../events.js";
import { errorOf, failureAlong, failureOf, trailOf } from "../failure.js";
import { type Consumer, extrasOf, Frame, outermostOf, running } from "../frame.js";
import { stateOf } from "../state.js";
import { instanceOf, singletonCount } from "../store.js";
import { standIn } from "./stand-in.js";

// The values of dependencies that are built after their holder. None of them holds on to the frame.

/** The value of `lazy()`, `factory()`, or a `forwardRef` on a cycle. */
export function laterValue(node: LaterNode, frame: Frame, consumer: Consumer): unknown {
  const { context, owner } = frame;
  const { dependency, namespace, holder } = node.request;
  const build = (closer: Context | undefined, args?: unknown[]): unknown => {
    const target = openPlanOf(context, "build a deferred dependency").nodeFor(dependency, namespace, holder);
    if (holder && owner) noteLateUse(holder, target, context, owner);
    const own = new Frame(context, closer, false);
    own.consumer = consumer;
    if (args) extrasOf(own).args = args;
    const value = context.container[ENTER](target, own);
    if (holder) announceInjection(context.registry, holder, target, value);
    return value;
  };
  // What a long-lived holder makes is the caller's, like any transient asked for directly.
  if (node.kind === "creator") return (...args: unknown[]) => build(context.scope, args);

  let built: [unknown] | undefined;
  // What a singleton keeps is built outside any request, as the singleton was.
  const isLongLived = owner !== undefined && !owner.scope;
  const get = (): unknown =>
    (built ??= [
      isLongLived && running.inRequest?.() ? running.detach!(() => build(owner)) : build(owner),
    ])[0];
  if (node.kind === "lazy") return get;

  const target = node.inputs[0]!;
  const existing = instanceOf(target, context);
  if (existing) return existing.instance;
  noteStandIn(target, frame);
  return standIn(explainingEarlyUse(get, target), target.kind === "class" ? target.record.class : undefined);
}

/** The kept providers that a node gives, seen through aliases and modifiers. */
function keptBehind(node: Node): BuildNode[] {
  if (!isBuildNode(node)) return eagerInputsOf(node).flatMap(keptBehind);
  return node.scope === "transient" ? [] : [node];
}

/** Leaves it to the outermost call to build what a stand-in forwards to. */
function noteStandIn(forwardsTo: Node, frame: Frame): void {
  const outermost = outermostOf(frame);
  // A call that goes on in the background cannot make its synchronous caller wait.
  if (frame.canWait && !outermost.canWait && frame.extras?.caller) return;
  for (const target of keptBehind(forwardsTo)) {
    (extrasOf(outermost).standIns ??= []).push({
      target,
      context: frame.context,
      singletonsBefore: singletonCount(),
    });
  }
}

function explainingEarlyUse(get: () => unknown, target: Node): () => unknown {
  return () => {
    try {
      return get();
    } catch (thrown) {
      const [failure, reader] = [failureOf(thrown), running.frame?.node];
      if (!reader || failure?.explanation.code !== "CIRCULAR_DEPENDENCY") throw thrown;
      const explanation = standInUsedEarly(reader, providersOf(target)[0] ?? target, failure.explanation);
      throw errorOf(failureAlong(trailOf(failure), explanation));
    }
  };
}

/** The holder may now depend on something younger than itself, which disposal must know. */
function noteLateUse(holder: ProviderNode, target: Node, { registry }: Context, owner: Context): void {
  for (const provider of providersOf(target)) {
    owner.resources?.noteLateUse(holder, provider);
    if (!holder.state?.askedFor?.has(provider) && planOf(registry).has(holder))
      (stateOf(holder).askedFor ??= new Map()).set(provider, false);
  }
}
