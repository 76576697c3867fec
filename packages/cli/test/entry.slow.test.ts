import { cpSync, mkdirSync, realpathSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { PACKAGE, project, tenon } from "./tenon.js";

const REQUIRE = `const { Container } = require("@tenon/core"), { Module } = require("@tenon/modules");
  class App {}
  Module({ providers: [{ provide: "A", useValue: 1 }] })(App);
  const container = new Container().register({ provide: "B", useValue: 2 });`;
const IMPORT = `import { Container } from "@tenon/core";
  const container = new Container().register({ provide: "B", useValue: 2 });`;

function run(name: string, source: string, ...args: string[]) {
  return tenon("graph", project({ [name]: source })(name), "--format", "json", ...args);
}

function providersIn({ stdout, stderr }: ReturnType<typeof tenon>) {
  expect(stderr).toBe("");
  return JSON.parse(stdout).nodes.map(({ name }: { name: string }) => name);
}

const failure = (reason: RegExp) => ({ status: 2, stdout: "", stderr: expect.stringMatching(reason) });

describe("the export that is used", () => {
  it.each([
    ["module.exports itself", "module.exports = container", ["B"]],
    [
      "the only application",
      "Object.assign(exports, { App, port: 80, Other: class {}, nothing: null })",
      ["A"],
    ],
    ["one application under two names", "module.exports = { App, Root: App }", ["A"]],
    ["the default among several", "module.exports = { App, default: container }", ["B"]],
    [
      "a dynamic module",
      `exports.app = { module: App, providers: [{ provide: "C", useValue: 3 }] }`,
      ["A", "C"],
    ],
    ["a promise of one", "exports.app = Promise.resolve({ module: App })", ["A"]],
    [
      "found without awaiting other promises",
      "module.exports = { ready: new Promise(() => {}), App }",
      ["A"],
    ],
  ])("may be %s", (_, code, providers) => {
    expect(providersIn(run("app.cjs", `${REQUIRE}${code}`))).toEqual(providers);
  });

  it("is chosen with --export where there are several", () => {
    const source = `${REQUIRE}module.exports = { App, container, port: 80 }`;
    expect(run("app.cjs", source)).toEqual(failure(/several applications: App, container.*--export/));
    expect(providersIn(run("app.cjs", source, "--export", "container"))).toEqual(["B"]);
    expect(run("app.cjs", source, "--export", "toString")).toEqual(
      failure(/no export toString.*App, container/),
    );
    expect(run("app.cjs", source, "--export", "port")).toEqual(failure(/port .* is not a module class/));
  });

  it("is never the result of calling a function", () => {
    const source = `${REQUIRE}exports.create = () => container`;
    expect(run("app.cjs", source)).toEqual(failure(/It exports create\.\nFunctions are never called/));
  });

  it("may come from an ES module with top-level await", () => {
    expect(providersIn(run("app.mjs", `${IMPORT}await 0; export { container };`))).toEqual(["B"]);
  });

  it("may come from another copy of Tenon", () => {
    const path = project({ "own/app.cjs": `${REQUIRE}module.exports = { App, container }` });
    mkdirSync(path("own/node_modules/@tenon"), { recursive: true });
    for (const part of ["core/dist", "core/package.json", "modules/dist", "modules/package.json"]) {
      cpSync(join(dirname(realpathSync(PACKAGE)), part), path(`own/node_modules/@tenon/${part}`), {
        recursive: true,
      });
    }
    const graphOf = (name: string) =>
      tenon("graph", path("own/app.cjs"), "--format", "json", "--export", name);
    expect(providersIn(graphOf("App"))).toEqual(["A"]);
    expect(providersIn(graphOf("container"))).toEqual(["B"]);
  });
});

describe("an entry with side effects", () => {
  it("cannot keep the command alive with an open handle", () => {
    const source = `${IMPORT}setInterval(() => {}, 1000); process.on("SIGTERM", () => {}); export default container;`;
    expect(providersIn(run("app.mjs", source))).toEqual(["B"]);
  });

  it("prints to stderr, however it writes", () => {
    const { stdout, stderr } = run(
      "app.cjs",
      `${REQUIRE}console.log("one"); require("node:fs").writeSync(1, "two\\n"); process.send?.("ready");
      process.on("exit", () => console.log("three"));
      exports.container = container;`,
    );
    expect(JSON.parse(stdout).nodes).toHaveLength(1);
    expect(stderr).toBe("one\ntwo\nthree\n");
  });

  it("does not have megabytes of output cut short", () => {
    const source = `${IMPORT}setInterval(() => {}, 1000);
      for (let i = 0; i < 10_000; i++) container.register({ provide: "P".repeat(200) + i, useValue: i });
      export default container;`;
    expect(providersIn(run("app.mjs", source))).toHaveLength(10_001);
  });
});

describe("an entry that fails to load", () => {
  it.each([
    [
      "throws",
      `throw new Error("No DATABASE_URL")`,
      /failed to load\.\n\nError: No DATABASE_URL\n.*app\.mjs:1/,
    ],
    ["has bad syntax", "\nlet a = = 1;", /app\.mjs:2\nlet a = = 1;\n +\^\n+SyntaxError/],
    ["throws an escape sequence", `throw new Error("\\x1b[2J")`, /Error: \\u001b\[2J/],
    ["has a line break in an export's name", `const a = 1; export { a as "a\\nb" };`, /exports a\\u000ab\./],
    ["throws undefined", "throw undefined", /failed to load\.\n\nundefined/],
    ["imports what is not there", `import "./gone.js"`, /Cannot find module .*gone\.js/],
    ["exits with success", "process.exit(0)", /ended the process \(code 0\) before it had loaded/],
    ["waits for nothing", "await new Promise(() => {})", /can never settle/],
    ["registers badly", `${IMPORT}container.register({ provide: "B", useValue: 3 })`, /DUPLICATE_PROVIDER/],
  ])("gives 2 when it %s", (_, source, reason) => {
    expect(run("app.mjs", source)).toEqual(failure(reason));
  });

  it("has the place of bad syntax in a file that it imports", () => {
    const path = project({ "app.mjs": `import "./other.mjs";`, "other.mjs": "\n\nexport class {" });
    expect(tenon("check", path("app.mjs"))).toEqual(failure(/other\.mjs:3\n/));
  });

  it.each([
    [`throw new Error("Set PORT")`, true],
    ["process.exit(1)", true],
    ["JSON.parse(process.env.UNSET_LIMITS)", true],
    [`import "./gone.js"`, false],
    ["let a = = 1", false],
  ])("is pointed to --env-file if a variable may mend %s: %s", (source, isPointed) => {
    expect(run("app.mjs", source).stderr.includes("--env-file")).toBe(isPointed);
  });

  it("is told apart from a declaration file", () => {
    expect(run("app.d.ts", "export {};")).toEqual(failure(/app\.d\.ts only declares types/));
  });

  it("is stopped after --timeout", () => {
    const source = "await new Promise(() => setInterval(() => {}, 1000))";
    expect(run("app.mjs", source, "--timeout", "0.5")).toEqual(failure(/still loading after 0\.5 s/));
  });
});

describe("files that import each other, and load only in one order,", () => {
  const files = (type: string, use: string) => ({
    "package.json": { type },
    "bell.ts": `import { Injectable } from "@tenon/core"; import { Door } from "./door.js";
      @Injectable() export class Bell { static door = () => Door; }`,
    "door.ts": `import { Injectable } from "@tenon/core"; import { Bell } from "./bell.js";
      @Injectable() export class Door ${use}`,
    "app.ts": `import { Container } from "@tenon/core";
      import { Bell } from "./bell.js"; import { Door } from "./door.js";
      export default new Container().register(Bell, Door);`,
  });

  it.each([
    ["a problem", "commonjs", "{ constructor(bell: Bell) {} }", /--import \S+door\.ts\.$/m],
    ["a failure", "commonjs", "extends Bell {}", /--import \S+door\.ts\.$/m],
    ["a failure", "module", "extends Bell {}", /--import FILE/],
  ])("are named as the cause of %s in %s, with a way out that works", (_, type, use, hint) => {
    const path = project(files(type, use));
    const { stdout, stderr } = tenon("check", path("app.ts"));
    expect(stdout + stderr).toMatch(hint);
    expect(tenon("check", path("app.ts"), "--import", path("door.ts"))).toMatchObject({ status: 0 });
  });

  it("are not blamed for another mistake", () => {
    const path = project(files("commonjs", "{ bell = () => Bell; }"));
    writeFileSync(path("other.ts"), `import "./app.js"; throw new Error("No");`);
    expect(tenon("check", path("other.ts")).stderr).not.toContain("--import");
  });
});
