import { messageOf } from "../errors.js";

import { type Context, type Duties, NO_VALUES } from "../run/context.js";
import { disposeOf, type Mishaps } from "./instances.js";

const DONE = Promise.resolve();
/** Marks a disposal that is still on the stack, and so has no promise yet. */
const STARTING = Promise.resolve();
const LONGEST_TIMER = 2 ** 31 - 1;

/** Closes a container. Every call gives the same outcome. */
export function dispose(context: Context, timeout: number): Promise<void> {
  const { duties } = context;
  if (duties === undefined) {
    release(context);
    return DONE;
  }
  if (duties.closing === STARTING) return DONE.then(() => duties.closing);
  if (duties.closing) return duties.closing;

  const mishaps: Mishaps = [];
  duties.closing = STARTING;
  const rest = close(context, duties, timeout, mishaps);
  return (duties.closing = rest || mishaps.length > 0 ? (rest ?? DONE).then(() => report(mishaps)) : DONE);
}

function report(mishaps: Mishaps): void {
  if (mishaps.length === 0) return;
  const lines = mishaps.map(([name, error]) => `\n  ${name}: ${messageOf(error)}`);
  throw new AggregateError(
    mishaps.map(([, error]) => error),
    `Disposal ran to its end, but with errors:${lines.join("")}`,
  );
}

/** Like the steps below, it gives a promise only if it has to wait, which most request scopes never do. */
function close(
  context: Context,
  duties: Duties,
  timeout: number,
  mishaps: Mishaps,
): Promise<void> | undefined {
  const isAlone = !duties.children?.size && !duties.beforeClose;
  return isAlone ? closeOwn(context, duties, mishaps) : closeInTurn(context, duties, timeout, mishaps);
}

async function closeInTurn(
  context: Context,
  duties: Duties,
  timeout: number,
  mishaps: Mishaps,
): Promise<void> {
  const requests = runningBelow(duties);
  if (requests.length > 0) await waitFor(requests, timeout);

  // Hooks may still use the container, and so give it new children.
  while (duties.children?.size || duties.beforeClose?.length) {
    for (const child of [...(duties.children ?? [])].reverse()) await closeChild(child, mishaps);
    try {
      if (!duties.children?.size) await duties.beforeClose?.pop()?.();
    } catch (error) {
      mishaps.push(["beforeClose", error]);
    }
  }
  await closeOwn(context, duties, mishaps);
}

function closeOwn(context: Context, duties: Duties, mishaps: Mishaps): Promise<void> | undefined {
  context.closed = true;
  if (!context.parent) context.layer.forgetPlan();
  const rest = disposeOf(context, duties, duties.owned, mishaps);
  if (rest) return rest.then(() => finish(context, duties));
  finish(context, duties);
  return undefined;
}

async function closeChild(child: Context, mishaps: Mishaps): Promise<void> {
  const { duties } = child;
  if (!duties) return;
  // The errors of a disposal that somebody else began are theirs to see.
  if (duties.closing) await duties.closing.catch(() => {});
  else {
    duties.closing = STARTING;
    await (duties.closing = close(child, duties, 0, mishaps) ?? DONE);
  }
}

function runningBelow({ children }: Duties): Duties[] {
  return [...(children ?? [])].flatMap(({ duties }) => (duties!.waiters ? [duties!] : runningBelow(duties!)));
}

async function waitFor(requests: Duties[], timeout: number): Promise<void> {
  let timer;
  await Promise.race([
    Promise.all(requests.map(({ waiters }) => new Promise<void>((ended) => waiters!.push(ended)))),
    new Promise((expired) => (timer = setTimeout(expired, Math.min(timeout, LONGEST_TIMER)))),
  ]);
  clearTimeout(timer);
}

/** Lets go of what a container holds, since timers and async contexts may keep the container itself. */
function release(context: Context): void {
  context.closed = true;
  context.values = NO_VALUES;
  context.pages = undefined;
  if (context.layer.sharing === undefined) context.layer.clear();
}

function finish(context: Context, duties: Duties): void {
  release(context);
  duties.uses = undefined;
  duties.waiters?.forEach((ended) => ended());
  detach(context);
}

/** Takes a context off its parent's list, and the parent off the next if that was all it had to do. */
function detach(context: Context): void {
  const { parent } = context;
  const duties = parent?.duties;
  if (!duties?.children?.delete(context) || !parent!.parent) return;
  if (
    duties.children.size === 0 &&
    duties.owned.length === 0 &&
    !(duties.waiters ?? duties.beforeClose ?? duties.closing)
  ) {
    parent!.duties = undefined;
    detach(parent!);
  }
}
