import type { ProviderRecord } from "../declare/record.js";
import type { Registry } from "./registry.js";

let count = 0;

/** A provider in one container. It outlives plans, so what running it has shown is kept here. */
export class Registration<Record extends ProviderRecord = ProviderRecord> {
  /** Its place in `all`, `tagged` and listings. A replacement takes the place of what it replaces. */
  order = count++;
  /** Whether it came from `override`. A `multi` override hides the ancestors' providers of its token. */
  isOverride = false;
  /** For a wrapper: what it wraps, or `"inherited"` for whatever the parent container provides. */
  wraps: Registration | "inherited" | undefined = undefined;
  /** In a registry that containers share, the place where each keeps what it was given for this provider. */
  position: number | undefined = undefined;

  /** The singleton, as `run/store.ts` encodes it. */
  singleton: unknown = undefined;
  /** How many singletons, in all containers, had been built before that one. */
  builtAfter = 0;
  /** Where scopes keep its instance, once it has been built in one. */
  slot: { page: number; name: string } | undefined = undefined;
  /** Whether the class has any lifecycle method, as its first instance showed. */
  hasLifecycle: boolean | undefined = undefined;
  /** The key of its disposer, if that was the only lifecycle method to run. */
  onlyDisposer: string | symbol | undefined = undefined;

  constructor(
    readonly record: Record,
    public registry: Registry,
  ) {
    // The plan stage declares this field. Registrations that all have it from the start share one hidden class.
    this.node = undefined;
  }
}

/** Where a registration goes in a list: after all that are older. */
export function byOrder(a: Registration, b: Registration): number {
  return a.order - b.order;
}
