import { isObject } from "./declare/token.js";
import { TenonError } from "./errors.js";

export interface Observer<Event> {
  next?(event: Event): void;
  complete?(): void;
}

export interface Subscription {
  unsubscribe(): void;
}

/** A stream of events. RxJS's `from()` accepts it. */
export interface EventStream<Event> {
  subscribe(observer: Observer<Event> | ((event: Event) => void)): Subscription;
  [Symbol.observable](): EventStream<Event>;
}

declare global {
  interface SymbolConstructor {
    readonly observable: symbol;
  }
}

/**
 * An optional base class for a service that tells others what happens in it.
 * Its stream ends when its container disposes of it.
 */
export abstract class Service<Event = unknown> {
  readonly #subscribers = new Set<{ observer: Observer<Event> }>();
  #ended = false;

  readonly events: EventStream<Event> = {
    subscribe: (given) => {
      if (!isObject(given))
        throw new TenonError("INVALID_ARGUMENT", "subscribe() takes a function or { next, complete }.");
      const subscriber = { observer: typeof given === "function" ? { next: given } : given };
      if (this.#ended) subscriber.observer.complete?.();
      else this.#subscribers.add(subscriber);
      return { unsubscribe: () => void this.#subscribers.delete(subscriber) };
    },
    // Libraries use the symbol where something has defined it, and this string otherwise.
    [Symbol.observable ?? "@@observable"]: () => this.events,
    "@@observable": () => this.events,
  } as EventStream<Event>;

  /** Tells every subscriber at once. If some throw, the rest are still told, and then this throws. */
  protected emit(event: Event): void {
    this.#tell((observer) => observer.next?.(event));
  }

  #tell(message: (observer: Observer<Event>) => void): void {
    const errors = [];
    for (const subscriber of [...this.#subscribers]) {
      try {
        if (this.#subscribers.has(subscriber)) message(subscriber.observer);
      } catch (error) {
        errors.push(error);
      }
    }
    if (this.#ended) this.#subscribers.clear();
    if (errors.length > 0)
      throw errors.length > 1 ? new AggregateError(errors, "Several subscribers threw.") : errors[0];
  }

  /** @internal Disposal calls this. A computed key would keep the class in every bundle. */
  "~endEvents"(): void {
    this.#ended = true;
    this.#tell((observer) => observer.complete?.());
  }
}
