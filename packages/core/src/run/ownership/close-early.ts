import type { Context } from "../context.js";
import { closeInstances } from "./close-instances.js";
import type { Owned } from "./resources.js";

/**
 * Closes some of a container's instances while the container stays open. Its disposal waits for them, since they
 * may depend on those that remain, and reports their errors unless somebody has taken those.
 */
export function closeEarly(context: Context, isChosen: (owned: Owned) => boolean): Promise<void> | undefined {
  const { resources } = context;
  const chosen = resources?.owned?.filter(isChosen);
  // A disposal that has got this far closes everything itself.
  if (!resources || !chosen?.length || context.hasEnded) return undefined;
  resources.owned = resources.owned!.filter((owned) => !isChosen(owned));
  const { running, errors } = (resources.early ??= { running: new Set(), errors: [] });
  const rest = closeInstances(context, chosen, errors)?.then(() => void running.delete(rest!));
  if (rest) running.add(rest);
  return rest;
}

/** Closes instances of a container and its ancestors that nobody will be given. */
export function closeDiscarded(asker: Context, isChosen: (owned: Owned) => boolean): void {
  for (let context: Context | undefined = asker; context; context = context.parent)
    void closeEarly(context, isChosen);
}
