import { existsSync, mkdirSync, realpathSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { CommandError } from "./command-error.js";
import type { Inspection } from "./inspection.js";
import { count } from "./wording.js";

function save(file: string, content: string, entry: string): void {
  if (existsSync(file) && realpathSync(file) === realpathSync(entry)) {
    throw new CommandError(`--out ${file} would overwrite the entry. Choose another file.`);
  }
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content);
  } catch (error) {
    throw new CommandError(`Cannot write ${file}: ${(error as Error).message}`);
  }
}

/** Writes to the file of `--out`, or else to stdout. */
export function deliver(content: string, out: string | undefined, entry: string): void {
  if (out === undefined) process.stdout.write(content);
  else save(out, content, entry);
}

/** For the commands that do their work in spite of problems. */
export function mentionProblems({ problems }: Inspection): void {
  if (problems.length === 0) return;
  console.error(`The application has ${count(problems.length, "problem")}; see tenon check.`);
}
