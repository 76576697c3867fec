import { Injectable } from "@tenon/core";
import { Mutex } from "async-mutex";
import { isWithin } from "./disk.js";
import { FileStoreError } from "./error.js";

/** Runs this process's changes to each file one at a time, in the order that they were asked for. */
@Injectable()
export class WriteQueue {
  readonly #queues = new Map<string, Mutex>();
  #closed = false;

  async add<T>(path: string, change: () => Promise<T>): Promise<T> {
    if (this.#closed) throw new FileStoreError("CLOSED", `Cannot change ${path}: its store is closed.`);
    const queue = this.#queues.get(path) ?? new Mutex();
    this.#queues.set(path, queue);
    try {
      return await queue.runExclusive(change);
    } finally {
      if (!queue.isLocked() && this.#queues.get(path) === queue) this.#queues.delete(path);
    }
  }

  /** Waits for the changes that are queued now, at or below a path. */
  async settled(directory: string): Promise<void> {
    const paths = [...this.#queues.keys()].filter((path) => isWithin(directory, path));
    await Promise.all(paths.map((path) => this.add(path, async () => {})));
  }

  async close(): Promise<void> {
    this.#closed = true;
    await Promise.all([...this.#queues.values()].map((queue) => queue.runExclusive(() => {})));
  }
}
