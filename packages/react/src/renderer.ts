import { useSyncExternalStore, useTransition } from "react";

export const subscribeToNothing = () => (): void => {};

/** Both snapshots are equal, so that the end of hydration causes no further render. */
export function useIsServerOrHydrating(): boolean {
  let askedForServerSnapshot = false;
  useSyncExternalStore(
    subscribeToNothing,
    () => true,
    () => (askedForServerSnapshot = true),
  );
  return askedForServerSnapshot;
}

export function useIsServer(): boolean {
  // Some servers define a document. Those still have no transitions, and give every caller the same stub.
  const hasNoTransitions = useTransition()[1] === useTransition()[1];
  return useIsServerOrHydrating() && (hasNoTransitions || !("document" in globalThis));
}
