import { type EventStream, Injectable } from "@tenon/core";
import { ConfigurableModuleBuilder, Module } from "@tenon/modules";
import { RequestCache, SharedCache } from "./caches.js";
import { Disk } from "./disk.js";
import { FileStoreError } from "./error.js";
import { type StoreEvent, StoreEvents } from "./events.js";
import { Files } from "./files.js";
import { DirectoryHandle } from "./handles.js";
import { checkLayout, type DirectorySchema } from "./layout.js";
import { Mount } from "./mount.js";
import { checkOptions, type FileStoreOptions, OPTIONS } from "./options.js";
import { ProcessLock } from "./process-lock.js";
import { Watcher } from "./watcher.js";
import { WriteQueue } from "./write-queue.js";

/** The handle of a mounted directory. */
export type FileStore<S extends DirectorySchema> = DirectoryHandle<S> & {
  readonly events: EventStream<StoreEvent>;
};

/**
 * The base class of a store with the given layout. The subclass is both its type and its token.
 *
 * @example
 * class Notes extends storeOf(z.record(z.string(), json(Note))) {}
 */
export function storeOf<S extends DirectorySchema>(layout: S): new (mount: Mount) => FileStore<S> {
  checkLayout(layout);

  @Injectable()
  class Store extends DirectoryHandle<S> {
    readonly events = this.mount.events.events;

    constructor(mount: Mount) {
      super(mount, layout, mount.disk.root);
    }
  }
  return Store;
}

// The class to export must be known before any factory has run, so it is an extra and not an option.
const { ConfigurableModuleClass, MODULE_OPTIONS_TOKEN } = new ConfigurableModuleBuilder<FileStoreOptions>()
  .setExtras<{ store: (new (mount: Mount) => object) | undefined }>(
    { store: undefined },
    (module, { store }) => {
      if (!store)
        throw new FileStoreError("INVALID_OPTIONS", 'Give a "store": a class that extends storeOf().');
      return { ...module, providers: [...(module.providers ?? []), store], exports: [store] };
    },
  )
  .build();

/** Each `register` or `registerAsync` mounts one directory, with providers of its own, and exports its store. */
@Module({
  providers: [
    { provide: OPTIONS, useFactory: checkOptions, inject: [MODULE_OPTIONS_TOKEN] },
    Disk,
    WriteQueue,
    ProcessLock,
    SharedCache,
    RequestCache,
    Watcher,
    StoreEvents,
    Files,
    Mount,
  ],
})
export class FileStoreModule extends ConfigurableModuleClass {}
