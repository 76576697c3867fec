import { join } from "node:path";
import { z } from "zod";
import { isReserved } from "./disk.js";
import { FileStoreError } from "./error.js";
import type { DirectorySchema, Entry, FileSchema, Key, Tree } from "./layout.js";
import { entrySchema, isFile, keySchema } from "./layout.js";
import type { Mount } from "./mount.js";

type HandleOf<S> = S extends FileSchema
  ? FileHandle<z.output<S>>
  : S extends DirectorySchema
    ? DirectoryHandle<S>
    : never;

abstract class Handle<S> {
  constructor(
    protected readonly mount: Mount,
    protected readonly schema: S,
    protected readonly location: string,
  ) {}

  /** The absolute path, with links followed, whether or not anything is there yet. */
  path(): Promise<string> {
    return this.mount.disk.confine(this.location);
  }

  exists(): Promise<boolean> {
    return this.mount.disk.exists(this.location);
  }

  /** Removes the file, or the directory with all that is in it. Absence is no error. */
  remove(): Promise<void> {
    return this.mount.files.remove(this.location);
  }
}

export class FileHandle<T> extends Handle<FileSchema> {
  /** The content. `fallback` stands in for a missing file and, in lenient mode, for a corrupt one. */
  read(): Promise<T>;
  read<const F extends T | undefined>(fallback: F): Promise<T | (F & undefined)>;
  async read(...fallback: unknown[]): Promise<unknown> {
    const bytes = await this.mount.files.read(this.location);
    if (!bytes && fallback.length > 0) return fallback[0];
    if (!bytes) throw new FileStoreError("NOT_FOUND", `${this.location} does not exist.`);
    try {
      return this.#decode(bytes);
    } catch (error) {
      if (!this.mount.options.lenient || fallback.length === 0) throw error;
      this.mount.events.report(error as Error);
      return fallback[0];
    }
  }

  async write(value: T): Promise<void> {
    await this.prepare(value)();
  }

  /** Validates a value now, and gives the function that writes it. */
  prepare(value: T): () => Promise<void> {
    const bytes = this.#encode(value);
    return () => this.mount.files.write(this.location, bytes);
  }

  /** Reads, changes and writes under one lock. Even in lenient mode it never replaces a corrupt file. */
  async update(fallback: T, change: (value: T) => T | Promise<T>): Promise<T> {
    let value = fallback;
    await this.mount.files.update(this.location, async (old) => {
      // The copy keeps a shared default safe from a `change` that works in place.
      value = await change(this.#decode(old ?? this.#encode(fallback)));
      return this.#encode(value);
    });
    return value;
  }

  #decode(bytes: Uint8Array): T {
    try {
      return this.schema.parse(this.schema.serialiser.parse(bytes)) as T;
    } catch (error) {
      throw new FileStoreError("CORRUPT", `${this.location} is corrupt. Correct or remove it.`, error);
    }
  }

  #encode(value: T): Uint8Array {
    try {
      const formatted = this.schema.serialiser.format(this.schema.encode(value));
      const bytes = typeof formatted === "string" ? Buffer.from(formatted) : formatted;
      // A valid value may still not survive its serialiser, as a Date does not survive JSON.
      this.schema.parse(this.schema.serialiser.parse(bytes));
      return bytes;
    } catch (error) {
      throw new FileStoreError("INVALID_DATA", `The value for ${this.location} is invalid.`, error);
    }
  }
}

export class DirectoryHandle<S extends DirectorySchema> extends Handle<S> {
  readonly #keys = keySchema(this.schema);

  /** The handle of a file or directory in this one. It touches no disk. */
  at<K extends Key<S>>(key: K): HandleOf<Entry<S, K>> {
    return this.#entry(key) as HandleOf<Entry<S, K>>;
  }

  /** The keys of the entries that exist, sorted. What the layout does not describe is passed over. */
  async list(): Promise<Key<S>[]> {
    const keys = (await this.mount.disk.list(this.location)).flatMap((entry) => {
      const { success, data: key } = this.#keys.safeDecode(entry.name);
      if (!success || this.#keys.safeEncode(key).data !== entry.name) return [];
      const fits = entry.isSymbolicLink() || entry.isFile() === isFile(entrySchema(this.schema, entry.name));
      return fits ? [key as Key<S>] : [];
    });
    return keys.sort();
  }

  /** Reads every file below this directory, or below the given entries. Missing files are left out. */
  async readMany(keys?: readonly Key<S>[]): Promise<Tree<S>> {
    const pairs = (keys ?? (await this.list())).map(async (key) => {
      const entry = this.#entry(key);
      return [key, await (entry instanceof FileHandle ? entry.read(undefined) : entry.readMany())] as const;
    });
    return Object.fromEntries(
      (await Promise.all(pairs)).filter(([, value]) => value !== undefined),
    ) as Tree<S>;
  }

  /** Writes the given files and leaves the others. If one name or value is invalid, it writes none. */
  async writeMany(tree: Tree<S>): Promise<void> {
    await Promise.all(this.#prepare(tree).map((write) => write()));
  }

  #prepare(tree: object): (() => Promise<void>)[] {
    return Object.entries(tree).flatMap(([key, value]) => {
      if (value === undefined) return [];
      const entry = this.#entry(key);
      return entry instanceof FileHandle ? [entry.prepare(value)] : entry.#prepare(value as object);
    });
  }

  #entry(key: string): FileHandle<unknown> | DirectoryHandle<DirectorySchema> {
    const name = this.#nameOf(key);
    const schema = entrySchema(this.schema, name);
    const location = join(this.location, name);
    return isFile(schema)
      ? new FileHandle(this.mount, schema, location)
      : new DirectoryHandle(this.mount, schema, location);
  }

  #nameOf(key: string): string {
    try {
      return PlainName.parse(this.#keys.encode(key));
    } catch (error) {
      throw new FileStoreError(
        "INVALID_NAME",
        `${JSON.stringify(key)} is no name for ${this.location}.`,
        error,
      );
    }
  }
}

/** Holds for every name on disk, however much a layout's own key schema allows. */
const PlainName = z
  .string()
  .regex(
    /^(?!\.\.?$)[^/\\\0]+$/,
    'Use one name that stays in the directory: no slashes, and not "." or "..".',
  )
  .refine((name) => !isReserved(name), "The store keeps such names for its locks and temporary files.");
