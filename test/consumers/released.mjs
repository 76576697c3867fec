// A program that works on the release goes on working. This takes the release's examples, consumer programs
// and API reports from git history, and tries them on today's tarballs.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { before, describe, it } from "node:test";
import { manifestOf, root } from "../../scripts/workspace.mjs";
import { readNames } from "./support/api-names.mjs";
import { createProject, tarballs } from "./support/outside.mjs";

const RELEASE = "248d607";
const TOOLS = ["typescript", "jest", "ts-jest", "@types/jest", "@types/node"];
// A report shows these as classes, but the release exported only their types.
const TYPES_ONLY = ["Application", "ModuleContext", "TestingModuleBuilder"];

const { folder, run, write } = createProject();

function extractRelease(...paths) {
  const archive = execFileSync("git", ["archive", RELEASE, ...paths], { cwd: root, maxBuffer: Infinity });
  execFileSync("tar", ["-x", "-C", folder], { input: archive });
}

/** What the examples need beside Tenon, and the tools that built and tested them. */
function dependenciesOfRelease() {
  const { devDependencies } = manifestOf(folder);
  const examples = readdirSync(join(folder, "examples")).map((name) =>
    manifestOf(join(folder, "examples", name)),
  );
  return Object.fromEntries([
    ...TOOLS.map((name) => [name, devDependencies[name]]),
    ...examples
      .flatMap((example) => Object.entries({ ...example.dependencies, ...example.devDependencies }))
      .filter(([name]) => !name.startsWith("@tenon/")),
  ]);
}

extractRelease("api", "examples", "test/consumers/project", "package.json", "tsconfig*.json");

before(() => {
  write("package.json", JSON.stringify({ private: true, dependencies: dependenciesOfRelease() }));
  run("npm install --prefer-offline", ...tarballs("modules", "express", "testing", "vue"));
});

describe("every released name is still exported", () => {
  const entryPoints = readdirSync(join(folder, "api")).map((report) => {
    const name = report.replace(".api.md", "");
    const specifier = `@tenon/${name.replace("-", "/")}`;
    const [released, current] = [`api/${name}.released.d.ts`, `api/${name}.current.d.ts`];
    const declarations = readFileSync(join(folder, "api", report), "utf8").match(/^```ts\n(.*)^```/ms)[1];
    // Without `export {}`, a declaration file exports even what is not marked.
    write(released, `${declarations}\nexport {};`);
    write(current, `export * from "${specifier}";`);
    return { specifier, released: join(folder, released), current: join(folder, current) };
  });

  let namesIn;
  before(() => (namesIn = readNames(entryPoints.flatMap(({ released, current }) => [released, current]))));

  for (const { specifier, released, current } of entryPoints) {
    it(`by ${specifier}`, () => {
      const [expected, declared] = [namesIn(released), new Set(namesIn(current))];
      const loaded = createRequire(current)(specifier);
      const values = expected.flatMap((name) => name.match(/^value (\w+)$/)?.[1] ?? []);

      assert.notDeepEqual(values, []);
      assert.deepEqual(
        {
          undeclared: expected.filter((name) => !declared.has(name)),
          missing: values.filter((name) => loaded[name] === undefined && !TYPES_ONLY.includes(name)),
        },
        { undeclared: [], missing: [] },
      );
    });
  }
});

describe("the released consumer programs", () => {
  const project = "test/consumers/project";

  for (const [tsconfig, main, working] of [
    ["tsconfig.json", "main.js", ["emitted", "explicit", "parameters", "server"]],
    ["tsconfig.standard.json", "standard.js", ["explicit", "server"]],
  ]) {
    it(`compile and run with ${tsconfig}`, () => {
      const output = run(`tsc -p ${project}/${tsconfig} && node ${project}/out/${main}`);
      const outcomes = JSON.parse(output.match(/^outcomes: (.*)$/m)[1]);
      for (const program of working) assert.equal(outcomes[program], "user-1", program);
    });
  }
});

describe("the released examples", () => {
  it("compile", () => {
    run("tsc --build examples/orders-api/tsconfig.build.json examples/file-store/tsconfig.build.json");
    run("cd examples/vue-todo && vue-tsc -p tsconfig.json");
  });

  it("pass their own tests", () => {
    const config = {
      testMatch: ["<rootDir>/examples/*/test/**/*.test.ts"],
      testTimeout: 60_000,
      transform: { "\\.ts$": ["ts-jest", { tsconfig: "<rootDir>/tsconfig.test.json" }] },
      moduleNameMapper: { "^(\\.{1,2}/.*)\\.js$": ["$1.js", "$1"] },
    };
    run("jest --config", JSON.stringify(config));
  });

  it("pass their own browser test", () => run("npm run test:browser --prefix examples/vue-todo"));
});
