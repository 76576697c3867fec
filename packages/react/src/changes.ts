import type { EventStream } from "@tenon/core";

export interface Emitter {
  readonly events: EventStream<unknown>;
}

/** Follows one stream for as long as it lives, so that no event is missed between a render and its effects. */
class Changes {
  /** A new object after each event. */
  latest = {};
  readonly #listeners = new Set<() => void>();

  constructor(events: EventStream<unknown>) {
    events.subscribe(() => {
      this.latest = {};
      for (const listener of [...this.#listeners]) listener();
    });
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  };
}

const followed = new WeakMap<Emitter, Changes>();

export function hasEvents(service: unknown): service is Emitter {
  return typeof (service as Partial<Emitter> | undefined)?.events?.subscribe === "function";
}

export function changesOf(service: Emitter): Changes {
  if (!followed.has(service)) followed.set(service, new Changes(service.events));
  return followed.get(service)!;
}
