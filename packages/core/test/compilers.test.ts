import { build, type BuildOptions } from "esbuild";
import ts from "typescript";
import { Project } from "./support/project.js";

function tsc(project: Project, entries: string[], options: ts.CompilerOptions = {}): void {
  const program = ts.createProgram(
    entries.map((name) => project.path(name)),
    {
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.Node20,
      experimentalDecorators: true,
      emitDecoratorMetadata: true,
      // Types have their own tests, and leaving them out saves seconds.
      noCheck: true,
      lib: ["lib.es5.d.ts"],
      types: [],
      ...options,
    },
  );
  expect([...program.getSyntacticDiagnostics(), ...program.emit().diagnostics]).toEqual([]);
}

async function esbuild(project: Project, experimentalDecorators: boolean, options: BuildOptions = {}) {
  const { outputFiles } = await build({
    entryPoints: [project.path("main.ts")],
    outfile: project.path("main.js"),
    bundle: true,
    minify: true,
    target: "es2022",
    tsconfigRaw: { compilerOptions: { experimentalDecorators } },
    ...options,
  });
  return outputFiles?.[0].text;
}

const REPORT = `const report = (action) => { try { return action(); } catch ({ code, path, message }) { return { code, path, message }; } };`;

describe("two files that import each other", () => {
  function cycle(type: string, parameter: (other: string) => string, first: string) {
    const file = (name: string, other: string) => `
      import { forwardRef, Inject, Injectable, Optional, type Ref } from "@tenon/core";
      import { ${other} } from "./${other}.js";
      @Injectable()
      export class ${name} {
        name = "${name}";
        constructor(${parameter(other)}) {}
      }`;
    return new Project({
      "package.json": JSON.stringify({ type }),
      "Orders.ts": file("Orders", "Invoices"),
      "Invoices.ts": file("Invoices", "Orders"),
      "main.ts": `
        import "./${first}.js";
        import { Container } from "@tenon/core";
        import { Orders } from "./Orders.js";
        ${REPORT}
        console.log(JSON.stringify(report(() => {
          const orders = new Container().resolve(Orders);
          return [orders.other.name, orders.other.other.name];
        })));`,
    });
  }

  describe.each([
    ["Orders", "Invoices"],
    ["Invoices", "Orders"],
  ])("loaded from %s", (first, second) => {
    test.each([
      ["a parameter's type", (other) => `readonly other: ${other}`, {}],
      [
        "a parameter's type, compiled file by file",
        (other) => `readonly other: ${other}`,
        { isolatedModules: true, noResolve: true },
      ],
      ["an @Inject argument", (other) => `@Inject(${other}) readonly other: unknown`, {}],
      ["an optional parameter's type", (other) => `@Optional() readonly other: ${other}`, {}],
    ])("never inject undefined for %s, and show the fix", async (_, parameter, options) => {
      using project = cycle("commonjs", parameter, first);
      tsc(project, ["main.ts", "Orders.ts", "Invoices.ts"], options);
      const { code, path, message } = await project.run("main.js");
      expect([code, path.at(-1)]).toEqual(["UNKNOWN_PARAMETER_TYPE", second]);
      expect(message).toMatch(/parameter 0[^]*import each other[^]*forwardRef.*Ref</i);
    });

    test.each(["commonjs", "module"])("work with forwardRef and Ref in a %s package", async (type) => {
      using project = cycle(
        type,
        (other) => `@Inject(forwardRef(() => ${other})) readonly other: Ref<${other}>`,
        first,
      );
      tsc(project, ["main.ts"]);
      expect(await project.run("main.js")).toEqual(["Invoices", "Orders"]);
    });
  });
});

test("a class that is imported as a type is reported, never injected", async () => {
  using project = new Project({
    "clock.ts": `export class Clock {}`,
    "main.ts": `
      import { Container, Injectable } from "@tenon/core";
      import type { Clock } from "./clock.js";
      @Injectable() class Orders { constructor(clock: Clock) {} }
      ${REPORT}
      console.log(JSON.stringify(report(() => new Container().resolve(Orders))));`,
  });
  tsc(project, ["main.ts"]);
  expect(await project.run("main.js")).toMatchObject({
    code: "UNKNOWN_PARAMETER_TYPE",
    message: expect.stringContaining("import type"),
  });
});

test.each([
  ["on", { useDefineForClassFields: true }],
  ["off", { useDefineForClassFields: false }],
  ["off, for ES2017", { useDefineForClassFields: false, target: ts.ScriptTarget.ES2017 }],
])("properties and subclasses work with useDefineForClassFields %s", async (_, options) => {
  using project = new Project({
    "main.ts": `
      import { Container, Inject, Injectable, Optional } from "@tenon/core";
      @Injectable() class Clock { now = 1; }
      @Injectable() class Base {
        @Inject() property!: Clock;
        @Optional() @Inject("absent") kept = "initialiser";
        constructor(readonly parameter: Clock) {}
      }
      // With the setting off, the compiler writes a constructor for this field.
      @Injectable() class Child extends Base { @Inject("name") name = "initialiser"; }
      console.log(JSON.stringify(new Container().register({ provide: "name", useValue: "shop" }).resolve(Child)));`,
  });
  tsc(project, ["main.ts"], options);
  expect(await project.run("main.js")).toEqual({
    property: { now: 1 },
    parameter: { now: 1 },
    kept: "initialiser",
    name: "shop",
  });
});

describe("without emitted metadata", () => {
  const PROGRAM = `
    import { Container, Inject, inject, Injectable, Optional, token } from "@tenon/core";
    const URL = token<string>("URL");
    @Injectable({ deps: [URL] }) class Database { constructor(readonly url: string, readonly retries = 3) {} }
    @Injectable({ scope: "transient" }) class Base {
      @Inject(URL) field!: string;
      @Optional() @Inject("absent") kept = "initialiser";
      constructor(readonly database = inject(Database)) {}
    }
    @Injectable({ scope: "request" }) class Orders extends Base { @Inject(URL) added!: string; }
    class Replica extends Database { role = "replica"; }
    @Injectable({ name: "Untyped" }) class Untyped { constructor(database: Database) {} }
    const container = new Container().register(Replica, { provide: URL, useValue: "shop" });
    ${REPORT}
    let orders;
    for (let run = 0; run < 110; run++) orders = container.createScope().resolve(Orders);
    console.log(JSON.stringify([orders, container.resolve(Base), container.resolve(Replica), report(() => container.resolve(Untyped))]));`;

  test.each([
    ["esbuild, minified", (project) => esbuild(project, true)],
    ["esbuild, minified, with standard decorators", (project) => esbuild(project, false)],
    ["esbuild, minified for ES2020", (project) => esbuild(project, true, { target: "es2020" })],
    [
      "tsc with standard decorators",
      (project) => tsc(project, ["main.ts"], { experimentalDecorators: false, emitDecoratorMetadata: false }),
    ],
  ])(
    "deps, inject() and field @Inject work under %s, and the rest is told what to do",
    async (_, compile) => {
      using project = new Project({ "main.ts": PROGRAM });
      await compile(project);
      const database = { url: "shop", retries: 3 };
      const base = { database, field: "shop", kept: "initialiser" };
      expect(await project.run("main.js")).toEqual([
        { ...base, added: "shop" },
        base,
        { ...database, role: "replica" },
        {
          code: "UNKNOWN_PARAMETER_TYPE",
          path: ["Untyped"],
          message: expect.stringMatching(
            /Parameter 0 of Untyped[^]*emitDecoratorMetadata[^]*deps[^]*inject\(\)/,
          ),
        },
      ]);
    },
  );

  test("standard decorators reach #private fields, and refuse the wrong place", async () => {
    using project = new Project({
      "main.ts": `
        import { Container, Inject, Injectable } from "@tenon/core";
        class Base { @Inject("a") #secret; get first() { return this.#secret; } }
        @Injectable() class Vault extends Base { @Inject("b") #secret; get second() { return this.#secret; } }
        const { first, second } = new Container().register({ provide: "a", useValue: 1 }, { provide: "b", useValue: 2 }).resolve(Vault);
        ${REPORT}
        const wrong = [() => class { @Inject("a") method() {} }, () => class { @Inject("a") static field; }, () => class { @Injectable() field; }];
        console.log(JSON.stringify([first, second, ...wrong.map((declare) => report(declare).code)]));`,
    });
    tsc(project, ["main.ts"], { experimentalDecorators: false, emitDecoratorMetadata: false });
    expect(await project.run("main.js")).toEqual([1, 2, ...Array(3).fill("INVALID_DECORATOR")]);
  });
});

describe("a browser bundle", () => {
  const PROGRAM = `
    import { Container, Injectable } from "@tenon/core";
    @Injectable() class Clock { now = 1; }
    @Injectable() class Orders { constructor(readonly clock: Clock) {} }
    console.log(JSON.stringify(new Container().resolve(Orders)));`;

  test("needs no Node built-in, and keeps reflect-metadata through tree shaking", async () => {
    using project = new Project({ "package.json": '{ "type": "module" }', "main.ts": PROGRAM });
    tsc(project, ["main.ts"]);
    await esbuild(project, true, {
      entryPoints: [project.path("main.js")],
      outfile: project.path("bundle.js"),
      platform: "browser",
    });
    expect(await project.run("bundle.js")).toEqual({ clock: { now: 1 } });
  });

  test("leaves out what the program does not use", async () => {
    using project = new Project({ "main.ts": PROGRAM });
    const text = await esbuild(project, true, { write: false });
    expect(text).toContain("MISSING_PROVIDER");
    expect(text.match(/@@observable|AsyncLocalStorage/)).toBeNull();
  });
});
