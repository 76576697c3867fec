import { messageOf } from "../../errors.js";
import { discardPlan } from "../../plan/plan.js";
import { type Context, NOTHING_GIVEN } from "../context.js";
import { fireShutdown } from "../shutdown.js";
import { closeInstances } from "./close-instances.js";
import { detach, type DisposalErrors, type Resources as ResourcesOf, resourcesOf } from "./resources.js";

type Resources = ResourcesOf<Context>;

const DONE = /* @__PURE__ */ Promise.resolve();
/** Marks a disposal that is still on the stack, and so has no promise yet. */
const STARTING = /* @__PURE__ */ Promise.resolve();
const LONGEST_TIMER = 0x7fffffff;

/** Closes a container. Every call gives the same outcome. */
export function dispose(context: Context, timeout: number): Promise<void> {
  // A root needs resources, to know that its disposal has begun while the signal's listeners run.
  const resources = context.parent === undefined ? resourcesOf(context) : context.resources;
  if (resources !== undefined) return disposeOfResources(resources, timeout);
  release(context);
  return DONE;
}

function disposeOfResources(resources: Resources, timeout: number): Promise<void> {
  if (resources.closing === STARTING) return DONE.then(() => resources.closing);
  if (resources.closing) return resources.closing;

  const errors: DisposalErrors = [];
  resources.closing = STARTING;
  if (resources.context.parent === undefined) fireShutdown(resources.context.registry.settings);
  const rest = closeContainer(resources, timeout, errors);
  return (resources.closing = rest || errors.length > 0 ? report(rest, errors) : DONE);
}

async function report(rest: Promise<void> | undefined, errors: DisposalErrors): Promise<void> {
  await rest;
  if (errors.length === 0) return;
  const lines = errors.map(([name, error]) => `\n  ${name}: ${messageOf(error)}`);
  throw new AggregateError(
    errors.map(([, error]) => error),
    `Disposal ran to its end, but with errors:${lines.join("")}`,
  );
}

/** Like the steps below, it gives a promise only if it has to wait, which most request scopes never do. */
function closeContainer(
  resources: Resources,
  timeout: number,
  errors: DisposalErrors,
): Promise<void> | undefined {
  return resources.hasSteps ? closeInTurn(resources, timeout, errors) : closeOwn(resources, errors);
}

async function closeInTurn(resources: Resources, timeout: number, errors: DisposalErrors): Promise<void> {
  const end = Date.now() + timeout;
  const timeLeft = (): number => Math.max(0, end - Date.now());
  while (resources.beforeDrain?.length) {
    try {
      await resources.beforeDrain.pop()!(timeLeft());
    } catch (error) {
      errors.push(["beforeDrain", error]);
    }
  }
  resources.beforeDrain = undefined;

  // A request may begin a marked call and end before it, so the list is read again.
  resources.isDraining = true;
  for (let requests; (requests = runningBelow(resources)).length > 0;) {
    const ended = requests.map(({ waiters }) => new Promise<void>((resolve) => waiters!.push(resolve)));
    if (!(await endsWithin(Promise.all(ended), timeLeft())) || timeLeft() === 0) break;
  }
  resources.isDraining = false;

  // The steps may still use the container, and so give it new children.
  while (resources.lastChild || resources.beforeClose?.length || resources.early?.running.size) {
    for (const child of resources.children) await closeChild(child, errors);
    for (const closing of resources.early?.running ?? []) await closing;
    try {
      if (!resources.lastChild) await resources.beforeClose?.pop()?.();
    } catch (error) {
      errors.push(["beforeClose", error]);
    }
  }
  await closeOwn(resources, errors);
}

function closeOwn(resources: Resources, errors: DisposalErrors): Promise<void> | undefined {
  const { context } = resources;
  context.isClosed = true;
  if (!context.parent) discardPlan(context.registry);
  if (resources.early) errors.push(...resources.early.errors);
  const rest = resources.owned && closeInstances(context, resources.owned, errors);
  if (rest) return rest.then(finish.bind(undefined, resources));
  finish(resources);
  return undefined;
}

async function closeChild(child: Resources, errors: DisposalErrors): Promise<void> {
  // It may have let go of all that it had while a sibling was closing.
  if (child.context.resources !== child) return;
  // The errors of a disposal that somebody else began are theirs to see.
  if (child.closing) await child.closing.catch(() => {});
  else {
    child.closing = STARTING;
    await (child.closing = closeContainer(child, 0, errors) ?? DONE);
  }
}

function runningBelow({ children }: Resources): Resources[] {
  return children.flatMap((child) => (child.waiters ? [child] : runningBelow(child)));
}

/** Waits for a promise, but no longer than `timeout` milliseconds, and tells whether it ended in time. */
export async function endsWithin(promise: Promise<unknown>, timeout: number): Promise<boolean> {
  let timer;
  const expired = new Promise<boolean>(
    (resolve) => (timer = setTimeout(resolve, Math.min(timeout, LONGEST_TIMER), false)),
  );
  const inTime = await Promise.race([promise.then(() => true), expired]);
  clearTimeout(timer);
  return inTime;
}

/** Lets go of what a container holds, since timers and async contexts may keep the container itself. */
function release(context: Context): void {
  context.isClosed = true;
  context.given = NOTHING_GIVEN;
  context.pages = undefined;
  if (context.registry.shape === undefined) releaseRegistry(context);
}

function releaseRegistry({ registry, parent }: Context): void {
  registry.clear();
  if (!parent) registry.settings.implied.clear();
  discardPlan(registry);
}

function finish(resources: Resources): void {
  release(resources.context);
  resources.lateUses = undefined;
  if (resources.waiters !== undefined) for (const tell of resources.waiters) tell();
  detach(resources);
}
