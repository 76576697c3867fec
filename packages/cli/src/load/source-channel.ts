// The entry's process gets its sources from the command, which compiles them on another core and keeps them
// from one load to the next. `require` cannot wait for an event, so each thread asks through a pipe that blocks.
import { readSync, writeFileSync } from "node:fs";
import { createInterface } from "node:readline";
import type { Duplex } from "node:stream";
import { CommandError } from "../command-error.js";
import type { Format } from "./loader.js";

/** What the entry's process may ask. */
export interface SourceServer {
  compile(file: string, format: Format): string;
  /** Where tsc takes an import to lead. */
  resolve(specifier: string, importer: string, from: Format): string | undefined;
  /** Notes that a file other than TypeScript is being loaded, and gives its text if that is not the one on disk. */
  read(file: string): string | undefined;
}

/** The file descriptors, which follow the three standard ones and the one for messages. */
export const MAIN_PIPE = 4;
export const HOOKS_PIPE = 5;

/** The `code` of an error that the command answered with. Its class would not cross between threads. */
export const REFUSED = "TENON_REFUSED";

type Question = [name: keyof SourceServer, ...args: string[]];

interface Answer {
  readonly value?: string | undefined;
  readonly error?: string;
}

const NEWLINE = 10;

export function serveSources(pipe: Duplex, server: SourceServer): void {
  const answer = ([name, ...args]: Question): Answer => {
    try {
      return { value: (server[name] as (...args: string[]) => string | undefined)(...args) };
    } catch (error) {
      return { error: error instanceof CommandError ? error.message : String((error as Error).stack) };
    }
  };
  const lines = createInterface({ input: pipe });
  lines.on("line", (line) => pipe.write(`${JSON.stringify(answer(JSON.parse(line) as Question))}\n`));
  // The process may end in the middle of an answer. How it ended is reported, not this.
  for (const each of [pipe, lines]) each.on("error", () => {});
}

export function sourcesThrough(pipe: number): SourceServer {
  const buffer = Buffer.allocUnsafe(65_536);
  const ask = (...question: Question): string | undefined => {
    writeFileSync(pipe, `${JSON.stringify(question)}\n`);
    const chunks: Buffer[] = [];
    while (chunks.at(-1)?.at(-1) !== NEWLINE) {
      const length = readSync(pipe, buffer);
      if (length === 0) throw new Error("The tenon command has ended.");
      chunks.push(Buffer.from(buffer.subarray(0, length)));
    }
    const { value, error } = JSON.parse(Buffer.concat(chunks).toString()) as Answer;
    if (error !== undefined) throw Object.assign(new Error(error), { code: REFUSED });
    return value;
  };
  return {
    compile: (...args) => ask("compile", ...args)!,
    resolve: (...args) => ask("resolve", ...args),
    read: (...args) => ask("read", ...args),
  };
}
