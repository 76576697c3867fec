import type { Registration } from "../plan/registration.js";
import type { Context, Owned } from "../run/context.js";
import { buildCount, forget } from "../run/store.js";
import { disposeOf, type Mishaps } from "./instances.js";

/** What a container had built and owned at one moment. */
export interface Checkpoint {
  readonly builds: number;
  readonly owned: ReadonlySet<Owned>;
}

export function checkpoint(context: Context): Checkpoint {
  return { builds: buildCount(), owned: new Set(context.duties?.owned) };
}

/** Undoes a failed start: closes what the container has built since the checkpoint, and gives the errors. */
export async function rollBack(context: Context, before: Checkpoint): Promise<unknown[]> {
  for (const outermost of context.layer.list()) {
    for (let each: Registration["wraps"] = outermost; typeof each === "object"; each = each.wraps) {
      if (each.builtBy && each.builtAfter >= before.builds) forget(each);
    }
  }
  context.layer.forgetPlan();

  const { duties } = context;
  // A disposal that has got this far closes everything itself.
  if (!duties || context.ended) return [];
  const isNew = (owned: Owned): boolean => owned.node.builds && !before.owned.has(owned);
  const built = duties.owned.filter(isNew);
  duties.owned = duties.owned.filter((owned) => !isNew(owned));

  const mishaps: Mishaps = [];
  const rest = disposeOf(context, duties, built, mishaps);
  // One that comes meanwhile must wait, since these instances may depend on those that remain.
  if (rest) (duties.beforeClose ??= []).push(() => rest);
  await rest;
  return mishaps.map(([, error]) => error);
}
