import { join } from "node:path";
import { Inject, Injectable } from "@tenon/core";
import { type FSWatcher, watch } from "chokidar";
import { SharedCache } from "./caches.js";
import { Disk, LOCKS } from "./disk.js";
import { StoreEvents } from "./events.js";
import { type CheckedOptions, OPTIONS } from "./options.js";

/** Drops a file from the shared cache when something else changes it. */
@Injectable()
export class Watcher {
  #watcher?: FSWatcher;

  constructor(
    private readonly disk: Disk,
    private readonly cache: SharedCache,
    private readonly events: StoreEvents,
    @Inject(OPTIONS) private readonly options: CheckedOptions,
  ) {}

  async onInit(): Promise<void> {
    if (!this.options.watch) return;
    const { root } = this.disk;
    const watcher = watch(root, { ignored: join(root, LOCKS), ignoreInitial: true, followSymlinks: false })
      .on("all", (_event, path) => this.cache.drop(path))
      // Chokidar withholds a change that closely follows another. Its raw events have them all.
      .on("raw", (_event, name, details) => {
        const { watchedPath = root } = details as { watchedPath?: string };
        this.cache.drop(join(watchedPath, name ?? ""));
      })
      .on("error", (error) => this.events.report(error as Error));
    this.#watcher = watcher;
    await new Promise<void>((ready) => watcher.once("ready", ready));
  }

  async onDispose(): Promise<void> {
    await this.#watcher?.close();
  }
}
