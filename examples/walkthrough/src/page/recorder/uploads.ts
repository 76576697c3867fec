import { Injectable, Service } from "@tenon/core";
import { ENTRIES_PATH, type Report, type SavedEntry } from "../../protocol.js";

export type Outcome =
  | { state: "saving" }
  | { state: "saved"; entry: SavedEntry }
  | { state: "failed"; reason: string; report: Report };

async function post(report: Report): Promise<SavedEntry> {
  const response = await fetch(ENTRIES_PATH, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify(report),
  });
  if (!response.ok) throw new Error(`The server answered ${response.status} ${response.statusText}.`);
  return (await response.json()) as SavedEntry;
}

/** Sends recordings to the server. One that fails is kept, so that it can be sent again. */
@Injectable()
export class Uploads extends Service<"changed"> {
  readonly outcomes = new Map<number, Outcome>();
  #lastId = 0;

  async send(pending: Report | Promise<Report>, id = ++this.#lastId): Promise<void> {
    this.#set(id, { state: "saving" });
    const report = await pending;
    try {
      this.#set(id, { state: "saved", entry: await post(report) });
    } catch (error) {
      this.#set(id, { state: "failed", reason: (error as Error).message, report });
    }
  }

  dismiss(id: number): void {
    this.outcomes.delete(id);
    this.emit("changed");
  }

  #set(id: number, outcome: Outcome): void {
    this.outcomes.set(id, outcome);
    this.emit("changed");
  }
}
