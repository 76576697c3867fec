import { type Dependency, within } from "../../declare/dependency.js";
import {
  type CurrentNode,
  type LaterNode,
  type Node,
  type ProviderNode,
  providersOf,
} from "../../plan/node.js";
import { planOf } from "../../plan/plan.js";
import { type Context, ENTER, openPlanOf } from "../context.js";
import { announceInjection } from "../events.js";
import { type Consumer, extrasOf, Frame, running } from "../frame.js";
import { sharedViewOf } from "../shared-context.js";
import { stateOf } from "../state.js";
import { instanceOf } from "../store.js";
import { standIn } from "./stand-in.js";

// The values of dependencies that are built after their holder. None of them holds on to the frame.

/** The value of `current()`. */
export function currentGetter({ request, makeGetter }: CurrentNode, { context }: Frame): unknown {
  const dependency = request.dependency as Dependency;
  return makeGetter(
    sharedViewOf(context),
    request.namespace ? within(request.namespace, dependency) : dependency,
  );
}

/** The value of `lazy()`, `factory()`, or a `forwardRef` on a cycle. */
export function laterValue(node: LaterNode, { context, owner }: Frame, consumer: Consumer): unknown {
  const { dependency, namespace, holder } = node.request;
  const build = (closer: Context | undefined, args?: unknown[]): unknown => {
    const target = openPlanOf(context, "build a deferred dependency").nodeFor(dependency, namespace, holder);
    if (holder && owner) noteLateUse(holder, target, context, owner);
    const frame = new Frame(context, closer, false);
    frame.consumer = consumer;
    if (args) extrasOf(frame).args = args;
    const value = context.container[ENTER](target, frame);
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
  return existing
    ? existing.instance
    : standIn(get, target.kind === "class" ? target.record.class : undefined);
}

/** The holder may now depend on something younger than itself, which disposal must know. */
function noteLateUse(holder: ProviderNode, target: Node, { registry }: Context, owner: Context): void {
  for (const provider of providersOf(target)) {
    owner.resources?.noteLateUse(holder, provider);
    if (!holder.state?.askedFor?.has(provider) && planOf(registry).has(holder))
      (stateOf(holder).askedFor ??= new Map()).set(provider, false);
  }
}
