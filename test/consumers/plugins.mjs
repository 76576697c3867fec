// Runs the program in plugins/src with @tenon/compiler, on each toolchain of docs/start/compilers.md.
import assert from "node:assert/strict";
import { cpSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { before, beforeEach, describe, it } from "node:test";
import { createProject, tarballs } from "./support/outside.mjs";

const fixture = new URL("plugins/", import.meta.url);
const read = (file) => readFileSync(new URL(file, fixture), "utf8");

const DECORATORS = {
  experimental: { experimentalDecorators: true },
  standard: {},
  "with emitted metadata": { experimentalDecorators: true, emitDecoratorMetadata: true },
};
const ALL = Object.keys(DECORATORS);
const WITHOUT_METADATA = ["experimental", "standard"];

const start = (file) => `node --enable-source-maps out/${file}`;

const SETUPS = [
  ["Vite", ALL, `vite build && ${start("main.js")}`],
  ["Vitest", ALL, "vitest run"],
  ["esbuild", ALL, `node esbuild.mjs && ${start("main.js")}`],
  ["Rollup", ALL, `rollup --config --failAfterWarnings && ${start("main.js")}`],
  ["webpack and ts-loader", WITHOUT_METADATA, `node webpack.cjs ts-loader && ${start("main.cjs")}`],
  ["webpack and esbuild-loader", ["experimental"], `node webpack.cjs esbuild-loader && ${start("main.cjs")}`],
  ...["module", "commonjs"].map((type) => [
    `the loader, ${type}`,
    ALL,
    "node --import @tenon/compiler/register src/aliased.ts",
    type,
  ]),
];

const EXPECTED = {
  built: ["postgres:", true, 10],
  problems: ["MISSING_PROVIDER DATABASE_URL"],
  line: String(read("src/orders.ts").split("new Error")[0].split("\n").length),
};

describe("a program that is built with @tenon/compiler", () => {
  const { folder, run, write } = createProject();

  before(() => {
    cpSync(fixture, folder, { recursive: true });
    run("npm install", ...tarballs("core", "compiler"));
  });

  beforeEach(() => rmSync(join(folder, "out"), { recursive: true, force: true }));

  for (const [title, kinds, command, type = "module"] of SETUPS) {
    for (const kind of kinds) {
      it(`on ${title}, ${kind}`, () => {
        const tsconfig = JSON.parse(read("tsconfig.json"));
        Object.assign(tsconfig.compilerOptions, DECORATORS[kind]);
        write("tsconfig.json", JSON.stringify(tsconfig));
        write("package.json", JSON.stringify({ type }));
        assert.deepEqual(JSON.parse(run(command).match(/^outcome: (.*)$/m)[1]), EXPECTED);
      });
    }
  }
});

describe("the tenon command, installed without @tenon/compiler", () => {
  const { run, write } = createProject();

  it("sees inject()", () => {
    run("npm init --yes");
    run("npm install", ...tarballs("cli").filter((file) => !file.includes("tenon-compiler")));
    write(
      "wiring.mts",
      `import { Container, inject } from "@tenon/core";
       export default new Container().register(class Mailer { url = inject("SMTP_URL"); });`,
    );
    assert.match(run("! tenon check wiring.mts"), /Nothing provides .*SMTP_URL/);
  });
});
