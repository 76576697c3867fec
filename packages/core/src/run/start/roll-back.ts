import { isBuildNode } from "../../plan/node.js";
import { impliedIn } from "../../registry/look-up.js";
import type { Registration } from "../../registry/registration.js";
import type { Context } from "../context.js";
import { earlyClosingsOf, prepareUndo } from "../ownership/close-early.js";
import { isPending } from "../pending.js";
import { watchSlots } from "../slots.js";
import { forget, instanceOf, singletonCount } from "../store.js";

/**
 * Notes what a container has now. The function that it gives forgets and closes what was built since, and gives
 * the errors.
 */
export function checkpoint(context: Context): () => Promise<unknown[]> {
  const singletons = singletonCount();
  const emptyNewSlots = context.scope === context ? watchSlots(context) : undefined;
  const owned = new Set(context.resources?.owned);
  const closeChosen = prepareUndo(context, earlyClosingsOf(context));

  return function rollBack() {
    forgetSingletons(context, singletons);
    emptyNewSlots?.((kept) => !isPending(kept));
    const built = new Set(
      context.resources?.owned?.filter((each) => isBuildNode(each.node) && !owned.has(each)),
    );
    return closeChosen((each) => built.has(each));
  };
}

function forgetSingletons(context: Context, builtSince: number): void {
  const { registry } = context;
  for (const outermost of [...registry.list(), ...(registry.parent ? [] : impliedIn(registry))]) {
    for (let each: Registration["wraps"] = outermost; typeof each === "object"; each = each.wraps) {
      const { node, builtAfter } = each;
      if (node?.scope !== "singleton" || !isBuildNode(node)) continue;
      if (builtAfter >= builtSince && instanceOf(node, context)) forget(node, context);
    }
  }
}
