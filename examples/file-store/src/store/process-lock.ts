import { createHash } from "node:crypto";
import { mkdir } from "node:fs/promises";
import { join, relative } from "node:path";
import { Inject, Injectable } from "@tenon/core";
import { lock } from "proper-lockfile";
import { Disk, LOCKS } from "./disk.js";
import { FileStoreError } from "./error.js";
import { type CheckedOptions, OPTIONS } from "./options.js";

/** Keeps other processes from changing a file while this one does. */
@Injectable()
export class ProcessLock {
  constructor(
    private readonly disk: Disk,
    @Inject(OPTIONS) private readonly options: CheckedOptions,
  ) {}

  /** A process that stalls can lose its lock, so `work` calls `checkHeld` just before it changes anything. */
  async hold<T>(path: string, work: (checkHeld: () => void) => Promise<T>): Promise<T> {
    const locks = await this.disk.confine(join(this.disk.root, LOCKS));
    await mkdir(locks, { recursive: true });
    const name = createHash("sha256").update(relative(this.disk.root, path)).digest("hex");
    const stale = this.options.staleLockAge;
    let lost: Error | undefined;

    const release = await lock(join(locks, name), {
      realpath: false,
      stale,
      retries: { forever: true, maxRetryTime: 3 * stale, minTimeout: 2, maxTimeout: 50, randomize: true },
      onCompromised: (error) => (lost = error),
    }).catch((error: unknown) => {
      throw new FileStoreError("LOCKED", `Could not lock ${path} within ${3 * stale} ms.`, error);
    });
    try {
      return await work(() => {
        if (lost) throw new FileStoreError("LOCKED", `The lock on ${path} was lost. Try again.`, lost);
      });
    } finally {
      if (!lost) await release();
    }
  }
}
