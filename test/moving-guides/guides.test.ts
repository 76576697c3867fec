import { execFile } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import ts from "typescript";
import { readPages, root } from "../manual.js";

const LIBRARIES = ["tsyringe", "inversify", "awilix"];
const output = join(__dirname, ".generated");

/** Some of these libraries are ES modules alone, so their trials run in a process of their own. */
function compile(name: string): void {
  const { outputText } = ts.transpileModule(readFileSync(join(__dirname, `${name}.ts`), "utf8"), {
    compilerOptions: {
      target: ts.ScriptTarget.ES2022,
      experimentalDecorators: true,
      emitDecoratorMetadata: true,
    },
  });
  writeFileSync(join(output, `${name}.js`), outputText);
}

/** The first cell of each row of a guide's table, and the bold sentence of each difference. */
function claimsOf(library: string): string[] {
  const { path } = readPages().find((page) => page.path.endsWith(`${library}.md`));
  const text = readFileSync(join(root, path), "utf8");
  const rows = [...text.matchAll(/^\| (.+?) +\|/gm)].slice(2);
  return [...rows, ...text.matchAll(/^- \*\*(.+?)\*\*/gm)].map((match) => match[1]);
}

beforeAll(() => {
  mkdirSync(output, { recursive: true });
  writeFileSync(join(output, "package.json"), '{ "type": "module" }');
  ["trial", ...LIBRARIES].forEach(compile);
});

describe.each(LIBRARIES)("the guide for moving from %s", (library) => {
  const claims = claimsOf(library);
  let trials;
  beforeAll(async () => {
    const { stdout } = await promisify(execFile)(process.execPath, [join(output, `${library}.js`)]);
    trials = JSON.parse(stdout);
  });

  test("has a trial for each claim, and no other", () => {
    expect(Object.keys(trials)).toEqual(claims);
  });

  test.each(claims)("is right about: %s", (claim) => {
    expect(trials[claim].actual).toEqual(trials[claim].expected);
  });
});
