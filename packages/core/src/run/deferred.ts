import { type Dependency, within } from "../declare/dependency.js";
import { announceInjection } from "../plan/events.js";
import type { Deferral, Node } from "../plan/node.js";
import { providersOf } from "./checks.js";
import { type Context, disposedError } from "./context.js";
import { type Consumer, type Frame, newFrame, running } from "./frame.js";
import { enter } from "./resolve.js";
import { standIn } from "./stand-in.js";
import { instanceOf } from "./store.js";

/** What `current` carries: it makes the getter, given the holder's container and what to ask for. */
export type CurrentGetter = (holder: Context, dependency: Dependency) => () => unknown;

/** The value of a `lazy`, `factory`, `current` or cyclic `forwardRef` dependency. It holds no frame. */
export function deferredValue(node: Node, { context, owner }: Frame, consumer: Consumer): unknown {
  const { dependency, namespace, holder, detail } = node.value as Deferral;
  if (node.kind === "current") {
    return (detail as CurrentGetter)(context, namespace ? within(namespace, dependency) : dependency);
  }

  const build = (closer: Context | undefined, args?: unknown[]): unknown => {
    if (context.ended) throw disposedError("build a deferred dependency");
    const target = context.layer.plan.entry(dependency, namespace, holder);
    if (holder && owner) noteLateUse(holder, target, context, owner);
    const value = enter(target, newFrame(context, closer, false, consumer, args && { args }));
    if (holder) announceInjection(context.layer, holder, target, value);
    return value;
  };
  // What a long-lived holder makes is the caller's, like any transient asked for directly.
  if (node.kind === "maker") return (...args: unknown[]) => build(context.scope, args);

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
  return existing ? existing.instance : standIn(get, target.kind === "class" && target.record.target);
}

/** The holder may now depend on something younger than itself, which disposal must know. */
function noteLateUse(holder: Node, target: Node, { layer }: Context, owner: Context): void {
  for (const provider of providersOf(target)) {
    owner.duties?.noteUse(holder, provider);
    if (!holder.revealed?.has(provider) && layer.plan.has(holder))
      (holder.revealed ??= new Map()).set(provider, false);
  }
}
