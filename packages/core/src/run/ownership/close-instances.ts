import { nodeName } from "../../report/names.js";
import type { Context } from "../context.js";
import { announce } from "../events.js";
import { unclaim } from "./claims.js";
import { disposerKeyOf, END_EVENTS, methodOf, promiseFrom } from "./lifecycle-methods.js";
import { sortByDependency } from "./order.js";
import type { DisposalErrors, Owned } from "./resources.js";

/** Closes a container's instances, consumers first, emptying the list. It gives a promise only if a disposer does. */
export function closeInstances(
  context: Context,
  owned: Owned[],
  errors: DisposalErrors,
): Promise<void> | undefined {
  // What a stand-in forwards to is built after its holder.
  if (owned.length > 1 && (context.resources?.lateUses || owned.some(({ node }) => node.reachesStandIn)))
    sortByDependency(owned, context);
  while (owned.length > 0) {
    const rest = closeOne(context, owned.pop()!, errors);
    if (rest) return closeRest(context, rest, owned, errors);
  }
  return undefined;
}

async function closeRest(
  context: Context,
  first: Promise<void>,
  owned: Owned[],
  errors: DisposalErrors,
): Promise<void> {
  await first;
  while (owned.length > 0) await closeOne(context, owned.pop()!, errors);
}

function closeOne(context: Context, owned: Owned, errors: DisposalErrors): Promise<void> | undefined {
  try {
    const rest = runDisposer(owned);
    if (rest) return finishClosing(rest, context, owned, errors);
  } catch (error) {
    errors.push([nodeName(owned.node), error]);
  }
  announceClosed(context, owned, errors);
  return undefined;
}

async function finishClosing(
  rest: Promise<unknown>,
  context: Context,
  owned: Owned,
  errors: DisposalErrors,
): Promise<void> {
  try {
    await rest;
  } catch (error) {
    errors.push([nodeName(owned.node), error]);
  }
  announceClosed(context, owned, errors);
}

function announceClosed(context: Context, owned: Owned, errors: DisposalErrors): void {
  try {
    if (!owned.isCleanUp) announce(context.registry, "dispose", owned.node, owned.instance);
  } catch (error) {
    errors.push(["listener", error]);
  }
}

/** Frees an instance and closes it. It gives a promise only if there is something to wait for. */
export function runDisposer(owned: Owned): Promise<unknown> | undefined {
  const { node, instance, dispose } = owned;
  if (owned.hasClaim) unclaim(instance);
  const known = node.registration.onlyDisposer;
  const method = known && !dispose && (instance as Record<typeof known, unknown>)[known];
  return typeof method === "function"
    ? promiseFrom(method.call(instance), instance)
    : findAndRunDisposer(owned);
}

function findAndRunDisposer({ instance, dispose }: Owned): Promise<unknown> | undefined {
  const endEvents = (): unknown => methodOf(instance, END_EVENTS)?.call(instance);
  let rest;
  try {
    const key = dispose ? undefined : disposerKeyOf(instance);
    const result = dispose ? dispose(instance) : key && methodOf(instance, key)!.call(instance);
    rest = promiseFrom(result, instance)?.finally(endEvents);
  } finally {
    if (!rest) endEvents();
  }
  return rest;
}
