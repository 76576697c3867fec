import { checkpoint, rollBack } from "../run/ownership/roll-back.js";
import { type Context, openPlanOf } from "../run/context.js";
import { allProviders } from "./registrations.js";
import { buildAll, singletonsToBuild } from "../run/start.js";

const underWay = new WeakMap<Context, Promise<void>>();

/**
 * Starts a container. Calls take turns, since the rollback of one would close what another has built on.
 * A failure reaches those that are waiting.
 */
export async function init(context: Context): Promise<void> {
  while (underWay.has(context)) await underWay.get(context);
  const attempt = buildOrRollBack(context).finally(() => underWay.delete(context));
  underWay.set(context, attempt);
  await attempt;
}

async function buildOrRollBack(context: Context): Promise<void> {
  const singletons = singletonsToBuild(allProviders(openPlanOf(context, "start")));
  const before = checkpoint(context);
  const [error, ...others] = await buildAll(context, singletons);
  if (!error) return;
  const suppressed = [...others, ...(await rollBack(context, before))];
  throw suppressed.length > 0 ? Object.assign(error, { suppressed }) : error;
}
