// Sets up a copy of the benchmark whose `@tenon/*` are the packages of an earlier commit.
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { EARLIER, pathTo } from "./processes.js";

const ROOT = pathTo("../../..");
const PACKAGES = ["core", "modules", "http", "express", "fastify", "hono"];

interface BundleScript {
  bundle(this: void, folder: string, manifest: unknown): Promise<void>;
}

/** Third-party dependencies are today's, so that Tenon's code is all that differs. */
function linkDependencies(name: string, folder: string): void {
  const installed = join(ROOT, "packages", name, "node_modules");
  mkdirSync(join(folder, "node_modules"));
  for (const each of readdirSync(installed).filter((entry) => entry !== "@tenon")) {
    symlinkSync(join(installed, each), join(folder, "node_modules", each), "junction");
  }
}

/** Bundles the commit's packages with its own script. */
export async function buildEarlier(commit: string): Promise<void> {
  const archive = execFileSync("git", ["archive", commit], { cwd: ROOT, maxBuffer: Infinity });
  rmSync(EARLIER, { recursive: true, force: true });
  mkdirSync(join(EARLIER, "node_modules/@tenon"), { recursive: true });
  execFileSync("tar", ["-x", "-C", EARLIER], { input: archive });

  const script = join(EARLIER, "scripts/bundle.mjs");
  if (!existsSync(script)) {
    throw new Error(`--against cannot be ${commit}, which has no scripts/bundle.mjs. Give a later commit.`);
  }
  const { bundle } = (await import(pathToFileURL(script).href)) as BundleScript;
  for (const name of PACKAGES) {
    const folder = join(EARLIER, "packages", name);
    await bundle(folder, JSON.parse(readFileSync(join(folder, "package.json"), "utf8")));
    linkDependencies(name, folder);
    symlinkSync(folder, join(EARLIER, "node_modules/@tenon", name), "junction");
  }
  cpSync(pathTo("."), join(EARLIER, "packages/bench/dist"), { recursive: true });
}
