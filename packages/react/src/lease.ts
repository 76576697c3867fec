import type { Pool } from "./pool.js";
import { after } from "./timers.js";

/** What a component opens while it renders. */
export interface Resource {
  close(): void;
}

/** A component that opens a resource. */
export interface Holder<R extends Resource = Resource> {
  /** Where it is in the tree. React knows that across retries only on the server and while it hydrates. */
  readonly position: string | undefined;
  mounted?: Lease<R>;
  rendered?: Lease<R>;
}

/** A resource, and the component that holds it. Until that component has mounted, another render may take it over. */
export class Lease<R extends Resource = Resource> {
  state: "rendered" | "mounted" | "closed" = "rendered";
  /** Whether a render has waited for it, and none has come back for it since. */
  awaited = false;
  #waits = 0;
  #effects = 0;
  #cancelExpiry: (() => void) | undefined;

  constructor(
    readonly pool: Pool<R>,
    readonly key: unknown,
    readonly resource: R,
    public holder: Holder<R>,
  ) {}

  get isWaiting(): boolean {
    return this.#waits > 0;
  }

  isHeldBy(holder: Holder<R>): boolean {
    return this.holder === holder && this.state !== "closed";
  }

  /** React tells nobody that it has abandoned a render, so a lease that is neither mounted nor waited for expires. */
  renew(): void {
    this.#cancelExpiry?.();
    const { patience } = this.pool;
    if (this.state !== "rendered" || this.isWaiting || patience === Infinity) return;
    this.#cancelExpiry = after(patience, () => this.pool.expire(this));
  }

  /** Keeps the lease from expiring until a promise, which must not reject, has settled. */
  waitFor(promise: Promise<void>): void {
    if (this.state !== "rendered") return;
    this.#waits++;
    this.renew();
    void promise.then(() => {
      this.#waits--;
      this.renew();
      this.pool.noteWait(this);
    });
  }

  /** The first component to mount with a lease keeps it. */
  mount(holder: Holder<R>): void {
    if (this.state !== "rendered") return;
    this.state = "mounted";
    this.holder = holder;
    this.renew();
    this.pool.noteMount(this);
  }

  /**
   * Keeps the lease open until the returned function is called. It closes a microtask after the last such call,
   * so that it outlasts the clean-ups of descendants, and StrictMode's rehearsal of an unmount.
   */
  retain(): () => void {
    this.#effects++;
    return () => {
      this.#effects--;
      queueMicrotask(() => this.#effects === 0 && this.close());
    };
  }

  close(): void {
    if (this.state === "closed") return;
    this.state = "closed";
    this.renew();
    this.pool.remove(this);
    this.resource.close();
  }
}
