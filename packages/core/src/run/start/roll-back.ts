import { isBuildNode } from "../../plan/node.js";
import { impliedIn } from "../../registry/look-up.js";
import type { Registration } from "../../registry/registration.js";
import type { Context } from "../context.js";
import { earlyClosingsOf, prepareUndo } from "../ownership/close-early.js";
import { forget, singletonCount } from "../store.js";

/** Notes what a container has now. The function that it gives closes what was built since, and gives the errors. */
export function checkpoint(context: Context): () => Promise<unknown[]> {
  const singletons = singletonCount();
  const owned = new Set(context.resources?.owned);
  const closeChosen = prepareUndo(context, earlyClosingsOf(context));

  return function rollBack() {
    forgetSingletons(context, singletons);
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
      if (node?.isConstant && isBuildNode(node) && builtAfter >= builtSince) forget(node, context);
    }
  }
}
