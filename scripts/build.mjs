// Builds every workspace folder that has a tsconfig.build.json, or only the folders given and the packages
// that they need. A package with entry points is bundled, and the compiler writes only its declarations.
// A folder's bundle.mjs, if it has one, runs last.
import { existsSync, readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { bundle } from "./bundle.mjs";
import { entryPointsOf } from "./entry-points.mjs";
import { manifestOf, root, runNode } from "./workspace.mjs";

const PACKAGES_IN_DEPENDENCY_ORDER = [
  "core",
  "modules",
  "http",
  "express",
  "fastify",
  "hono",
  "testing",
  "vue",
  "react",
  "nest",
  "compiler",
  "cli",
  "bench",
];

function allFolders() {
  const examples = existsSync(join(root, "examples")) ? readdirSync(join(root, "examples")) : [];
  return [
    ...PACKAGES_IN_DEPENDENCY_ORDER.map((name) => join(root, "packages", name)),
    ...examples.map((name) => join(root, "examples", name)),
  ].filter((folder) => existsSync(join(folder, "tsconfig.build.json")));
}

function withDependencies(given, all) {
  const needed = new Set(given);
  for (const folder of needed) {
    if (!all.includes(folder)) throw new Error(`Cannot build ${folder}: it has no tsconfig.build.json.`);
    const { dependencies, peerDependencies } = manifestOf(folder);
    for (const other of all) {
      if (manifestOf(other).name in { ...dependencies, ...peerDependencies }) needed.add(other);
    }
  }
  return all.filter((folder) => needed.has(folder));
}

function compile(folders, ...flags) {
  if (folders.length === 0) return;
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  runNode(tsc, "--build", ...flags, ...folders.map((folder) => join(folder, "tsconfig.build.json")));
}

function isBundled(folder) {
  const manifest = manifestOf(folder);
  return !manifest.private && entryPointsOf(manifest).length > 0;
}

const given = process.argv.slice(2).map((folder) => resolve(root, folder));
const folders = given.length > 0 ? withDependencies(given, allFolders()) : allFolders();
const bundled = folders.filter(isBundled);

compile(bundled, "--emitDeclarationOnly");
await Promise.all(bundled.map((folder) => bundle(folder, manifestOf(folder))));
compile(folders.filter((folder) => !isBundled(folder)));
for (const script of folders.map((folder) => join(folder, "bundle.mjs"))) {
  if (existsSync(script)) runNode(script);
}
