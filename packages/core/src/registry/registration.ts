import type { ProviderRecord } from "../declare/record.js";
import type { Registry } from "./registry.js";

let count = 0;

/** A provider in one container. The plan and run stages each add a field of their own to it. */
export class Registration<Record extends ProviderRecord = ProviderRecord> {
  /** Its place in `all`, `tagged` and listings. A replacement takes the place of what it replaces. */
  order = count++;
  /** Whether it came from `override`. A `multi` override hides the ancestors' providers of its token. */
  isOverride = false;
  /** For a wrapper: what it wraps, or `"inherited"` for whatever the parent container provides. */
  wraps: Registration | "inherited" | undefined = undefined;
  /** Whether nobody registered it, as with an auto-registered class. */
  isImplied = false;

  constructor(
    readonly record: Record,
    readonly registry: Registry,
  ) {}
}

/** Where a registration goes in a list: after all that are older. */
export function byOrder(a: Registration, b: Registration): number {
  return a.order - b.order;
}
