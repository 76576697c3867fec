import { Injectable } from "@tenon/core";
import { type DBSchema, type IDBPDatabase, openDB } from "idb";
import type { Part } from "./parts.js";

interface Schema extends DBSchema {
  parts: { key: [id: string, index: number]; value: Part };
}

const partsOf = (id: string): IDBKeyRange => IDBKeyRange.bound([id, 0], [id, Infinity]);

/** Keeps recordings in the browser, from their first moment until the server has them. All tabs share it. */
@Injectable()
export class DraftStore {
  #database: Promise<IDBPDatabase<Schema>> | undefined;

  /** Keeps other tabs from sending a recording, until the function that it gives is called or this page is gone. */
  claim(id: string): Promise<() => void> {
    return new Promise((granted) => {
      void navigator.locks.request(`walkthrough ${id}`, () => new Promise<void>(granted));
    });
  }

  async add(id: string, index: number, part: Part): Promise<void> {
    const transaction = (await this.#open()).transaction("parts", "readwrite");
    const written = transaction.store.put(part, [id, index]);
    // Otherwise it would commit in a later task, which a page that is unloading never runs.
    transaction.commit();
    await Promise.all([written, transaction.done]);
  }

  async ids(): Promise<string[]> {
    const keys = await (await this.#open()).getAllKeys("parts");
    return keys.filter(([, index]) => index === 0).map(([id]) => id);
  }

  async read(id: string): Promise<Part[]> {
    return (await this.#open()).getAll("parts", partsOf(id));
  }

  async remove(id: string): Promise<void> {
    await (await this.#open()).delete("parts", partsOf(id));
  }

  async #open(): Promise<IDBPDatabase<Schema>> {
    return (this.#database ??= openDB<Schema>("walkthrough", 1, {
      upgrade: (database) => void database.createObjectStore("parts"),
    }));
  }
}
