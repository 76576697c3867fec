import type { Dirent } from "node:fs";
import { lstat, mkdir, readdir, readFile, realpath, rm, stat, writeFile } from "node:fs/promises";
import { basename, dirname, join, resolve, sep } from "node:path";
import { Inject, Injectable } from "@tenon/core";
import { Semaphore } from "async-mutex";
import writeFileAtomic from "write-file-atomic";
import { FileStoreError } from "./error.js";
import { type CheckedOptions, OPTIONS } from "./options.js";

export const LOCKS = ".locks";

/** Whether a name belongs to the store's locks, or looks like the temporary file of an atomic write. */
export function isReserved(name: string): boolean {
  return name === LOCKS || /\.\d{5,10}$/.test(name);
}

export function isWithin(directory: string, path: string): boolean {
  return `${path}${sep}`.startsWith(join(directory, sep));
}

/** Nothing exists below a file either, and there the error is ENOTDIR. */
function ignoreAbsence(error: NodeJS.ErrnoException): undefined {
  if (error.code !== "ENOENT" && error.code !== "ENOTDIR") throw error;
}

/** The mounted directory: what lies within it, and reads and atomic writes there. */
@Injectable()
export class Disk {
  readonly #openFiles = new Semaphore(64);
  #root: string;

  constructor(@Inject(OPTIONS) options: CheckedOptions) {
    this.#root = resolve(options.directory);
  }

  get root(): string {
    return this.#root;
  }

  async onInit(): Promise<void> {
    await mkdir(this.#root, { recursive: true }).catch((error: unknown) => {
      throw new FileStoreError(
        "INVALID_OPTIONS",
        `Cannot use ${this.#root} as a directory. Give another.`,
        error,
      );
    });
    this.#root = await realpath(this.#root);
  }

  /** Follows the links in a path that need not exist yet, and refuses it unless it ends up in the directory. */
  async confine(path: string): Promise<string> {
    const real = await realpath(path).catch(ignoreAbsence);
    if (real !== undefined && isWithin(this.#root, real)) return real;
    if (real === undefined && !(await lstat(path).catch(ignoreAbsence))?.isSymbolicLink()) {
      return path === this.#root ? path : join(await this.confine(dirname(path)), basename(path));
    }
    throw new FileStoreError(
      "OUTSIDE",
      `A symbolic link takes ${path} to ${real ?? "nothing"}. Remove it, or point it into ${this.#root}.`,
    );
  }

  async exists(path: string): Promise<boolean> {
    return (await stat(await this.confine(path)).catch(ignoreAbsence)) !== undefined;
  }

  async list(path: string): Promise<Dirent[]> {
    const entries = await readdir(await this.confine(path), { withFileTypes: true }).catch(ignoreAbsence);
    return entries?.filter(({ name }) => !isReserved(name)) ?? [];
  }

  read(confined: string): Promise<Uint8Array | undefined> {
    return this.#openFiles
      .runExclusive(() => readFile(confined))
      .catch((error: NodeJS.ErrnoException) => {
        if (error.code !== "EISDIR") return ignoreAbsence(error);
        throw new FileStoreError(
          "CORRUPT",
          `${confined} is a directory, where the layout has a file. Move it away.`,
        );
      });
  }

  async write(confined: string, bytes: Uint8Array): Promise<void> {
    await mkdir(dirname(confined), { recursive: true }).catch((error: NodeJS.ErrnoException) => {
      if (error.code !== "EEXIST" && error.code !== "ENOTDIR") throw error;
      throw new FileStoreError(
        "CORRUPT",
        `Cannot write ${confined}: its path has a file, where the layout has a directory. Move that file away.`,
      );
    });
    // The library's own write overlooks a short count, so on a full disk it would put half a file in place.
    const options = { tmpfileCreated: (temporary: string) => writeFile(temporary, bytes) };
    await this.#openFiles.runExclusive(() =>
      writeFileAtomic(confined, "", options as writeFileAtomic.Options),
    );
  }

  /** Given a link, this removes the link and keeps what it points to. */
  async remove(path: string): Promise<void> {
    await rm(path, { recursive: true, force: true }).catch(ignoreAbsence);
  }
}
