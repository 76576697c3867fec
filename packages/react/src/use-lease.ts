import * as React from "react";
import type { Holder, Lease, Resource } from "./lease.js";
import type { Pool } from "./pool.js";
import { subscribeToNothing, useIsServerOrHydrating } from "./renderer.js";

/**
 * A hidden <Activity> cleans up every effect but insertion effects, so only those can tell hiding from unmounting.
 * Versions without it skip the clean-up of an insertion effect that <Suspense> has hidden, and must not rely on one.
 */
const HAS_ACTIVITY = "Activity" in React;

/** Opens a resource for as long as the component is mounted and the key stays equal. Without a pool it opens none. */
export function useLease<R extends Resource>(pool: Pool<R>, key: unknown, open: () => R): Lease<R>;
export function useLease<R extends Resource>(
  pool: Pool<R> | undefined,
  key: unknown,
  open: () => R,
): Lease<R> | undefined;
export function useLease<R extends Resource>(
  pool: Pool<R> | undefined,
  key: unknown,
  open: () => R,
): Lease<R> | undefined {
  const id = React.useId();
  const holder = React.useRef<Holder<R>>({ position: useIsServerOrHydrating() ? id : undefined }).current;
  const lease = (holder.rendered = pool?.take(key, holder, open));

  // While a concurrent render is paused, its lease may expire or go to an equal sibling.
  // React checks this snapshot before it commits, and renders again without pausing if it has changed.
  const isHeld = (): boolean => lease?.isHeldBy(holder) ?? true;
  React.useSyncExternalStore(subscribeToNothing, isHeld, isHeld);

  React.useInsertionEffect(() => {
    lease?.mount(holder);
    holder.mounted = lease;
    return HAS_ACTIVITY && isHeld() ? lease?.retain() : undefined;
  }, [lease]);
  React.useEffect(() => (isHeld() ? lease?.retain() : undefined), [lease]);
  return lease;
}
