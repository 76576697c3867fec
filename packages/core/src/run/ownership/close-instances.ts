import { nodeName } from "../../report/names.js";
import { announce } from "../events.js";
import { close } from "./claim.js";
import { sortByDependency } from "./order.js";
import type { Owned, Resources } from "./resources.js";

/** What went wrong in a disposal, each with the name of who it was. */
export type DisposalErrors = [name: string, error: unknown][];

/** Closes instances, consumers first, emptying the list. It gives a promise only if a disposer does. */
export function closeInstances(
  resources: Resources,
  owned: Owned[],
  errors: DisposalErrors,
): Promise<void> | undefined {
  // What a stand-in forwards to is built after its holder.
  if (owned.length > 1 && (resources.lateUses || owned.some(({ node }) => node.reachesStandIn)))
    sortByDependency(owned, resources.lateUses);
  while (owned.length > 0) {
    const rest = closeOne(resources, owned.pop()!, errors);
    if (rest) return closeRest(resources, rest, owned, errors);
  }
  return undefined;
}

async function closeRest(
  resources: Resources,
  first: Promise<void>,
  owned: Owned[],
  errors: DisposalErrors,
): Promise<void> {
  await first;
  while (owned.length > 0) await closeOne(resources, owned.pop()!, errors);
}

function closeOne(resources: Resources, owned: Owned, errors: DisposalErrors): Promise<void> | undefined {
  try {
    const rest = close(owned);
    if (rest) return finishClosing(rest, resources, owned, errors);
  } catch (error) {
    errors.push([nodeName(owned.node), error]);
  }
  announceClosed(resources, owned, errors);
  return undefined;
}

async function finishClosing(
  rest: Promise<unknown>,
  resources: Resources,
  owned: Owned,
  errors: DisposalErrors,
): Promise<void> {
  try {
    await rest;
  } catch (error) {
    errors.push([nodeName(owned.node), error]);
  }
  announceClosed(resources, owned, errors);
}

function announceClosed({ context }: Resources, owned: Owned, errors: DisposalErrors): void {
  try {
    if ("instance" in owned) announce(context.registry, "dispose", owned.node, owned.instance);
  } catch (error) {
    errors.push(["listener", error]);
  }
}
