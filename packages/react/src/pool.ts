import { TenonError } from "@tenon/core";
import { type Holder, Lease, type Resource } from "./lease.js";
import { afterPass } from "./render-pass.js";
import { afterRender } from "./timers.js";

/** How many renders in a row may each wait for something that the next one does not ask for. */
const MOST_WASTED_RENDERS = 25;

/**
 * The leases of components that have rendered and not yet mounted.
 *
 * When a new subtree suspends, React throws its state away and later renders it from nothing. If that render opened
 * a new scope, it would wait for the same provider again, for ever. So it is given a lease with an equal key from here.
 */
export class Pool<R extends Resource> {
  /** How many milliseconds a lease may go unused. */
  patience: number;
  readonly #usualPatience: number;
  readonly #sameKey: (a: unknown, b: unknown) => boolean;
  readonly #onServer: boolean;
  #free = new Set<Lease<R>>();
  /** Those handed out in this pass. Equal siblings each get a lease of their own, in the same order. */
  readonly #taken = new Set<Lease<R>>();
  #lastExpired: Lease<R> | undefined;
  #isStrict = false;
  #hasWaited = false;
  #wastedRenders = 0;

  constructor(
    sameKey: (a: unknown, b: unknown) => boolean,
    { patience, onServer }: { patience: number; onServer: boolean },
  ) {
    this.#sameKey = sameKey;
    this.#usualPatience = this.patience = patience;
    this.#onServer = onServer;
  }

  /** One of the holder's own leases if it fits the key, or else a free one, or else a new one. */
  take(key: unknown, holder: Holder<R>, open: () => R): Lease<R> {
    const fits = (lease: Lease<R>): boolean => lease.pool === this && this.#sameKey(lease.key, key);
    const lease =
      [holder.mounted, holder.rendered].find((each) => each?.isHeldBy(holder) && fits(each)) ??
      this.#findFree((each) => each.holder.position === holder.position && fits(each)) ??
      this.#open(key, holder, open);
    if (lease.state === "mounted") return lease;
    lease.holder = holder;
    lease.renew();
    if (lease.awaited && this.#wastedRenders > 0) this.#wastedRenders--;
    lease.awaited = false;
    this.#free.delete(lease);
    this.#taken.add(lease);
    // A second render before mounting is StrictMode's.
    this.#isStrict ||= lease === holder.rendered && !holder.mounted;
    afterPass(this.#freeTaken, () => this.#isStrict);
    return lease;
  }

  noteWait(lease: Lease<R>): void {
    // A server keeps the scopes above a component that suspends, so no render comes back for them.
    lease.awaited = this.#hasWaited = !this.#onServer;
  }

  noteMount(lease: Lease<R>): void {
    this.remove(lease);
    this.patience = this.#usualPatience;
    this.#wastedRenders = 0;
  }

  expire(lease: Lease<R>): void {
    // Leases are handed out in order, so the loss of one would give its equal to the wrong component.
    if (this.#findFree((each) => each.isWaiting && this.#sameKey(each.key, lease.key))) return lease.renew();
    if (!this.#onServer) this.#lastExpired = lease;
    lease.close();
  }

  remove(lease: Lease<R>): void {
    this.#free.delete(lease);
    this.#taken.delete(lease);
  }

  #findFree(fits: (lease: Lease<R>) => boolean): Lease<R> | undefined {
    for (const lease of this.#free) if (fits(lease)) return lease;
  }

  readonly #freeTaken = (): void => {
    if (this.#taken.size > 0) this.#free = new Set([...this.#taken, ...this.#free]);
    this.#taken.clear();
  };

  #open(key: unknown, holder: Holder<R>, open: () => R): Lease<R> {
    // The render was only slow, so the next one gets more time. Otherwise it might never finish.
    if (this.#lastExpired && this.#sameKey(this.#lastExpired.key, key)) this.patience *= 2;
    if (this.#hasWaited) this.#wastedRenders++;
    this.#lastExpired = undefined;
    this.#hasWaited = false;
    if (this.#wastedRenders < MOST_WASTED_RENDERS) return new Lease(this, key, open(), holder);
    afterRender(() => (this.#wastedRenders = 0));
    throw new TenonError(
      "INVALID_PROVIDER",
      "A <ScopeProvider> gets different providers each time React retries it, so it opens a new scope and suspends " +
        "again without end. Functions and class instances are compared by identity: declare a useFactory outside " +
        "the component and pass it props as values, or put the <Suspense> inside the <ScopeProvider>.",
    );
  }
}
