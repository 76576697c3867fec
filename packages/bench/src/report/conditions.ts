import { readFileSync } from "node:fs";
import { arch, availableParallelism, cpus, totalmem, type } from "node:os";
import { pathTo } from "../processes.js";
import type { Suite } from "../suite.js";

function versionOf(name: string): string {
  // Not every package exports its manifest, so it is read from where it is installed.
  const manifest = readFileSync(pathTo(`../node_modules/${name}/package.json`), "utf8");
  return `${name} ${(JSON.parse(manifest) as { version: string }).version}`;
}

/** When and where the suites were run, and on which versions. */
export function conditionsOf(suites: readonly Suite[]): string {
  const date = new Date().toISOString().slice(0, 10);
  const machine = [
    cpus()[0]?.model.trim() ?? "an unknown processor",
    `${availableParallelism()} cores`,
    `${Math.round(totalmem() / 2 ** 30)} GiB`,
    `${type()} ${arch()}`,
    `Node ${process.versions.node}`,
  ];
  const packages = new Set(suites.flatMap((suite) => suite.packages));
  return `Measured on ${date}: ${machine.join(", ")}.\nVersions: ${[...packages].map(versionOf).join(", ")}.`;
}
