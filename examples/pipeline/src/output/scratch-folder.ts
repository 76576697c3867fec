import {
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { Injectable } from "@tenon/modules";
import { BUILD_FOLDER, Repository } from "../repository.js";
import type { Files } from "./generated-files.js";

const LOCK_FOLDER = `${BUILD_FOLDER}.lock`;

function isRunning(pid: number): boolean {
  try {
    return pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

/**
 * Modules write to `.pipeline` by any means, and put its path in what they write. So the real folder
 * steps aside while they run, and an empty one stands in its place.
 */
@Injectable()
export class ScratchFolder {
  readonly #folder: string;
  readonly #lock: string;
  /** In the lock folder: the real `.pipeline`, or a note that there was none. */
  readonly #previous: string;
  readonly #none: string;

  constructor(private readonly repository: Repository) {
    this.#folder = repository.absolute(BUILD_FOLDER);
    this.#lock = repository.absolute(LOCK_FOLDER);
    this.#previous = join(this.#lock, "previous");
    this.#none = join(this.#lock, "none");
  }

  /** Gives the files that `write` left in `.pipeline`. However it ends, the folder is as it was before. */
  async capture(write: () => Promise<void>): Promise<Files> {
    this.lock();
    const restore = (): void => this.restore();
    process.once("exit", restore);
    try {
      if (existsSync(this.#folder)) renameSync(this.#folder, this.#previous);
      else writeFileSync(this.#none, "");
      mkdirSync(this.#folder);
      await write();
      return new Map(this.filesIn(BUILD_FOLDER));
    } finally {
      process.off("exit", restore);
      restore();
    }
  }

  private lock(): void {
    const owner = Number(this.repository.read(`${LOCK_FOLDER}/pid`)?.toString());
    // A build that was killed could not put the folder back.
    if (owner > 0 && !isRunning(owner)) this.restore();
    try {
      mkdirSync(this.#lock);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
      throw new Error(`Another build holds ${LOCK_FOLDER}. Wait for it to end.`, { cause: error });
    }
    writeFileSync(join(this.#lock, "pid"), String(process.pid));
  }

  private restore(): void {
    const moved = lstatSync(this.#previous, { throwIfNoEntry: false });
    if (moved || existsSync(this.#none)) rmSync(this.#folder, { recursive: true, force: true });
    if (moved) renameSync(this.#previous, this.#folder);
    rmSync(this.#lock, { recursive: true });
  }

  private filesIn(path: string): [string, { content: Buffer; executable: boolean }][] {
    const absolute = this.repository.absolute(path);
    const status = lstatSync(absolute);
    if (status.isDirectory())
      return readdirSync(absolute)
        .sort()
        .flatMap((name) => this.filesIn(`${path}/${name}`));
    if (!status.isFile())
      throw new Error(`A module made ${path}, which is not a plain file. Write a copy instead.`);
    return [[path, { content: readFileSync(absolute), executable: (status.mode & 0o100) !== 0 }]];
  }
}
