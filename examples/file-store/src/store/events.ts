import { Injectable, Service } from "@tenon/core";

export interface StoreEvent {
  readonly type: "error";
  readonly error: Error;
}

/** Failures that have no caller to be thrown at: a corrupt file in lenient mode, or a broken watcher. */
@Injectable()
export class StoreEvents extends Service<StoreEvent> {
  report(error: Error): void {
    this.emit({ type: "error", error });
  }
}
