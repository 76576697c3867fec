// Builds a small package by the workspace's convention, and uses it as Node and bundlers would.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { root } from "./manual.js";

const project = mkdtempSync(join(tmpdir(), "tenon-packaging-"));
const folder = join(project, "node_modules/counter");
const manifest = { name: "counter", type: "commonjs", exports: { ".": {}, "./read": {} } };

const FILES = {
  "tsconfig.build.json": "{}",
  "src/index.ts": `
    import { state } from "./state.js";
    export { engine } from "./engine/index.js";
    export function count(): void { state.count++; }`,
  "src/read.ts": `import { state } from "./state.js"; export const read = (): number => state.count;`,
  "src/state.ts": "export const state = { count: 0 };",
  "src/engine/index.ts": `export const engine = "full";`,
  "src/engine/index.browser.ts": `export const engine = "small";`,
};

const PROGRAM = `
  import { count, engine } from "counter";
  import other from "./other.cjs";
  count();
  console.log(engine, other.read());`;

function node(code: string) {
  const options = { cwd: project, encoding: "utf8", input: code } as const;
  return execFileSync(process.execPath, ["--input-type=module"], options).trim();
}

/** Calls a function of the build scripts, which are ES modules, on the package. */
function callScript(file: string, name: string, given: object) {
  const script = JSON.stringify(pathToFileURL(join(root, "scripts", file)));
  return JSON.parse(
    node(`import { ${name} } from ${script};
      console.log(JSON.stringify((await ${name}(...${JSON.stringify([folder, given])})) ?? null));`),
  );
}

let complete;
beforeAll(() => {
  for (const [file, text] of Object.entries(FILES)) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), text);
  }
  writeFileSync(join(project, "other.cjs"), `exports.read = require("counter/read").read;`);
  complete = { ...manifest, ...callScript("entry-points.mjs", "entryFields", manifest) };
  writeFileSync(join(folder, "package.json"), JSON.stringify(complete));
  callScript("bundle.mjs", "bundle", complete);
});
afterAll(() => rmSync(project, { recursive: true }));

describe("entry points share their state, through import and require", () => {
  it("on Node", () => {
    expect(node(PROGRAM)).toBe("full 1");
  });

  it.each([
    ["for Node", { platform: "node" }, "full 1"],
    ["for workerd", { conditions: ["workerd"] }, "full 1"],
    ["for browsers, where x.browser.ts stands in for x.ts", { platform: "browser" }, "small 1"],
  ])("in a bundle %s", (_, options, expected) => {
    const stdin = { contents: PROGRAM, resolveDir: project };
    const [{ text }] = buildSync({
      stdin,
      bundle: true,
      format: "esm",
      write: false,
      ...options,
    }).outputFiles;

    expect(node(text)).toBe(expected);
    expect(text).not.toContain("dist/cjs");
  });
});

it("the root's manifest gives an install from git all that the packages need", () => {
  // If this fails, run `npm run manifests:update`.
  expect(JSON.parse(readFileSync(join(root, "package.json"), "utf8"))).toMatchObject(
    callScript("git-install.mjs", "gitInstallFields", {}),
  );
});

it("a manifest is refused even for the order of its conditions", () => {
  const reversed = Object.fromEntries(Object.entries(complete.exports["."]).reverse());
  const departing = { ...complete, exports: { ...complete.exports, ".": reversed } };

  expect(callScript("entry-points.mjs", "wrongFields", complete)).toEqual([]);
  expect(callScript("entry-points.mjs", "wrongFields", departing)).toEqual(["exports"]);
});
