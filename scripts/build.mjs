// Builds every workspace folder that has a tsconfig.build.json, or only the folders given. A folder's
// bundle.mjs, if it has one, runs after the compiler.
//
// A published package gets two outputs. Node loads dist/cjs from both `import` and `require`, so a
// process never holds two copies; bundlers take dist/esm through the "module" condition.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import ts from "typescript";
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

function compile(folders) {
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  const projects = folders.map((folder) => join(folder, "tsconfig.build.json"));
  runNode(tsc, "--build", ...projects);
}

function writeEsm(folder) {
  const { config } = ts.readConfigFile(join(folder, "tsconfig.build.json"), ts.sys.readFile);
  const compilerOptions = {
    module: ts.ModuleKind.ESNext,
    target: ts.ScriptTarget.ES2022,
    experimentalDecorators: true,
    useDefineForClassFields: config.compilerOptions.useDefineForClassFields,
  };
  const sources = readdirSync(join(folder, "src"), { recursive: true }).filter((file) =>
    /(?<!\.d)\.ts$/.test(file),
  );
  for (const file of sources) {
    const output = join(folder, "dist/esm", file.replace(/ts$/, "js"));
    const source = readFileSync(join(folder, "src", file), "utf8");
    mkdirSync(dirname(output), { recursive: true });
    writeFileSync(output, ts.transpileModule(source, { compilerOptions }).outputText);
  }
  writeFileSync(join(folder, "dist/esm/package.json"), '{ "type": "module" }\n');
}

function servesBundlers(folder) {
  return manifestOf(folder).exports?.["."]?.module !== undefined;
}

const given = process.argv.slice(2).map((folder) => resolve(root, folder));
const folders = allFolders().filter((folder) => given.length === 0 || given.includes(folder));
for (const folder of given) {
  if (!folders.includes(folder)) throw new Error(`Cannot build ${folder}: it has no tsconfig.build.json.`);
}
compile(folders);
folders.filter(servesBundlers).forEach(writeEsm);
for (const script of folders.map((folder) => join(folder, "bundle.mjs"))) {
  if (existsSync(script)) runNode(script);
}
