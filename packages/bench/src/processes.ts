import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

const TIME_LIMIT = 120_000;

/** Measured processes run as a deployed application does. */
export const ENVIRONMENT = { ...process.env, NODE_ENV: "production" };

/** The path of a file, from this package's built code. */
export function pathTo(file: string): string {
  return fileURLToPath(new URL(file, import.meta.url));
}

/** Runs Node and gives what it printed. A failure carries the command and its error output. */
export async function runNode(...args: string[]): Promise<string> {
  const options = { env: ENVIRONMENT, timeout: TIME_LIMIT };
  return (await promisify(execFile)(process.execPath, args, options)).stdout;
}
