import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { BIN, project } from "./tenon.js";

const OPTIONS = {
  target: "es2022",
  module: "preserve",
  experimentalDecorators: true,
  emitDecoratorMetadata: true,
};

export const CORE = 'import { Injectable } from "@tenon/core";\n';
export const MODULES = 'import { Module } from "@tenon/modules";\n';

/** A file with one service, which needs the classes that are given with the paths to them. */
export function service(name: string, needs: Record<string, string> = {}, head = CORE) {
  const imports = Object.entries(needs).map(([type, path]) => `import { ${type} } from "${path}";\n`);
  const parameters = Object.keys(needs).map((type) => `readonly ${type.toLowerCase()}: ${type}`);
  return `${head}${imports.join("")}\n@Injectable()\nexport class ${name} {\n  constructor(${parameters.join(", ")}) {}\n}\n`;
}

/** A TypeScript project whose entry is app.ts, and the command run from its folder. */
export function sample(files: Record<string, string | object>, compilerOptions = {}) {
  const path = project({
    "tsconfig.json": { compilerOptions: { ...OPTIONS, ...compilerOptions } },
    ...files,
  });
  const options = { cwd: path("."), encoding: "utf8", env: { ...process.env, NODE_PATH: "" } } as const;
  const run = (...args: string[]) => spawnSync(process.execPath, [BIN, "check", ...args], options);
  const read = (name: string) => readFileSync(path(name), "utf8");
  return {
    path,
    run,
    read,
    check: (...args: string[]) => run("app.ts", ...args),
    changed: () =>
      Object.keys(files).filter((name) => typeof files[name] === "string" && read(name) !== files[name]),
  };
}
