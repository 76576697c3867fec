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

/**
 * Marks the start of work that may have to be undone. The function that it gives closes the chosen instances, and
 * takes the errors of all that was closed early since the mark. `ignored` are closings that it need not wait for.
 */
export function prepareUndo(
  context: Context,
  ignored: readonly Promise<void>[] = [],
): (isChosen: (owned: Owned) => boolean) => Promise<unknown[]> {
  const errorCount = context.resources?.early?.errors.length ?? 0;
  return async (isChosen) => {
    // The transients of a singleton that failed are being closed already, and may need what is closed next.
    const begun = earlyClosingsOf(context).filter((closing) => !ignored.includes(closing));
    if (begun.length > 0) await Promise.all(begun);
    await closeEarly(context, isChosen);
    return context.resources?.early?.errors.splice(errorCount).map(([, error]) => error) ?? [];
  };
}

/** The early closings that are still running. */
export function earlyClosingsOf({ resources }: Context): Promise<void>[] {
  return [...(resources?.early?.running ?? [])];
}
