import { Inject, Injectable, optional } from "@tenon/core";
import { current } from "@tenon/core/node";
import { RequestCache, SharedCache } from "./caches.js";
import { Disk } from "./disk.js";
import { ProcessLock } from "./process-lock.js";
import { WriteQueue } from "./write-queue.js";

type Bytes = Uint8Array;

/** Reads bytes through both caches, and changes them through the queue and the lock. */
@Injectable()
export class Files {
  constructor(
    private readonly disk: Disk,
    private readonly queue: WriteQueue,
    private readonly lock: ProcessLock,
    private readonly sharedCache: SharedCache,
    // Optional, because the store also works outside a request and in work that outlives one.
    @Inject(current(optional(RequestCache))) private readonly requestCache: () => RequestCache | undefined,
  ) {}

  async read(path: string): Promise<Bytes | undefined> {
    const real = await this.disk.confine(path);
    const load = (): Promise<Bytes | undefined> => this.sharedCache.get(real, () => this.disk.read(real));
    return this.requestCache()?.get(real, load) ?? load();
  }

  write(path: string, bytes: Bytes): Promise<void> {
    return this.#change(path, (real) => this.disk.write(real, bytes));
  }

  /** Reads past the caches, which may not have heard of another process's write yet. */
  update(path: string, change: (old: Bytes | undefined) => Promise<Bytes>): Promise<void> {
    return this.#change(path, async (real, checkHeld) => {
      const bytes = await change(await this.disk.read(real));
      checkHeld();
      await this.disk.write(real, bytes);
    });
  }

  async remove(path: string): Promise<void> {
    const earlier = this.queue.settled(path);
    await Promise.all([earlier, this.#change(path, () => earlier.then(() => this.disk.remove(path)))]);
  }

  /** Tenon disposes of consumers first, so all that a queued write needs is still open. */
  onDispose(): Promise<void> {
    return this.queue.close();
  }

  #change(path: string, work: (real: string, checkHeld: () => void) => Promise<void>): Promise<void> {
    return this.queue.add(path, async () => {
      const real = await this.disk.confine(path);
      await this.lock.hold(real, async (checkHeld) => {
        await work(real, checkHeld);
        this.sharedCache.drop(real);
        this.requestCache()?.drop(real);
      });
    });
  }
}
