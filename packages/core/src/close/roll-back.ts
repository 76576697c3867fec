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

  const mishaps: Mishaps = [];
  const { duties } = context;
  if (duties) {
    const built = duties.owned.filter((owned) => !before.owned.has(owned));
    duties.owned = duties.owned.filter((owned) => before.owned.has(owned));
    await disposeOf(context, duties, built, mishaps);
  }
  return mishaps.map(([, error]) => error);
}
