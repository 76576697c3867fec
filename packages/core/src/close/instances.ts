import { emit, hears, instanceEvent } from "../plan/events.js";
import { providerName } from "../plan/faults.js";
import type { Layer } from "../plan/layer.js";
import type { Context, Duties, Owned } from "../run/context.js";
import { sortByDependency } from "./order.js";

/** What went wrong in a disposal, each with the name of who it was. */
export type Mishaps = [name: string, error: unknown][];

/** Disposes of instances, consumers first, emptying the list. It gives a promise only if a disposer does. */
export function disposeOf(
  { layer }: Context,
  duties: Duties,
  owned: Owned[],
  mishaps: Mishaps,
): Promise<void> | undefined {
  // What a stand-in forwards to is built after its holder, and only suspect nodes have stand-ins below them.
  if (duties.uses || owned.some(({ node }) => node.suspect)) sortByDependency(owned, duties.uses);
  while (owned.length > 0) {
    const rest = disposeOfOne(layer, owned.pop()!, mishaps);
    if (rest) return disposeOfRest(layer, rest, owned, mishaps);
  }
  return undefined;
}

async function disposeOfRest(
  layer: Layer,
  first: Promise<void>,
  owned: Owned[],
  mishaps: Mishaps,
): Promise<void> {
  await first;
  while (owned.length > 0) await disposeOfOne(layer, owned.pop()!, mishaps);
}

function disposeOfOne(layer: Layer, owned: Owned, mishaps: Mishaps): Promise<void> | undefined {
  const note = (error: unknown): unknown => mishaps.push([providerName(owned.node), error]);
  try {
    const rest = owned.dispose();
    if (rest) return rest.catch(note).then(() => announce(layer, owned, mishaps));
  } catch (error) {
    note(error);
  }
  announce(layer, owned, mishaps);
  return undefined;
}

function announce(layer: Layer, owned: Owned, mishaps: Mishaps): void {
  if (!hears(layer, "dispose") || !("instance" in owned)) return;
  try {
    emit(layer, "dispose", instanceEvent(owned.node, owned.instance));
  } catch (error) {
    mishaps.push(["listener", error]);
  }
}
