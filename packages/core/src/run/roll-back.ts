import { isBuildNode } from "../plan/node.js";
import { discardPlan } from "../plan/plan.js";
import { impliedIn } from "../registry/look-up.js";
import type { Registration } from "../registry/registration.js";
import type { Context } from "./context.js";
import { closeEarly } from "./ownership/close-early.js";
import { forget, singletonCount } from "./store.js";

/** Notes what a container has now. The function that it gives closes what was built since, and gives the errors. */
export function checkpoint(context: Context): () => Promise<unknown[]> {
  const singletons = singletonCount();
  const owned = new Set(context.resources?.owned);
  const closings = new Set(context.resources?.early?.running);
  const errorCount = context.resources?.early?.errors.length ?? 0;

  return async function rollBack() {
    forgetSingletons(context, singletons);
    // The transients of a singleton that failed are being closed already, and may need what is closed next.
    const begun = [...(context.resources?.early?.running ?? [])].filter((each) => !closings.has(each));
    const built = new Set(
      context.resources?.owned?.filter((each) => isBuildNode(each.node) && !owned.has(each)),
    );
    if (begun.length > 0) await Promise.all(begun);
    await closeEarly(context, (each) => built.has(each));
    return context.resources?.early?.errors.splice(errorCount).map(([, error]) => error) ?? [];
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
  discardPlan(registry);
}
