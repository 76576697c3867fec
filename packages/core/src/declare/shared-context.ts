/**
 * What any version of Tenon may read of a container that another made, for `runInScope`, `current`,
 * `markRunning` and `beforeClose`. Released versions know these names, so they never change.
 */
export interface SharedContext {
  /** Whether the container has been disposed of. */
  readonly ended: boolean;
  /** `settings` is one object for a root container and all its descendants. */
  readonly layer: { readonly settings: object };
  /** The lists that the container's disposal reads. */
  takeDuties(): { waiters: (() => void)[] | undefined; beforeClose: (() => unknown)[] | undefined };
}
