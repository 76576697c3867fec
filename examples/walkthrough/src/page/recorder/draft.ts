import { Injectable } from "@tenon/core";
import { DraftStore } from "./draft-store.js";
import { describeSurroundings } from "./page-text.js";
import type { Part } from "./parts.js";

/** What one recording has gathered. Each part is stored at once, so that it outlasts the page. */
@Injectable({ scope: "request" })
export class Draft {
  readonly id = crypto.randomUUID();
  readonly parts: Part[] = [];
  readonly claim: Promise<() => void>;
  readonly #writes: Promise<boolean>[] = [];
  #isKept = false;
  #isEnded = false;

  constructor(private readonly store: DraftStore) {
    this.claim = store.claim(this.id);
    this.add({ kind: "start", recordedAt: new Date().toISOString(), surroundings: describeSurroundings() });
  }

  add(part: Part): void {
    if (this.#isEnded) return;
    const write = this.store.add(this.id, this.parts.push(part) - 1, part);
    this.#writes.push(write.then(() => true).catch(() => false));
  }

  /** Lets it outlive its scope. It says whether the browser has stored all of it. */
  async keep(): Promise<boolean> {
    this.#isKept = this.#isEnded = true;
    return (await Promise.all(this.#writes)).every(Boolean);
  }

  async onDispose(): Promise<void> {
    this.#isEnded = true;
    if (this.#isKept) return;
    await this.store.remove(this.id).catch(() => {});
    (await this.claim)();
  }
}
