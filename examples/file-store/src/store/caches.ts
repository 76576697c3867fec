import { Inject, Injectable } from "@tenon/core";
import { LRUCache } from "lru-cache";
import { isWithin } from "./disk.js";
import { type CheckedOptions, OPTIONS } from "./options.js";

type Load = () => Promise<Uint8Array | undefined>;

function dropBelow(entries: Map<string, unknown> | LRUCache<string, Uint8Array>, directory: string): void {
  for (const path of [...entries.keys()]) if (isWithin(directory, path)) entries.delete(path);
}

/** Recently read files. It holds bytes, so each reader gets a value of its own. */
@Injectable()
export class SharedCache {
  readonly #entries: LRUCache<string, Uint8Array>;
  #drops = 0;

  constructor(@Inject(OPTIONS) { cacheSize, cacheAge }: CheckedOptions) {
    this.#entries = new LRUCache({
      maxSize: cacheSize,
      ttl: cacheAge,
      sizeCalculation: (bytes, path) => bytes.length + path.length,
    });
  }

  async get(path: string, load: Load): Promise<Uint8Array | undefined> {
    const cached = this.#entries.get(path);
    if (cached) return cached;
    const drops = this.#drops;
    const bytes = await load();
    // A change during the load may have made these bytes old already.
    if (bytes && drops === this.#drops) this.#entries.set(path, bytes);
    return bytes;
  }

  drop(path: string): void {
    this.#drops++;
    dropBelow(this.#entries, path);
  }
}

/** What one request has read. The request sees no change to those files but its own. */
@Injectable({ scope: "request" })
export class RequestCache {
  readonly #entries = new Map<string, ReturnType<Load>>();

  get(path: string, load: Load): ReturnType<Load> {
    if (!this.#entries.has(path)) this.#entries.set(path, load());
    return this.#entries.get(path)!;
  }

  drop(path: string): void {
    dropBelow(this.#entries, path);
  }
}
