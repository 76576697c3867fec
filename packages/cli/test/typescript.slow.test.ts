import { project, tenon } from "./tenon.js";

const DECORATORS = { experimentalDecorators: true, emitDecoratorMetadata: true };

const DATABASE = `import { Injectable } from "@tenon/core";
  export interface Settings { url: string }
  @Injectable() export class Database {}`;

/** An application whose one edge, Orders to Database, only emitted metadata can tell. */
const app = (from: string, extra = "") => `import { Container, Injectable } from "@tenon/core";
  import { Database } from "${from}";
  ${extra}
  @Injectable() class Orders { constructor(readonly database: Database) {} }
  export default new Container().register(Orders, Database);`;

function expectEdge(entry: string, ...args: string[]) {
  const { stdout, stderr } = tenon("graph", entry, "--format", "json", ...args);
  expect(stderr).toBe("");
  expect(JSON.parse(stdout).edges).toEqual([{ from: 0, to: 1, site: "parameter 0" }]);
}

describe("a TypeScript entry", () => {
  it.each(["commonjs", "module"])("loads as %s, with aliases from an extended tsconfig", (type) => {
    const path = project({
      "package.json": { type },
      "config/base.json": { compilerOptions: { ...DECORATORS, paths: { "@/*": ["../src/*"] } } },
      "tsconfig.json": `{ /* comments are fine */ "extends": "./config/base.json",
        "compilerOptions": { "module": "nodenext", "isolatedModules": true, "noEmit": true } }`,
      "src/data/index.ts": `export * from "./database.js";`,
      "src/data/database.ts": DATABASE,
      "src/limits.json": { most: 1 },
      "src/app.ts": app("@/data", `import limits from "./limits.json"; limits.most.toFixed();`),
    });
    expectEdge(path("src/app.ts"));
  });

  it.each(["commonjs", "module"])("may import a type like a value in %s, as tsc allows", (type) => {
    const path = project({
      "package.json": { type },
      "tsconfig.json": { compilerOptions: DECORATORS },
      "database.ts": DATABASE,
      "only-types.d.ts": "export interface Event { id: string }",
      "app.ts": app(
        "./database",
        `import { Settings } from "./database"; import { Event } from "./only-types";
        export { Settings } from "./database";
        @Injectable() class Unused { constructor(settings: Settings, event: Event) {} }`,
      ),
    });
    expectEdge(path("app.ts"));
  });

  it.each(["commonjs", "module"])(
    "has the metadata that tsc takes from packages' declarations, in %s",
    (type) => {
      const path = project({
        "package.json": { type },
        "tsconfig.json": { compilerOptions: DECORATORS },
        "src/node_modules/only-types/index.d.ts": `export * from "./deep";`,
        "src/node_modules/only-types/deep.d.ts": `import { Text } from "./deeper";
        export type Name = Text; export interface Shape {}`,
        "src/node_modules/only-types/deeper.d.ts": "export type Text = string;",
        "src/node_modules/levels/index.d.ts": `declare module "levels" { export const enum Level { High = 3 } }`,
        "src/node_modules/@types/node/index.d.ts": `declare module "node:crypto" { type UUID = \`\${string}-\`; }`,
        "src/app.ts": `import { Container, Injectable } from "@tenon/core";
        import { Name, Shape } from "only-types"; import { Level } from "levels"; import { UUID } from "node:crypto";
        @Injectable() class Form { constructor(name: Name, shape: Shape, id: UUID, url: URL) {} }
        console.log(Reflect.getMetadata("design:paramtypes", Form).map(({ name }) => name).join(), Level.High + "");
        export default new Container();`,
      });
      expect(tenon("check", path("src/app.ts")).stderr).toBe("String,Object,String,URL 3\n");
    },
  );

  it("may lean on what only tsc resolves", () => {
    const imports = { "#database": { types: "./database.ts", default: "./bundled/database.js" } };
    expectEdge(
      project({ "package.json": { imports }, "database.ts": DATABASE, "app.ts": app("#database") })("app.ts"),
    );
  });

  it("needs no tsconfig, and may mix .mts with .cts and await at the top", () => {
    const path = project({
      "database.cts": DATABASE,
      "app.mts": app("./database.cjs", "await import.meta.url;"),
    });
    expectEdge(path("app.mts"));
  });

  it("takes its settings from --tsconfig, or from the referenced project that has it", () => {
    const compilerOptions = { ...DECORATORS, isolatedModules: true, baseUrl: "src", composite: true };
    const files = {
      "tsconfig.app.json": { compilerOptions, include: ["src"] },
      "src/database.ts": DATABASE,
      "src/app.ts": app("database"),
    };
    const given = project({ ...files, "tsconfig.json": {} });
    expectEdge(given("src/app.ts"), "--tsconfig", given("tsconfig.app.json"));
    const solution = { files: [], references: [{ path: "./tsconfig.app.json" }] };
    expectEdge(project({ ...files, "tsconfig.json": solution })("src/app.ts"));
  });

  it("has the metadata that its build would have: none without the setting", () => {
    const path = project({
      "tsconfig.json": { compilerOptions: { target: "esnext", isolatedModules: true } },
      "database.ts": DATABASE,
      "app.ts": app("./database"),
    });
    expect(tenon("check", path("app.ts"))).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("emitDecoratorMetadata"),
    });
  });

  it.each([
    ["^5.4.0", "5 function false"],
    ["~6.0.0", "6 object true"],
  ])("has the defaults of the project's TypeScript, %s", (typescript, expected) => {
    const path = project({
      "package.json": { devDependencies: { typescript } },
      "tsconfig.json": { compilerOptions: { ...DECORATORS, module: "commonjs" } },
      "callable.js": "module.exports = () => {};",
      "app.ts": `import { Container, Injectable } from "@tenon/core";
        import * as callable from "./callable";
        class Clock {}
        @Injectable() class Timer { unset: number; constructor(clock: Clock | null) {} }
        const [type] = Reflect.getMetadata("design:paramtypes", Timer);
        console.log(type === Clock ? 5 : 6, typeof callable, "unset" in new Timer(null));
        export default new Container();`,
    });
    expect(tenon("check", path("app.ts")).stderr).toBe(`${expected}\n`);
  });

  it.each([true, false])("may be in UTF-16, with isolatedModules %s", (isolatedModules) => {
    const path = project({
      "tsconfig.json": { compilerOptions: { ...DECORATORS, isolatedModules } },
      "database.ts": Buffer.from(`\ufeff${DATABASE}`, "utf16le").swap16(),
      "app.ts": Buffer.from(`\ufeff${app("./database")}`, "utf16le"),
    });
    expectEdge(path("app.ts"));
  });

  it.each([
    ["bad syntax", { "app.ts": "\nexport class {" }, /app\.ts\(2,\d+\): error TS/],
    [
      "bad syntax in an ES module",
      { "package.json": { type: "module" }, "app.ts": "\nlet = = 1" },
      /app\.ts\(2,/,
    ],
    ["a throw", { "app.ts": "type A = 1;\n\ntype B = 2;\nthrow new Error('No');" }, /Error: No\n.*app\.ts:4/],
    [
      "a broken tsconfig",
      { "tsconfig.json": { extends: "./gone.json" }, "app.ts": "" },
      /cannot be read[^]*gone/,
    ],
  ])("reports %s with its place", (_, files, reason) => {
    const path = project({ "tsconfig.json": { compilerOptions: { isolatedModules: true } }, ...files });
    expect(tenon("check", path("app.ts"))).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringMatching(reason),
    });
  });
});
