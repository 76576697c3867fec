import { writeFileSync } from "node:fs";
import ts from "typescript";
import { MODULES, sample, service } from "./sample.js";

/** For each finding: its code, its file, and the source from its place to the end of the line. */
function places({ run, read }, ...args: string[]) {
  const { stdout, stderr } = run(...args, "--json");
  expect(stderr).toBe("");
  const { problems, warnings } = JSON.parse(stdout);
  return [...problems, ...warnings].map(({ code, location }) => {
    if (!location) return `${code} nowhere`;
    const line = read(location.file).replace("\ufeff", "").split(/\r?\n/)[location.line - 1];
    return `${code} ${location.file} ${line.slice(location.column - 1)}`;
  });
}

const FORGOTTEN_EXPORT = {
  "database.ts": service("Database"),
  "orders.ts": service("Orders", { Database: "./database" }),
  "app.ts": `${MODULES}import { Database } from "./database";
import { Orders } from "./orders";

@Module({ providers: [Database] })
class DatabaseModule {}

@Module({ imports: [DatabaseModule], providers: [Orders] })
export class AppModule {}
`,
};

describe("the location of a finding", () => {
  it("is shown with its source, and with the place to edit", () => {
    const { stdout } = sample(FORGOTTEN_EXPORT).check();
    expect(stdout).toContain(
      [
        "   orders.ts:6:15",
        "     5 | export class Orders {",
        "     6 |   constructor(readonly database: Database) {}",
        "       |               ^^^^^^^^^^^^^^^^^^^^^^^^^^^",
      ].join("\n"),
    );
    expect(stdout).toContain("Edit:\n     app.ts:5:9  add Database to the exports of DatabaseModule");
  });

  it("is the parameter, field, call, entry or route decorator", () => {
    const application = sample({
      "app.ts":
        `\ufeffimport { Inject, inject, Injectable, token } from "@tenon/core"; import { Module, REQUEST } from "@tenon/modules";
        import { Controller, Get } from "@tenon/http";
        const [A, B] = ["a", Symbol("b")], C = token("c");
        @Injectable() class Base { constructor(/* é😀 */ @Inject("inherited") inherited: string) {} }
        @Injectable() class Child extends Base {}
        @Injectable() class Fields {
          @Inject(B) field: string;
          called = [1, inject(C)];
        }
        @Injectable({ deps: [Child, "listed"] }) class Listed { constructor(child, listed) {} }
        @Injectable() class Promoted { constructor(@Inject(REQUEST) request: object) {} }
        @Controller() class Routes {
          @Get("/same") one() {}
          @Get("/same") other() {}
        }
        const some = [Child, Fields];
        @Module({
          controllers: [Routes],
          providers: [...some, ...[1].map(() => Listed), Promoted,
            { provide: "made", useFactory: (child, a) => 0, inject: [Child, A] },
            42 as never],
        })
        export class AppModule {}`.replaceAll("\n", "\r\n"),
    });
    expect(places(application, "app.ts").sort()).toEqual(
      [
        "INVALID_MODULE app.ts 42 as never],",
        'INVALID_ROUTE app.ts @Get("/same") other() {}',
        'MISSING_PROVIDER app.ts @Inject("inherited") inherited: string) {} }',
        "MISSING_PROVIDER app.ts @Inject(B) field: string;",
        "MISSING_PROVIDER app.ts inject(C)];",
        'MISSING_PROVIDER app.ts "listed"] }) class Listed { constructor(child, listed) {} }',
        "MISSING_PROVIDER app.ts A] },",
        "SCOPE_PROMOTED app.ts @Inject(REQUEST) request: object) {} }",
      ].sort(),
    );
  });

  it("tells two classes of one name apart, through re-exports, aliases and a decorator's subclass", () => {
    const needing = (token: string, decorator = "") => `import { Inject, Injectable } from "@tenon/core";
      import { wrapped } from "@/wrapped";
      @Injectable() ${decorator} export class Store { constructor(@Inject("${token}") ${token}: string) {} }`;
    const application = sample(
      {
        "wrapped.ts": "export const wrapped = (type): any => class extends type {};",
        "a/store.ts": needing("first"),
        "b/store.ts": needing("second", "@wrapped"),
        "b/index.ts": 'export { Store as Other } from "./store";',
        "app.ts": `${MODULES}import { Store } from "@/a/store"; import { Other } from "@/b";
          @Module({ providers: [Store, Other] }) export class AppModule {}`,
      },
      { paths: { "@/*": ["./*"] } },
    );
    expect(places(application, "app.ts").filter((each) => each.startsWith("MISSING"))).toEqual([
      'MISSING_PROVIDER a/store.ts @Inject("first") first: string) {} }',
      'MISSING_PROVIDER b/store.ts @Inject("second") second: string) {} }',
    ]);
  });

  it.each([[[]], [["--nest"]]])("is the user's nearest line for a class in a package %j", (flags) => {
    const application = sample({
      "src/app.ts": `import { Module } from "@nestjs/common"; import { Mailer, MailModule } from "mail";
        @Module({
          imports: [MailModule.forRoot()],
          providers: [Mailer],
        })
        export class AppModule {}`,
      "src/node_modules/mail/index.js": `const { Inject, Injectable, Module } = require("@nestjs/common");
        const needing = (type, token) => (Inject(token)(type, undefined, 0), Injectable()(type), type);
        exports.Mailer = needing(class Mailer { constructor(url) {} }, "URL");
        const Queue = needing(class Queue { constructor(size) {} }, "SIZE");
        exports.MailModule = class MailModule { static forRoot() { return { module: this, providers: [Queue] }; } };
        Module({})(exports.MailModule);`,
    });
    expect(places(application, "src/app.ts", ...flags).sort()).toEqual([
      "MISSING_PROVIDER src/app.ts MailModule.forRoot()],",
      "MISSING_PROVIDER src/app.ts Mailer],",
    ]);
  });

  it("follows the source map of a build, unless the source has changed since", () => {
    const application = sample(FORGOTTEN_EXPORT);
    const options = {
      module: ts.ModuleKind.CommonJS,
      experimentalDecorators: true,
      emitDecoratorMetadata: true,
    };
    const paths = Object.keys(FORGOTTEN_EXPORT).map(application.path);
    ts.createProgram(paths, {
      ...options,
      noCheck: true,
      sourceMap: true,
      outDir: application.path("dist"),
    }).emit();
    expect(places(application, "dist/app.js")).toEqual([
      "MISSING_PROVIDER orders.ts readonly database: Database) {}",
    ]);
    expect(application.run("dist/app.js", "--fix").stdout).toContain("is a build of app.ts");
    expect(application.changed()).toEqual([]);

    writeFileSync(
      application.path("orders.ts"),
      service("Orders", { Clock: "./clock", Database: "./database" }),
    );
    expect(places(application, "dist/app.js")).toEqual(["MISSING_PROVIDER dist/orders.js database) {"]);
  });

  it("is left out where nothing of the user's is certain", () => {
    const application = sample({
      "app.cjs": `const { Container } = require("@tenon/core");
        module.exports = new Container().register({ provide: "a", useExisting: "b" });`,
    });
    expect(places(application, "app.cjs")).toEqual(["MISSING_PROVIDER nowhere"]);
  });

  it("keeps a file's text from steering the terminal", () => {
    const orders = FORGOTTEN_EXPORT["orders.ts"].replace("constructor", "/* \x1b[2J */ constructor");
    const { stdout } = sample({ ...FORGOTTEN_EXPORT, "orders.ts": orders }).check();
    expect(stdout).toContain(
      "/* \\u001b[2J */ constructor(readonly database: Database) {}\n       |                               ^^^",
    );
  });
});

describe("bad syntax", () => {
  it.each(["export class {", "if (globalThis)"])("is reported at the user's own lines only: %s", (code) => {
    const { status, stderr } = sample({ "app.ts": code }).check();
    expect([status, [...new Set(stderr.match(/app\.ts\(\d+/g))]]).toEqual([2, ["app.ts(1"]]);
  });
});
