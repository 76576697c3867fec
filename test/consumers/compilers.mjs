// Runs the programs in project/src against the tarballs, on each compiler and runtime of docs/start/compilers.md.
import assert from "node:assert/strict";
import { cpSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { before, beforeEach, describe, it } from "node:test";
import { createProject, tarballs } from "./support/outside.mjs";

const { folder, run, write } = createProject();

const tsc = (version) => `node node_modules/typescript${version === "6" ? "" : `-${version}`}/bin/tsc`;
const esbuild = "esbuild --bundle --minify --platform=node --target=es2022 --packages=bundle --outdir=out";
const standard = "tsconfig.standard.json";

const WORKS = /^user-1$/;
const EXPLAINS = /^\[UNKNOWN_PARAMETER_TYPE].*emitDecoratorMetadata.*deps.*inject\(/s;

// What each program gives. Standard decorators cannot be put on parameters, so that program is left out.
const WITH_METADATA = { emitted: WORKS, explicit: WORKS, parameters: WORKS, server: WORKS };
const WITHOUT_METADATA = { ...WITH_METADATA, emitted: EXPLAINS };
const STANDARD = { emitted: EXPLAINS, explicit: WORKS, server: WORKS };

const SETUPS = [
  ...["5.9", "6", "7"].flatMap((version) => [
    [`tsc ${version}`, WITH_METADATA, `${tsc(version)} && node out/main.js`],
    [`tsc ${version}, standard`, STANDARD, `${tsc(version)} -p ${standard} && node out/standard.js`],
  ]),
  [
    "tsc 5.9, node10 resolution",
    WITH_METADATA,
    `${tsc("5.9")} --module commonjs --moduleResolution node10 --esModuleInterop && node out/main.js`,
    "commonjs",
  ],
  ["swc", WITH_METADATA, "swc src -d out --strip-leading-paths && node out/main.js"],
  ["ts-jest", WITH_METADATA, "jest", "commonjs"],
  ["Vitest", WITH_METADATA, "vitest run"],
  ["Vite, minified", WITH_METADATA, "vite build --ssr src/main.ts && node out/main.js"],
  ["tsx", WITHOUT_METADATA, "tsx src/main.ts"],
  ["esbuild, minified", WITHOUT_METADATA, `${esbuild} src/main.ts && node out/main.js`, "commonjs"],
  [
    "esbuild, minified, standard",
    STANDARD,
    `${esbuild} --tsconfig=${standard} src/standard.ts && node out/standard.js`,
    "commonjs",
  ],
  ["Bun", WITH_METADATA, "bun src/main.ts"],
];

describe("a program that uses the tarballs", () => {
  before(() => {
    cpSync(new URL("project", import.meta.url), folder, { recursive: true });
    run("npm install --prefer-offline", ...tarballs("modules", "express", "testing", "vue"));
  });

  beforeEach(() => rmSync(join(folder, "out"), { recursive: true, force: true }));

  for (const [title, expected, command, type = "module"] of SETUPS) {
    it(`on ${title}`, () => {
      write("package.json", JSON.stringify({ type }));
      const outcomes = JSON.parse(run(command).match(/^outcomes: (.*)$/m)[1]);
      assert.deepEqual(Object.keys(outcomes), Object.keys(expected));
      for (const program in expected) assert.match(outcomes[program], expected[program]);
    });
  }

  it("is bundled from Tenon's ES modules alone", () => {
    run(`${esbuild} src/main.ts --metafile=out/meta.json`);
    const { inputs } = JSON.parse(readFileSync(join(folder, "out/meta.json"), "utf8"));
    const formats = Object.keys(inputs).flatMap((file) => file.match(/@tenon\/\w+\/dist\/(\w+)/)?.[1] ?? []);
    assert.deepEqual([...new Set(formats)], ["esm"]);
  });
});
