import { execFile } from "node:child_process";
import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

const PACKAGES = join(__dirname, "../..");

export const LOADER = ["--import", "@tenon/compiler/register"];

export type Files = Record<string, string | object>;

const folders: string[] = [];
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true })));

/** Writes a project outside the checkout, with the built packages installed, and those that `like` has. */
export function project(files: Files, like?: string) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "tenon-compiler-")));
  folders.push(folder);
  const path = (name: string) => join(folder, name);

  function write(name: string, content: Files[string]) {
    mkdirSync(dirname(path(name)), { recursive: true });
    const isText = typeof content === "string" || Buffer.isBuffer(content);
    writeFileSync(path(name), isText ? content : JSON.stringify(content));
  }

  function node(...args: string[]) {
    return new Promise<{ failed: boolean; stdout: string; stderr: string }>((resolve) =>
      execFile(process.execPath, args, { cwd: folder }, (error, stdout, stderr) =>
        resolve({ failed: !!error, stdout, stderr }),
      ),
    );
  }

  /** Runs a program that must succeed without a warning, and gives the JSON that it prints. */
  async function output(...args: string[]) {
    const { failed, stdout, stderr } = await node(...args);
    expect({ failed, stderr }).toEqual({ failed: false, stderr: "" });
    return JSON.parse(stdout);
  }

  Object.entries(files).forEach(([name, content]) => write(name, content));
  const installed = new Map([["esbuild", join(PACKAGES, "compiler/node_modules/esbuild")]]);
  for (const name of ["core", "modules", "compiler"]) installed.set(`@tenon/${name}`, join(PACKAGES, name));
  if (like) {
    const { dependencies } = JSON.parse(readFileSync(join(like, "package.json"), "utf8"));
    for (const name in dependencies) installed.set(name, join(like, "node_modules", name));
  }
  for (const [name, target] of installed) {
    mkdirSync(dirname(path(`node_modules/${name}`)), { recursive: true });
    symlinkSync(target, path(`node_modules/${name}`), "junction");
  }
  return { folder, path, write, node, output };
}

export const BUNDLE = `import { build } from "esbuild";
  import tenon from "@tenon/compiler/esbuild";
  await build({
    entryPoints: ["main.ts"], outfile: "out.cjs", bundle: true, platform: "node", target: "es2022",
    packages: "external", keepNames: true, minify: true, plugins: [tenon()],
  });
  await import("./out.cjs");`;

/** Each way to run `main.ts`: its name, the package's type, and Node's arguments. */
export const WAYS: [string, string, string[]][] = [
  ["the loader, as ES modules", "module", [...LOADER, "main.ts"]],
  ["the loader, as CommonJS", "commonjs", [...LOADER, "main.ts"]],
  ["esbuild", "commonjs", ["bundle.mjs"]],
];

/** A module for test programs. `needs` gives a class's edges and problems, before anything is built. */
export const NEEDS = `import { Container } from "@tenon/core";
  export function needs(target: any) {
    const container = new Container().register(target);
    const { nodes, edges } = container.graph();
    return [
      ...edges.filter(({ from }) => from === 0).map(({ to, optional }) => nodes[to].name + (optional ? "?" : "")),
      ...container.validate().map(({ code }) => code).filter((code) => code !== "MISSING_PROVIDER"),
    ].join(" ");
  }`;
