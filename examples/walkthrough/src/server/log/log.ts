import { appendFile, mkdir, mkdtemp, readdir, readFile, rename, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { Inject, Injectable } from "@tenon/core";
import { lock } from "proper-lockfile";
import writeFileAtomic from "write-file-atomic";
import { SETTINGS, type Settings } from "../settings.js";
import { guide } from "./guide.js";

export interface Entry {
  readonly number: number;
  /** Its Markdown, heading included. */
  readonly text: string;
}

const TITLE = "# Recorded bugs\n";
const BEFORE_HEADING = /^(?=## Entry \d+\b)/m;
/** A line for each recording that has been saved: its id, and its entry's number. */
const SAVED_IDS = ".saved-ids";
const POLL_INTERVAL = 200;

const numberOf = (section: string): number => Number(/^## Entry (\d+)\b/.exec(section)?.[1]);

function readIfPresent(file: string): Promise<string | undefined> {
  return readFile(file, "utf8").catch((error: NodeJS.ErrnoException) => {
    if (error.code !== "ENOENT") throw error;
    return undefined;
  });
}

/** The numbered entries of log.md, each with a folder beside it. Several processes may use one log at once. */
@Injectable()
export class Log {
  readonly file: string;
  #lastChange: Promise<unknown> = Promise.resolve();

  constructor(@Inject(SETTINGS) private readonly settings: Settings) {
    this.file = this.#path("log.md");
  }

  /** Makes the folder, and its guide unless there is one. */
  async prepare(): Promise<void> {
    await mkdir(this.settings.folder, { recursive: true });
    await writeFile(this.#path("README.md"), guide(this.settings.command), { flag: "wx" }).catch(
      (error: NodeJS.ErrnoException) => {
        if (error.code !== "EEXIST") throw error;
      },
    );
  }

  /** A folder for the files of an entry that has no number yet. */
  async stage(): Promise<string> {
    await this.prepare();
    return mkdtemp(this.#path("incoming-"));
  }

  /**
   * Gives a staged folder the next number, and appends its entry. `body` is told the folder's new name.
   * A recording whose `id` has been saved before keeps the entry that it got then.
   */
  append(staged: string, id: string | undefined, body: (folder: string) => string): Promise<number> {
    return this.#change(async () => {
      const saved = (await readIfPresent(this.#path(SAVED_IDS)))?.split("\n").map((line) => line.split(" "));
      const earlier = id && saved?.find(([each]) => each === id)?.[1];
      if (earlier) {
        await rm(staged, { recursive: true });
        return Number(earlier);
      }
      const number = await this.#nextNumber();
      await rename(staged, this.#path(String(number)));
      const before = (await readIfPresent(this.file)) ?? TITLE;
      await writeFileAtomic(
        this.file,
        `${before.trimEnd()}\n\n## Entry ${number}\n\n${body(String(number))}\n`,
      );
      if (id) await appendFile(this.#path(SAVED_IDS), `${id} ${number}\n`);
      return number;
    });
  }

  /** Replaces some text of an entry, if both are still there. */
  amend(number: number, before: string, after: string): Promise<void> {
    return this.#change(async () => {
      const sections = await this.#sections();
      const index = sections.findIndex((section) => numberOf(section) === number);
      if (index < 0) return;
      sections[index] = sections[index]!.replace(before, () => after);
      await writeFileAtomic(this.file, sections.join(""));
    });
  }

  async entries(): Promise<Entry[]> {
    const sections = await this.#sections();
    return sections
      .map((text) => ({ number: numberOf(text), text: text.trimEnd() }))
      .filter(({ number }) => number > 0);
  }

  /** The oldest entry with a higher number, as soon as there is one. */
  async next(after: number): Promise<Entry> {
    for (; ; await sleep(POLL_INTERVAL)) {
      const entry = (await this.entries()).find(({ number }) => number > after);
      if (entry) return entry;
    }
  }

  async remove(number: number): Promise<void> {
    if (!(await this.entries()).some((entry) => entry.number === number)) {
      throw new Error(`There is no entry ${number} in ${this.file}.`);
    }
    await this.#change(async () => {
      const kept = (await this.#sections()).filter((section) => numberOf(section) !== number);
      await writeFileAtomic(this.file, kept.join(""));
      await rm(this.#path(String(number)), { recursive: true, force: true });
    });
  }

  async #sections(): Promise<string[]> {
    return ((await readIfPresent(this.file)) ?? "").replace(/^\ufeff/, "").split(BEFORE_HEADING);
  }

  /** A number is never used twice, so an old prompt cannot remove a new entry. */
  async #nextNumber(): Promise<number> {
    const counter = this.#path(".last-number");
    const used = [
      Number(await readIfPresent(counter)),
      ...(await readdir(this.settings.folder)).map(Number),
      ...(await this.entries()).map(({ number }) => number),
    ];
    const number = Math.max(0, ...used.filter(Number.isSafeInteger)) + 1;
    await writeFileAtomic(counter, `${number}\n`);
    return number;
  }

  /** Changes take turns: within this process by a queue, and between processes by a lock. */
  #change<T>(action: () => Promise<T>): Promise<T> {
    const change = this.#lastChange.then(async () => {
      const release = await lock(this.file, {
        realpath: false,
        retries: { retries: 600, minTimeout: 10, maxTimeout: 50, randomize: true },
      });
      return action().finally(release);
    });
    this.#lastChange = change.catch(() => {});
    return change;
  }

  #path(name: string): string {
    return join(this.settings.folder, name);
  }
}
