import { type Context, openPlanOf } from "../run/context.js";
import { endsWithin } from "../run/ownership/dispose.js";
import { checkpoint } from "../run/start/roll-back.js";
import { Start } from "../run/start/start.js";
import { ownRegistry } from "./sharing.js";
import { allProviders } from "./registrations.js";

/** A disposer may wait for the very work that hangs, as a pool does for its query. The timeout must still be reported. */
const UNDO_TIMEOUT = 10_000;

/** The start that each container is in the middle of. */
const underWay = /* @__PURE__ */ new WeakMap<Context, { start: Start; outcome: Promise<void> }>();

/** Starts a container. When time is up, it is the start that is under way that fails, whichever call began it. */
export async function init(context: Context, timeout: number): Promise<void> {
  const outcome = takeTurn(context);
  if (
    timeout < Infinity &&
    !(await endsWithin(
      outcome.catch(() => {}),
      timeout,
    ))
  ) {
    underWay.get(context)?.start.giveUp(timeout);
  }
  await outcome;
}

/** Calls take turns, since the rollback of one would close what another has built on. A failure reaches them all. */
async function takeTurn(context: Context): Promise<void> {
  while (underWay.has(context)) await underWay.get(context)!.outcome;
  if (!context.hasEnded) ownRegistry(context);
  const start = new Start(context, allProviders(openPlanOf(context, "start")));
  const outcome = buildOrRollBack(context, start).finally(() => underWay.delete(context));
  underWay.set(context, { start, outcome });
  await outcome;
}

async function buildOrRollBack(context: Context, start: Start): Promise<void> {
  const rollBack = checkpoint(context);
  const [error, ...others] = await start.buildAll();
  if (!error) return;
  const undone = rollBack();
  const isStuck = error.code === "START_TIMEOUT" && !(await endsWithin(undone, UNDO_TIMEOUT));
  const suppressed = [...others, ...(isStuck ? [new Error("A disposer is still running.")] : await undone)];
  throw suppressed.length > 0 ? Object.assign(error, { suppressed }) : error;
}
