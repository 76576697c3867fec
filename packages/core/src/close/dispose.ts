import { messageOf } from "../errors.js";
import { emit, hears, instanceEvent } from "../plan/events.js";
import { providerName } from "../plan/faults.js";
import { type Context, type Duties, NO_VALUES, type Owned } from "../run/context.js";
import { sortByDependency } from "./order.js";

const DONE = Promise.resolve();
const LONGEST_TIMER = 2 ** 31 - 1;

/** What went wrong in a disposal, each with the name of who it was. */
export type Mishaps = [name: string, error: unknown][];

/** Closes a container. Every call gives the same outcome. */
export function dispose(context: Context, timeout: number): Promise<void> {
  const { duties } = context;
  if (duties === undefined) {
    release(context);
    return DONE;
  }
  if (duties.closing) return duties.closing;
  if (!duties.children?.size && duties.owned.length === 0 && !duties.beforeClose) {
    finish(context, duties);
    return (duties.closing = DONE);
  }

  const mishaps: Mishaps = [];
  // Disposers that run before `close` first waits must already find the container closing.
  let follow!: (outcome: Promise<void>) => void;
  duties.closing = new Promise((resolve) => (follow = resolve));
  follow(
    close(context, duties, timeout, mishaps).then(() => {
      if (mishaps.length === 0) return;
      const lines = mishaps.map(([name, error]) => `\n  ${name}: ${messageOf(error)}`);
      throw new AggregateError(
        mishaps.map(([, error]) => error),
        `Disposal ran to its end, but with errors:${lines.join("")}`,
      );
    }),
  );
  return duties.closing;
}

async function close(context: Context, duties: Duties, timeout: number, mishaps: Mishaps): Promise<void> {
  const requests = runningBelow(duties);
  if (requests.length > 0) await waitFor(requests, timeout);

  // Hooks may still use the container, and so give it new children.
  while (duties.children?.size || duties.beforeClose?.length) {
    for (const child of [...(duties.children ?? [])].reverse()) await closeChild(child, mishaps);
    if (!duties.children?.size) await attempt("beforeClose", duties.beforeClose?.pop(), mishaps);
  }

  context.closed = true;
  if (!context.parent) context.layer.forgetPlan();
  await disposeOf(context, duties, duties.owned.splice(0), mishaps);
  finish(context, duties);
}

async function closeChild(child: Context, mishaps: Mishaps): Promise<void> {
  const { duties } = child;
  if (!duties) return;
  // The errors of a disposal that somebody else began are theirs to see.
  if (duties.closing) await duties.closing.catch(() => {});
  else {
    duties.closing = DONE;
    await (duties.closing = close(child, duties, 0, mishaps));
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

async function attempt(name: string, step: (() => unknown) | undefined, mishaps: Mishaps): Promise<void> {
  try {
    await step?.();
  } catch (error) {
    mishaps.push([name, error]);
  }
}

export async function disposeOf(
  { layer }: Context,
  duties: Duties,
  owned: Owned[],
  mishaps: Mishaps,
): Promise<void> {
  // What a stand-in forwards to is built after its holder, and only suspect nodes have stand-ins below them.
  if (duties.uses || owned.some(({ node }) => node.suspect)) sortByDependency(owned, duties.uses);
  for (const each of owned.reverse()) {
    const { node, instance, dispose } = each;
    await attempt(providerName(node), dispose, mishaps);
    if ("instance" in each && hears(layer, "dispose"))
      await attempt("listener", () => emit(layer, "dispose", instanceEvent(node, instance)), mishaps);
  }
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
