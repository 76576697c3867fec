import { fork } from "node:child_process";
import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { CommandError } from "../command-error.js";
import type { Inspection } from "../inspection.js";
import { DECLARATION, isSource } from "./source-kind.js";

export interface LoadOptions {
  readonly export?: string;
  readonly tsconfig?: string;
  readonly envFile?: readonly string[];
  readonly import?: readonly string[];
  readonly nest?: boolean;
  /** What to tell of the routes, besides their problems. */
  readonly routes?: "list" | "openapi";
  /** In seconds. */
  readonly timeout: number;
}

export interface LoadRequest extends LoadOptions {
  readonly entry: string;
}

export type LoadReply = { readonly inspection: Inspection } | { readonly failure: string };

const STDERR = 2;

function requireFile(path: string, role: string): void {
  if (!existsSync(path)) throw new CommandError(`The ${role} ${path} does not exist.`);
  if (!statSync(path).isFile())
    throw new CommandError(`The ${role} ${path} is not a file. Name the file itself.`);
}

/**
 * Loads the entry in a process of its own. Whatever it prints there goes to stderr, and whatever it leaves
 * open ends with that process, so this one keeps its output clean and never has to force its own exit.
 */
export async function inspectEntry(entry: string, options: LoadOptions): Promise<Inspection> {
  requireFile(entry, "entry");
  if (!isSource(entry)) {
    throw new CommandError(
      `The entry ${entry} is neither JavaScript nor TypeScript. Name the file that exports a module or a Container.`,
    );
  }
  if (DECLARATION.test(entry)) {
    throw new CommandError(
      `The entry ${entry} only declares types. Name the JavaScript file, or its source.`,
    );
  }
  if (options.tsconfig !== undefined) requireFile(options.tsconfig, "tsconfig");
  const { envFile = [] } = options;
  for (const file of envFile) requireFile(file, "env file");

  const request: LoadRequest = { ...options, entry };
  const child = fork(join(__dirname, "entry-process.js"), [JSON.stringify(request)], {
    execArgv: [...process.execArgv, ...envFile.map((file) => `--env-file=${file}`)],
    stdio: ["ignore", STDERR, STDERR, "ipc"],
  });
  const timer = setTimeout(() => child.kill("SIGKILL"), options.timeout * 1000);
  let reply: LoadReply | undefined;
  child.once("message", (message: LoadReply) => (reply = message));
  const ending = await new Promise<string>((resolve, reject) => {
    child.once("error", reject);
    child.once("close", (code, signal) => resolve(signal ?? `code ${code}`));
  }).finally(() => clearTimeout(timer));

  if (reply && "inspection" in reply) return reply.inspection;
  if (reply) throw new CommandError(reply.failure);
  throw new CommandError(
    child.killed
      ? `${entry} was still loading after ${options.timeout} s. See what it waits for, or raise --timeout.`
      : `${entry} ended the process (${ending}) before it had loaded. ` +
          "Name a file that only declares the application, not the one that starts it.",
  );
}
