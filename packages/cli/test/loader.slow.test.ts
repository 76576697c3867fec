import { spawnSync } from "node:child_process";
import { BIN, project } from "./tenon.js";

type Files = Parameters<typeof project>[0];

const ENTRY = `import { Container } from "@tenon/core"; export default new Container();\n`;

/** What src/main.ts prints under the loader, which must be what it prints under the command. */
function printed(files: Files, main: string, { flags = [], preloads = [], env = {} }: Settings = {}) {
  const cwd = project({ ...files, "src/main.ts": ENTRY + main })("");
  const imports = preloads.flatMap((each) => ["--import", each]);
  const [loader, command] = [
    ["--import", "@tenon/compiler/register", ...imports, "src/main.ts"],
    [BIN, "check", "src/main.ts", ...imports],
  ].map((args) => {
    const options = { cwd, encoding: "utf8", env: { ...process.env, ...env } } as const;
    const { status, stderr } = spawnSync(process.execPath, [...flags, ...args], options);
    return { status, stderr };
  });
  expect(loader).toEqual({ status: 0, stderr: command!.stderr });
  expect(command!.status).toBe(0);
  return loader!.stderr.trim();
}

interface Settings {
  flags?: string[];
  preloads?: string[];
  env?: object;
}

const named = (...names: string[]) =>
  Object.fromEntries(names.map((name) => [`${name}.ts`, `export const name: string = "${name}";`]));
const printing = (specifier: string) => `import { name } from "${specifier}"; console.error(name);`;

describe.each(["module", "commonjs"])("the loader and the command, in a package of type %s,", (type) => {
  it.each([
    ["Node's own", {}, "src/server"],
    ["a flag's", { flags: ["-C", "staging"] }, "src/staging"],
    ["those of NODE_OPTIONS", { env: { NODE_OPTIONS: `--conditions="staging"` } }, "src/staging"],
  ])("choose among imports by conditions: %s", (_, settings, expected) => {
    const choices = { types: "./src/web.ts", staging: "./src/staging.ts", node: "./src/server.ts" };
    const files = {
      "package.json": { type, imports: { "#where": { ...choices, default: "./src/web.ts" } } },
      ...named("src/staging", "src/server", "src/web"),
    };
    expect(printed(files, printing("#where"), settings)).toBe(expected);
  });

  it.each([
    ["#rates", { rootDir: "src" }],
    ["bank/rates", { rootDir: "src" }],
    ["#rates", {}],
  ])("take %s from the source of a stale outDir, with %j", (specifier, options) => {
    const built = "./out/rates.js";
    const files = {
      "package.json": { name: "bank", type, imports: { "#rates": built }, exports: { "./rates": built } },
      "base.json": { compilerOptions: { outDir: "out", ...options } },
      "tsconfig.json": { extends: "./base.json", include: ["src"] },
      [built]: `throw new Error("Stale");`,
      ...named("src/rates", ...("rootDir" in options ? ["rates"] : [])),
    };
    expect(printed(files, printing(specifier))).toBe("src/rates");
  });

  it("follow paths to another package's JavaScript, and past a declaration file", () => {
    const paths = { "@acme/tools": ["./tools/built"], "reflect-metadata": ["./stub.d.ts"] };
    const files = {
      "package.json": { type },
      "tsconfig.json": { compilerOptions: { paths } },
      "stub.d.ts": "export {};",
      "tools/package.json": { type: "commonjs" },
      "tools/built/index.js": `exports.name = typeof require.cache;`,
    };
    expect(printed(files, `import "reflect-metadata"; ${printing("@acme/tools")}`)).toBe("object");
  });

  it("work beside a --require file that requires an ES module", () => {
    const files = {
      "package.json": { type },
      "zone.mjs": `import "node:os"; export const zone = "east";`,
      "first.cjs": `process.env.ZONE = require("./zone.mjs").zone;`,
      "src/plain.cjs": `exports.name = process.env.ZONE + " " + typeof require.cache;`,
    };
    expect(printed(files, printing("./plain.cjs"), { flags: ["-r", "./first.cjs"] })).toBe("east object");
  });

  it("give a CommonJS preload the real require", () => {
    const files = {
      "package.json": { type },
      "zone.mjs": `import { EOL } from "node:os"; export const zone = typeof EOL;`,
      "first.cts": `process.env.SEEN = require("./zone.mjs").zone + " " + (__filename in require.cache);`,
    };
    expect(printed(files, "console.error(process.env.SEEN);", { preloads: ["./first.cts"] })).toBe(
      "string true",
    );
  });
});

describe("the loader and the command", () => {
  it("give an ES module all that a CommonJS file passes on, from one instance", () => {
    const files = {
      "package.json": { type: "module" },
      "src/inner.cts": `export const shared = {};`,
      "src/plain.cjs": `exports.plain = 1;`,
      "src/outer.cts": `export * from "./inner.cjs"; export * from "./plain.cjs";`,
    };
    const main = `import all, { shared, plain } from "./outer.cjs"; import * as inner from "./inner.cjs";
      console.error(shared === inner.shared, all.shared === shared, plain + "");`;
    expect(printed(files, main)).toBe("true true 1");
  });

  describe("in a package with no type", () => {
    const files = {
      "package.json": {},
      "src/format.ts": `export default typeof module;`,
      "src/here.ts": `import { dirname } from "node:path";
        const __dirname = dirname(import.meta.filename);
        export const here = import.meta.url.split("/").pop() + " " + (__dirname === import.meta.dirname);`,
    };
    const imports = `import format from "./format"; import { here } from "./here";`;

    it.each([
      ["as CommonJS", "async () => await 0;", "object"],
      ["as ES modules after import.meta", "import.meta.url;", "undefined"],
      ["as ES modules after a top-level await", "for await (const _ of []);", "undefined"],
    ])("load files %s", (_, code, format) => {
      expect(printed(files, `${imports} ${code} console.error(format, here);`)).toBe(
        `${format} here.ts true`,
      );
    });
  });
});
