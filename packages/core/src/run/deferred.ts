import { within } from "../declare/dependency.js";
import type { Deferral, Node } from "../plan/node.js";
import { type Context, disposedError } from "./context.js";
import type { Consumer, Frame } from "./frame.js";
import { Pending } from "./pending.js";
import { enter } from "./resolve.js";
import { standIn } from "./stand-in.js";
import { stored } from "./store.js";
import { BUILDING } from "./walk.js";

/** The value of a `lazy`, `factory`, `current` or cyclic `forwardRef` dependency. It holds no frame. */
export function deferredValue(node: Node, { context, owner }: Frame, consumer: Consumer): unknown {
  const deferral = node.value as Deferral;
  const { dependency, namespace, holder, detail } = deferral;
  if (node.kind === "current") {
    return (detail as (context: Context, dependency: unknown) => unknown)(
      context,
      namespace ? within(namespace, dependency as object) : dependency,
    );
  }

  const build = (closer: Context | undefined, args?: unknown[]): unknown => {
    if (context.ended) throw disposedError("build a deferred dependency");
    const target = context.layer.plan.entry(dependency, namespace, args ? undefined : holder);
    // The holder may now depend on something younger than itself, which disposal must know.
    if (holder && owner && target.registration !== undefined)
      (holder.revealed ??= new Map()).set(target, holder.revealed.get(target) ?? false);
    if (owner?.duties) owner.duties.unordered = true;
    return enter(context, target, closer, false, consumer, args && { args });
  };
  // What a long-lived holder makes belongs to it, like any transient asked for directly.
  if (node.kind === "maker") return (...args: unknown[]) => build(context.scope, args);

  let built: [unknown] | undefined;
  const get = (): unknown => (built ??= [build(owner)])[0];
  if (node.kind === "lazy") return get;

  const target = node.inputs[0]!;
  const kept = target.registration && stored(target, context);
  return kept === undefined || kept === BUILDING || kept instanceof Pending
    ? standIn(get, target.kind === "class" ? target.record.target : undefined)
    : get();
}
