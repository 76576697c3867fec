import { relative } from "node:path";
import { project, tenon } from "./tenon.js";

const APP = `import { Container, inject, Injectable, token } from "@tenon/core";
import { inject as foreign } from "./foreign.js";
import { use } from "./di.js";
@Injectable() class Clock {}
@Injectable() class Mailer {
  url = inject(token_);
  clock = process.env.CLOCK ? use(Clock) : foreign(Clock);
  constructor() { const key = Clock; inject(key); }
}
const token_ = token("SMTP_URL");
export default new Container().register(Mailer);`;

const FILES = {
  "app.ts": APP,
  "di.ts": `export { inject as use } from "@tenon/core";`,
  "foreign.ts": "export function inject(key: unknown) { return key; }",
};

describe("inject() in a TypeScript entry", () => {
  it.each([
    ["commonjs", false],
    ["module", true],
  ])("is checked in %s, and the calls that cannot be are listed", (type, isolatedModules) => {
    const tsconfig = { compilerOptions: { isolatedModules } };
    const entry = project({ ...FILES, "package.json": { type }, "tsconfig.json": tsconfig })("app.ts");
    const file = relative(process.cwd(), entry);
    const { status, stdout } = tenon("check", entry);
    expect(status).toBe(1);
    expect(stdout).toContain("Nothing provides SMTP_URL, which Mailer needs");
    expect(stdout.split("\n").slice(-4)).toEqual([
      "2 calls to inject() can be checked only at run time.",
      `  ${file}:7:31  use(Clock) may not run when a class is built`,
      `  ${file}:8:38  inject(key) has an argument that is not a constant`,
      "",
    ]);
  });

  it("is drawn, and the other calls are given to tools", () => {
    const { edges, unseen } = JSON.parse(tenon("graph", project(FILES)("app.ts"), "--format", "json").stdout);
    expect(edges).toEqual([{ from: 0, to: 1, site: "inject()" }]);
    expect(unseen).toMatchObject([
      { line: 7, code: "use(Clock)", reason: "conditional" },
      { line: 8, code: "inject(key)", reason: "dynamic" },
    ]);
  });
});

describe("a project that is built with @tenon/compiler", () => {
  it.each([false, true])(
    "has its constructors' types, with emitDecoratorMetadata %s",
    (emitDecoratorMetadata) => {
      const path = project({
        "package.json": { type: "module", devDependencies: { "@tenon/compiler": "^0.1.0" } },
        "tsconfig.json": { compilerOptions: { experimentalDecorators: true, emitDecoratorMetadata } },
        "app.ts": `import { Container, Injectable } from "@tenon/core";
        @Injectable() export class Early { constructor(late: Late) {} }
        @Injectable() class Late {}
        export default new Container().register(Early);`,
      });
      expect(tenon("check", path("app.ts"))).toEqual({
        status: 0,
        stdout: "container: no problems. Checked 2 providers.\n",
        stderr: "",
      });
    },
  );
});

describe("--env-file and --import", () => {
  it.each(["app.ts", "app.mjs"])("take effect before %s loads, in the order given", (entry) => {
    const path = project({
      "a.env": "ONE=1\nTWO=wrong",
      "b.env": "TWO=2",
      "first.ts": "const one: unknown = process.env.ONE; (globalThis as any).seen = [one];",
      "second.mjs": "await 0; seen.push(process.env.TWO);",
      [entry]: `import { Container } from "@tenon/core"; console.log(seen.join()); export default new Container();`,
    });
    const { status, stderr } = tenon(
      ...["check", path(entry), "--env-file", path("a.env"), `--env-file=${path("b.env")}`],
      ...["--import", `./${relative(process.cwd(), path("first.ts"))}`, "--import", path("second.mjs")],
    );
    expect({ status, stderr }).toEqual({ status: 0, stderr: "1,2\n" });
  });

  it("name what is missing", () => {
    const entry = project({ "app.mjs": "" })("app.mjs");
    expect(tenon("check", entry, "--import", "./gone.js")).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/Cannot find module .*gone\.js/),
    });
    const { status, stderr } = tenon("check", entry, "--env-file", "gone.env");
    expect(status).not.toBe(0);
    expect(stderr).toContain("gone.env");
  });
});
