import { Injectable, Service } from "@tenon/core";
import { ENTRIES_PATH, type Report, type SavedEntry } from "../../protocol.js";
import { DraftStore } from "./draft-store.js";
import { type Part, toReport } from "./parts.js";

/** A recording that the server does not have yet. */
export type Unsaved =
  { state: "saving" | "waiting" } | { state: "refused"; reason: string; answer: (tryAgain: boolean) => void };

export interface Saved extends SavedEntry {
  /** Why it has no voice. */
  noVoice?: string;
}

/** In milliseconds. */
const RETRY_INTERVAL = 1_000;
const LAST_SAVED = "walkthrough last saved";

/** It gives nothing if the server is away or shutting down, and rejects if the server refuses. */
async function post(body: string): Promise<SavedEntry | undefined> {
  const headers = { "content-type": "application/json" };
  const response = await fetch(ENTRIES_PATH, { method: "POST", headers, body }).catch(() => undefined);
  if (!response || response.status === 503) return undefined;
  if (!response.ok) throw new Error(`The server answered ${response.status} ${response.statusText}.`);
  return (response.json() as Promise<SavedEntry>).catch(() => undefined);
}

/** Sends recordings to the server, also those that an earlier page has left. One is forgotten only once it is saved. */
@Injectable()
export class Uploads extends Service<"changed"> {
  readonly unsaved = new Map<string, Unsaved>();
  lastSaved: Saved | undefined;

  constructor(private readonly store: DraftStore) {
    super();
    // A browser that allows no storage has nothing to bring back.
    this.#recover().catch(() => {});
  }

  /** Says that a recording is on its way, while its last parts are gathered. */
  expect(id: string): void {
    this.#set(id, { state: "saving" });
  }

  /** Ends when the recording is saved, or the user has given it up. */
  async send(id: string, parts: readonly Part[]): Promise<void> {
    this.expect(id);
    const saved = await this.#deliver(id, await toReport(id, parts));
    this.unsaved.delete(id);
    this.showSaved(saved ?? this.lastSaved);
    await this.store.remove(id).catch(() => {});
  }

  /** The last entry is shown until it is dismissed, also after a reload. */
  showSaved(saved: Saved | undefined): void {
    this.lastSaved = saved;
    this.emit("changed");
    try {
      sessionStorage.setItem(LAST_SAVED, JSON.stringify(saved ?? null));
    } catch {
      // Then only this page shows it.
    }
  }

  async #deliver(id: string, report: Report): Promise<Saved | undefined> {
    const noVoice = "missing" in report.voice ? report.voice.missing : undefined;
    const body = JSON.stringify(report);
    for (;;) {
      try {
        const entry = await post(body);
        if (entry) return { ...entry, noVoice };
        this.#set(id, { state: "waiting" });
        await new Promise((resolve) => setTimeout(resolve, RETRY_INTERVAL));
      } catch (error) {
        const reason = (error as Error).message;
        const tryAgain = await new Promise((answer) => this.#set(id, { state: "refused", reason, answer }));
        if (!tryAgain) return undefined;
        this.expect(id);
      }
    }
  }

  async #recover(): Promise<void> {
    this.lastSaved = (JSON.parse(sessionStorage.getItem(LAST_SAVED) ?? "null") as Saved | null) ?? undefined;
    const recover = async (id: string): Promise<void> => {
      const release = await this.store.claim(id);
      const parts = await this.store.read(id);
      if (parts.length > 0) await this.send(id, parts);
      release();
    };
    await Promise.all((await this.store.ids()).map(recover));
  }

  #set(id: string, unsaved: Unsaved): void {
    this.unsaved.set(id, unsaved);
    this.emit("changed");
  }
}
