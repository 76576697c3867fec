// A program that works on a release goes on working. This takes each release's examples, consumer programs
// and API reports from git history, and tries them on today's tarballs.
import assert from "node:assert/strict";
import { mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { before, describe, it } from "node:test";
import { manifestOf } from "../../scripts/workspace.mjs";
import { extract, RELEASES } from "../released/releases.mjs";
import { readNames } from "./support/api-names.mjs";
import { createProject, tarballs } from "./support/outside.mjs";

const TOOLS = ["typescript", "jest", "ts-jest", "@types/jest", "@types/node", "fast-check"];
// Only the slow tests use these, and the first cannot be installed beside TypeScript 6.
const UNUSED = ["openapi-typescript", "gitlab-ci-local"];
// A report shows these as classes, but the releases exported only their types.
const TYPES_ONLY = [
  "Application",
  "ApplicationContext",
  "ApplicationPlan",
  "ModuleContext",
  "TestingModuleBuilder",
];
// A bundler's plugin has this line, by which `require` gives the default export itself.
const FOR_REQUIRE = /^export .* as module\.exports .*$/m;

const { folder, run, write } = createProject();

const examplesOf = (release) => readdirSync(join(folder, release, "examples"));

/** What the examples need beside Tenon, and the tools that built and tested them. */
function dependenciesOf(release) {
  const { devDependencies } = manifestOf(join(folder, release));
  return [
    ...TOOLS.map((name) => [name, devDependencies[name]]),
    ...examplesOf(release)
      .map((name) => manifestOf(join(folder, release, "examples", name)))
      .flatMap((example) => Object.entries({ ...example.dependencies, ...example.devDependencies }))
      .filter(([name]) => !name.startsWith("@tenon/") && !UNUSED.includes(name)),
  ];
}

for (const release of RELEASES) {
  mkdirSync(join(folder, release));
  extract(release, join(folder, release), "api", "examples", "test", "package.json", "tsconfig*.json");
}

// The releases share one install, with the latest one's versions.
before(() => {
  const dependencies = Object.fromEntries(RELEASES.toReversed().flatMap(dependenciesOf));
  // Later versions of Fastify's inject() need a package that Jest cannot require.
  write("package.json", JSON.stringify({ dependencies, overrides: { "light-my-request": "6.6.0" } }));
  run("npm install", ...tarballs());
  for (const release of RELEASES) {
    for (const example of examplesOf(release)) {
      symlinkSync(join(folder, "node_modules"), join(folder, release, "examples", example, "node_modules"));
    }
  }
});

function describeNames(release) {
  const entryPoints = readdirSync(join(folder, release, "api")).flatMap((report) => {
    const name = report.replace(".api.md", "");
    const specifier = `@tenon/${name.replace("-", "/")}`;
    const [released, current] = ["released", "current"].map((kind) => `${release}/api/${name}.${kind}.d.ts`);
    const text = readFileSync(join(folder, release, "api", report), "utf8");
    const declarations = text.match(/^```ts\n(.*)^```/ms)[1].replace(FOR_REQUIRE, "");
    // The loader exports nothing.
    if (!/^export\b/m.test(declarations)) return [];
    // Without `export {}`, a declaration file exports even what is not marked.
    write(released, `${declarations}\nexport {};`);
    const withDefault = /^export default\b/m.test(declarations)
      ? `export { default } from "${specifier}";`
      : "";
    write(current, `export * from "${specifier}"; ${withDefault}`);
    return { specifier, released: join(folder, released), current: join(folder, current) };
  });

  let namesIn;
  before(() => (namesIn = readNames(entryPoints.flatMap(({ released, current }) => [released, current]))));

  for (const { specifier, released, current } of entryPoints) {
    it(`by ${specifier}`, () => {
      const [expected, declared] = [namesIn(released), new Set(namesIn(current))];
      const required = createRequire(current)(specifier);
      const loaded = typeof required === "function" ? { default: required } : required;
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
}

function describePrograms(release) {
  const project = `${release}/test/consumers/project`;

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
}

function describeExamples(release) {
  it("compile", () => {
    run(`cd ${release} && tsc --build examples/*/tsconfig.build.json`);
    for (const example of examplesOf(release)) {
      run(`npm run typecheck --if-present --prefix ${release}/examples/${example}`);
    }
  });

  it("pass their own tests", () => {
    const config = {
      testMatch: ["<rootDir>/examples/*/test/**/*.test.ts"],
      // These try the examples' own processes and locks, as today's do.
      testPathIgnorePatterns: ["\\.slow\\.test\\.ts$"],
      testTimeout: 60_000,
      transform: { "\\.ts$": ["ts-jest", { tsconfig: "<rootDir>/tsconfig.test.json" }] },
      moduleNameMapper: { "^(\\.{1,2}/.*)\\.js$": ["$1.js", "$1"] },
    };
    run(`cd ${release} && jest --runInBand --config`, JSON.stringify(config));
  });
}

for (const release of RELEASES) {
  describe(`every name of ${release} is still exported`, () => describeNames(release));
  describe(`the examples of ${release}`, () => describeExamples(release));
}

// These programs are the same in every release.
describe("the released consumer programs", () => describePrograms(RELEASES[0]));
it("the released todo example passes its own browser test", () => {
  run(`npm run test:browser --prefix ${RELEASES[0]}/examples/vue-todo`);
});
