import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

export const PACKAGE = join(__dirname, "..");
export const BIN = join(PACKAGE, "bin/tenon.cjs");
export const EXAMPLE = join(PACKAGE, "../../examples/orders-api");

export const fixture = (name: string) => join(__dirname, "fixtures", name);

/** Runs the built command as a real process. */
export function tenon(...args: string[]) {
  // pnpm's launcher of Jest sets NODE_PATH, through which a project would find packages that it lacks.
  const env = { ...process.env, NODE_PATH: "" };
  const options = { encoding: "utf8", env, maxBuffer: Infinity, timeout: 120_000 } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args], options);
  return { status, stdout, stderr };
}

const folders: string[] = [];
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true })));

/** Writes a project outside the checkout, with Tenon installed. Gives the path of any file in it. */
export function project(files: Record<string, string | object> = {}) {
  const folder = mkdtempSync(join(tmpdir(), "tenon-cli-"));
  folders.push(folder);
  const path = (name: string) => join(folder, name);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(
      path(name),
      typeof content === "string" || Buffer.isBuffer(content) ? content : JSON.stringify(content),
    );
  }
  symlinkSync(join(PACKAGE, "node_modules"), path("node_modules"), "junction");
  return path;
}
