import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { CommandError } from "../command-error.js";
import type { EntrySession } from "../load/entry-session.js";
import { foldersAbove } from "../load/manifests.js";
import { printable, printableLines } from "../wording.js";
import { sourcesIn, stampsOf, untilChanged } from "./watch-files.js";

export interface Watched {
  readonly entry: string;
  readonly session: EntrySession;
  /** Checks and reports. It gives a few words on the outcome. */
  readonly check: () => Promise<string>;
  /** Where the first and last line of each check go. Editors wait for them, so their wording is fixed. */
  readonly status: NodeJS.WritableStream;
}

async function attempt(check: () => Promise<string>): Promise<string | undefined> {
  try {
    return await check();
  } catch (error) {
    console.error(error instanceof CommandError ? `error: ${printableLines(error.message)}` : error);
    return undefined;
  }
}

/** Checks again whenever a file that went into the last check changes, until the process is ended. */
export async function watch({ entry, session, check, status }: Watched): Promise<never> {
  const path = resolve(entry);
  const project =
    foldersAbove(path).find((folder) => existsSync(join(folder, "package.json"))) ?? dirname(path);
  // Nobody is left to read.
  process.stdout.once("error", () => process.exit());
  let files: readonly string[] = [];
  for (;;) {
    const beginning = { time: Date.now(), stamps: stampsOf(files) };
    status.write(`Checking ${printable(entry)}...\n`);
    const outcome = await attempt(check);
    status.write(`${outcome ?? "The entry did not load"}. Watching for changes.\n\n`);
    // A load that failed stopped early, and may wait for a file that is yet to be made.
    files = outcome ? session.inputs : [...new Set([...files, ...session.inputs])];
    session.prepare();
    await untilChanged(() => (outcome ? files : [...files, ...sourcesIn(project)]), beginning);
  }
}
