import { isBuildNode } from "../../plan/node.js";
import { impliedIn } from "../../registry/look-up.js";
import type { Registration } from "../../registry/registration.js";
import type { Context } from "../context.js";
import { forgetPlan } from "../state.js";
import { forget, singletonCount } from "../store.js";
import { closeInstances, type DisposalErrors } from "./close-instances.js";
import type { Owned } from "./resources.js";

/** What a container had built and owned at one moment. */
export interface Checkpoint {
  readonly singletons: number;
  readonly owned: ReadonlySet<Owned>;
}

export function checkpoint(context: Context): Checkpoint {
  return { singletons: singletonCount(), owned: new Set(context.resources?.owned) };
}

/** Undoes a failed start: closes what the container has built since the checkpoint, and gives the errors. */
export async function rollBack(context: Context, before: Checkpoint): Promise<unknown[]> {
  const { registry } = context;
  for (const outermost of [...registry.list(), ...(registry.parent ? [] : impliedIn(registry))]) {
    for (let each: Registration["wraps"] = outermost; typeof each === "object"; each = each.wraps) {
      const { node, state } = each;
      if (node?.isConstant && isBuildNode(node) && state!.builtAfter >= before.singletons)
        forget(node, context);
    }
  }
  forgetPlan(registry);

  const errors: DisposalErrors = [];
  await closeEarly(context, (owned) => isBuildNode(owned.node) && !before.owned.has(owned), errors);
  return errors.map(([, error]) => error);
}

/** Closes instances of a container and its ancestors that nobody will be given. Their disposal reports any errors. */
export function closeDiscarded(asker: Context, isChosen: (owned: Owned) => boolean): void {
  for (let context: Context | undefined = asker; context; context = context.parent) {
    if (context.resources) void closeEarly(context, isChosen, (context.resources.earlyErrors ??= []));
  }
}

/** Closes some of a container's instances while the container stays open. */
function closeEarly(
  context: Context,
  isChosen: (owned: Owned) => boolean,
  errors: DisposalErrors,
): Promise<void> | undefined {
  const { resources } = context;
  // A disposal that has got this far closes everything itself.
  if (!resources || context.hasEnded) return undefined;
  const chosen = resources.owned.filter(isChosen);
  resources.owned = resources.owned.filter((owned) => !isChosen(owned));
  const rest = closeInstances(resources, chosen, errors);
  // A disposal that comes meanwhile must wait, since these instances may depend on those that remain.
  if (rest) (resources.beforeClose ??= []).push(() => rest);
  return rest;
}
