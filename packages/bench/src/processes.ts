import { type ChildProcess, execFile, fork } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { libraryOf, type Row } from "./suite.js";

const TIME_LIMIT = 120_000;

/** Measured processes run as a deployed application does. */
const ENVIRONMENT = { ...process.env, NODE_ENV: "production" };

/** The path of a file, from this package's built code. */
export function pathTo(file: string): string {
  return fileURLToPath(new URL(file, import.meta.url));
}

/** Where an earlier commit is built, with a copy of this package's built code. */
export const EARLIER = pathTo("../.generated/earlier");

/** As `pathTo`, but in the copy that finds the row's version of Tenon. */
export function pathFor(row: Row, file: string): string {
  return row === libraryOf(row) ? pathTo(file) : join(EARLIER, "packages/bench/dist", file);
}

/** Runs Node and gives what it printed. A failure carries the command and its error output. */
export async function runNode(...args: string[]): Promise<string> {
  const options = { env: ENVIRONMENT, timeout: TIME_LIMIT };
  return (await promisify(execFile)(process.execPath, args, options)).stdout;
}

/** Keeps generated source in a file while `use` runs. It is inside this package, so it finds the libraries. */
export async function withFile<T>(
  row: Row,
  name: string,
  source: string,
  use: (path: string) => Promise<T>,
): Promise<T> {
  const generated = pathFor(row, "../.generated");
  mkdirSync(generated, { recursive: true });
  const folder = mkdtempSync(join(generated, "program-"));
  try {
    writeFileSync(join(folder, name), source);
    return await use(join(folder, name));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** A measured process that stays up. It sends a number when it is ready, and answers each message with another. */
export class Subprocess {
  readonly ready: Promise<number>;
  readonly #child: ChildProcess;
  readonly #name: string;

  constructor(file: string, args: readonly string[]) {
    this.#name = args.join(" ");
    this.#child = fork(file, args, { env: ENVIRONMENT });
    this.ready = this.#nextMessage();
  }

  ask(): Promise<number> {
    this.#child.send("next");
    return this.#nextMessage();
  }

  stop(): void {
    // It ends by itself once it is disconnected, which lets `--cpu-prof` write its profile.
    if (this.#child.connected) this.#child.disconnect();
  }

  #nextMessage(): Promise<number> {
    const child = this.#child;
    return new Promise((resolve, reject) => {
      const ended = (): void => reject(new Error(`The process for "${this.#name}" ended too soon.`));
      child.once("exit", ended).once("error", reject);
      child.once("message", (message) => {
        child.off("exit", ended).off("error", reject);
        resolve(message as number);
      });
    });
  }
}
