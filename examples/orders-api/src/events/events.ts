import { Inject, Injectable } from "@tenon/core";
import { marked, type MarkedMethod, marker } from "@tenon/core/discover";
import { Logger } from "../logging/logger.js";

export type EventName = "order.placed";

/** Makes a method of any provider, in any module, a listener. */
export const OnEvent = marker<EventName>("OnEvent");

/** Request-scoped, so that a listener's scope opens inside the request's. */
@Injectable({ scope: "request" })
export class Events {
  constructor(
    @Inject(marked(OnEvent)) private readonly listeners: MarkedMethod<EventName>[],
    private readonly logger: Logger,
  ) {}

  /** Calls each listener in a scope of its own. One that fails is logged, since the event has happened all the same. */
  async emit(name: EventName, payload: unknown): Promise<void> {
    const calls = this.listeners
      .filter(({ value }) => value === name)
      .map((listener) =>
        listener.call([payload]).catch((error: unknown) => {
          this.logger.error(`${listener.class.name}.${listener.method} failed on ${name}:`, error);
        }),
      );
    await Promise.all(calls);
  }
}
