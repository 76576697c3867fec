import { execFileSync, spawnSync } from "node:child_process";
import { chmodSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { CORE, MODULES, sample, service } from "./sample.js";
import { BIN } from "./tenon.js";

const moduleFile = (name: string, lists: string, imports: Record<string, string> = {}) =>
  MODULES +
  Object.entries(imports)
    .map(([each, path]) => `import { ${each} } from "${path}";\n`)
    .join("") +
  `\n@Module(${lists})\nexport class ${name} {}\n`;

/** It lacks an export, an import and a provider. */
const SHOP = {
  "db/database.ts": service("Database"),
  "db/db.module.ts": moduleFile("DbModule", "{ providers: [Database] }", { Database: "./database" }),
  "prices.ts": service("Prices", { Database: "./db/database" }),
  "orders.ts": service("Orders", { Prices: "./prices" }),
  "app.ts": moduleFile("AppModule", "{ providers: [Orders] }", { Orders: "./orders" }),
};

const MENDED_APP = moduleFile("AppModule", "{ imports: [DbModule], providers: [Orders, Prices] }", {
  Orders: "./orders",
  Prices: "./prices",
  DbModule: "./db/db.module",
});

const forNest = (files: Record<string, string>) =>
  Object.fromEntries(
    Object.entries(files).map(([name, text]) => [name, text.replace(/@tenon\/\w+/g, "@nestjs/common")]),
  );

describe.each([
  ["Tenon", [], (files) => files],
  ["NestJS", ["--nest"], forNest],
])("--fix, for %s,", (_, flags, written) => {
  it("adds a provider, and then the import and the export that this one needs", () => {
    const { check, read } = sample(written(SHOP));
    const { status, stdout } = check("--fix", ...flags);
    expect(stdout).toMatch(
      /^Made 3 edits\n\n {2}app.ts:4:11 {2}add Prices to the providers of AppModule\n[^]*no problems/,
    );
    expect(status).toBe(0);
    expect(read("app.ts")).toBe(written({ text: MENDED_APP }).text);
    expect(read("db/db.module.ts")).toContain("@Module({ providers: [Database], exports: [Database] })");
  });

  it("moves entries, adds @Injectable(), and imports a type as a value", () => {
    const { check, read } = sample(
      written({
        "db/database.ts": SHOP["db/database.ts"] + "export interface Row {}\n",
        "db/db.module.ts": moduleFile("DbModule", "{ providers: [Database], exports: [Database] }", {
          Database: "./database",
        }),
        "prices.ts": SHOP["prices.ts"].replace("import { Database }", "import type { Database, Row }"),
        "orders.ts":
          'import { Prices } from "./prices";\n\n/** Orders. */\nexport class Orders {\n  constructor(readonly prices: Prices) {}\n}\n',
        "app.ts": MENDED_APP.replace(
          "[DbModule], providers: [Orders, Prices]",
          "[Prices], providers: [DbModule, Orders]",
        ),
      }),
    );
    expect(check("--fix", "--strict", ...flags)).toMatchObject({ status: 0, stderr: "" });
    expect(read("app.ts")).toBe(written({ text: MENDED_APP }).text);
    expect(read("prices.ts")).toContain('import { Database, type Row } from "./db/database";');
    expect(read("orders.ts")).toContain(
      written({ text: `${CORE}\n/** Orders. */\n@Injectable()\nexport class` }).text,
    );
  });

  it("edits nothing where no fix is plainly right, and says why", () => {
    const provides = (name: string) =>
      moduleFile(name, "{ providers: [Clock], exports: [Clock] }", { Clock: "./clock" });
    const { check, changed } = sample(
      written({
        "clock.ts": service("Clock"),
        "one.ts": provides("OneModule"),
        "two.ts": provides("TwoModule"),
        "tokens.ts": `${CORE}@Injectable() export abstract class Store {}\nexport class Settings {}`,
        "cyclic.ts":
          service("Cyclic") + 'import { AppModule } from "./app";\nexport const root = () => AppModule;',
        "orders.ts": service("Orders", { Clock: "./clock", Store: "./tokens", Settings: "./tokens" }),
        "late.ts": service("Late", { Cyclic: "./cyclic" }),
        "app.ts": moduleFile("AppModule", "{ providers: [Orders, Late] }", {
          Orders: "./orders",
          Late: "./late",
        }),
      }),
    );
    const { status, stdout } = check("--fix", ...flags);
    expect([status, changed()]).toEqual([1, []]);
    expect(stdout).toMatch(/Either:\n.*add OneModule to the imports of AppModule\n +Or:\n.*add TwoModule to/);
    expect(stdout).toContain("Store is abstract");
    expect(stdout).toContain("Settings has no @Injectable()");
    expect(stdout).toContain("app.ts and cyclic.ts would import each other");
  });

  it("imports a dynamic module only as the constant that holds it", () => {
    const files = (use: string) =>
      written({
        ...SHOP,
        "db/db.module.ts": `${MODULES}import { Database } from "./database";
          @Module({}) export class DbModule {
            static forRoot() { return { module: DbModule, providers: [Database] }; }
          }
          export const db = DbModule.forRoot();`,
        "prices.module.ts": moduleFile("PricesModule", "{ providers: [Prices] }", { Prices: "./prices" }),
        "app.ts": moduleFile("AppModule", `{ imports: [${use}, PricesModule] }`, {
          "db, DbModule": "./db/db.module",
          PricesModule: "./prices.module",
        }),
      });
    const shared = sample(files("db"));
    expect(shared.check("--fix", ...flags).status).toBe(0);
    expect(shared.read("prices.module.ts")).toContain("{ imports: [db], providers: [Prices] }");
    expect(shared.read("db/db.module.ts")).toContain("providers: [Database], exports: [Database] }");

    const passedOn = sample({
      ...files("db"),
      ...written({
        "app.ts": moduleFile("AppModule", "{ exports: [DbModule] }", { DbModule: "./db/db.module" }),
      }),
    });
    expect(passedOn.check("--fix", ...flags).status).toBe(0);
    expect(passedOn.read("app.ts")).toContain("{ imports: [db], exports: [DbModule] }");

    const called = sample(files("DbModule.forRoot()"));
    expect([called.check("--fix", ...flags).status, called.changed()]).toEqual([1, []]);
  });
});

describe("--fix", () => {
  it("keeps the layout of each list", () => {
    const layouts = [
      ["()", "({ providers: [X] })"],
      ["({})", "({ providers: [X] })"],
      ["({ providers: [] })", "({ providers: [X] })"],
      ["({ providers: [A,B] })", "({ providers: [A,B,X] })"],
      ["({ providers: [A /* a */] })", "({ providers: [A /* a */, X] })"],
      ["({ providers: [A] as never[] })", "({ providers: [A, X] as never[] })"],
      ["({ providers })", "({ providers: [...providers, X] })"],
      ["({\n\tproviders: [\n\t\tA, // a\n\t],\n})", "({\n\tproviders: [\n\t\tA, // a\n\t\tX,\n\t],\n})"],
      ["({\n providers: [\n   A // a, ]\n ]\n})", "({\n providers: [\n   A, // a, ]\n   X\n ]\n})"],
      ["({\n  providers: [\n    // none\n  ],\n})", "({\n  providers: [\n    // none\n    X,\n  ],\n})"],
      ["({\n  // out\n  exports: [],\n})", "({\n  providers: [X],\n  // out\n  exports: [],\n})"],
      ["({\n  imports: [\n    X,\n  ]\n})", "({\n  imports: [],\n  providers: [X]\n})"],
      ["({ imports: [Empty, X], providers: [A] })", "({ imports: [Empty], providers: [A, X] })"],
      [
        "({\n  imports: [\n    Empty,\n    X\n  ],\n})",
        "({\n  imports: [\n    Empty\n  ],\n  providers: [X],\n})",
      ],
    ];
    const text = (side: number) =>
      `${CORE}${MODULES}const providers = [];\n@Module({}) class Empty {}\n` +
      layouts
        .map((layout, index) =>
          `@Injectable() class A {} @Injectable() class B {} @Injectable() class X {}
@Module${layout[side]} class M { constructor(x: X) {} }\n`.replace(/\b[ABXM]\b/g, `$&${index}`),
        )
        .join("") +
      `@Module({ imports: [${layouts.map((_, index) => `M${index}`)}] }) export class AppModule {}`;
    const { check, read } = sample({ "app.ts": text(0) });
    const { status } = check("--fix");
    expect(read("app.ts")).toBe(text(1));
    expect(status).toBe(0);
  });

  it("writes imports as the project does, and gives a name that is taken another", () => {
    const { check, read } = sample(
      {
        "libs/db/src/index.ts": 'export * from "./db.module.js";\nexport * from "./database.js";',
        "libs/db/src/database.ts": service("Database"),
        "libs/db/src/db.module.ts": moduleFile("DbModule", "{ providers: [Database], exports: [Database] }", {
          Database: "./database.js",
        }),
        "shop/prices.ts": service("Prices", { Database: "@libs/db" }),
        "shop/orders.ts": service("Orders", { Prices: "./prices.js" }),
        "app.ts": `import {Module} from '@tenon/modules'\nimport {Orders} from '~/shop/orders.js' // main\nconst Prices = 1\n@Module({providers: [Orders]})\nexport class AppModule {}`,
      },
      { paths: { "~/*": ["./*"], "@libs/db": ["./libs/db/src"] } },
    );
    expect(check("--fix").status).toBe(0);
    expect(read("app.ts")).toContain(
      "// main\nimport {Prices as Prices2} from '~/shop/prices.js'\nimport {DbModule} from '@libs/db'\n" +
        "const Prices = 1\n@Module({imports: [DbModule], providers: [Orders, Prices2]})",
    );
  });

  it.each([
    ["UTF-8 with a byte order mark", (text) => Buffer.from(`\ufeff${text}`)],
    ["UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
    ["Latin-1", (text) => Buffer.from(text, "latin1")],
  ])("keeps %s, line endings and permissions", (_, encode) => {
    const saved = (text: string) => encode(`// café\n${text}`.replaceAll("\n", "\r\n"));
    const { check, path } = sample({ ...SHOP, "app.ts": saved(SHOP["app.ts"]) });
    chmodSync(path("app.ts"), 0o750);
    const { mode } = statSync(path("app.ts"));
    expect(check("--fix").status).toBe(0);
    expect(readFileSync(path("app.ts"))).toEqual(saved(MENDED_APP));
    expect(statSync(path("app.ts")).mode).toBe(mode);
  });

  it("prints a diff that applies under --dry-run, and changes nothing", () => {
    const { check, changed, path, read } = sample(SHOP);
    const { status, stdout } = check("--dry-run");
    expect([status, changed()]).toEqual([1, []]);
    expect(stdout).toContain("No file was changed. 3 edits would leave no problems.");
    execFileSync("git", ["apply"], { cwd: path("."), input: stdout });
    expect(read("app.ts")).toBe(MENDED_APP);
  });

  it("keeps the edits that help, and drops one that makes things worse", () => {
    const { check, read } = sample({
      ...SHOP,
      "mailer.ts": `import { Inject, Injectable } from "@tenon/core";
        @Injectable() export class Mailer { constructor(@Inject("A") a, @Inject("B") b, @Inject("C") c) {} }`,
      "orders.ts": service("Orders", { Prices: "./prices", Mailer: "./mailer" }),
    });
    const { status, stdout } = check("--fix");
    expect([status, read("app.ts")]).toEqual([1, MENDED_APP]);
    expect(stdout).toContain("it was tried, and the check was no better for it");
  });

  it("does not let good edits carry one that turns a warning into a problem", () => {
    const app = `${CORE}${MODULES}import { Legacy } from "./legacy";
      @Injectable() class A {} @Injectable() class B {}
      @Injectable({ deps: [A, B] }) class Orders {}
      @Module({ providers: [Orders, Legacy] }) export class AppModule {}`;
    const legacy = "export class Legacy {\n  constructor(readonly options: object) {}\n}\n";
    const { check, changed } = sample({ "app.ts": app, "legacy.ts": legacy });
    expect([check("--fix").status, changed()]).toEqual([0, ["app.ts"]]);
  });

  it("changes nothing if the edited application would not load", () => {
    const { check, changed } = sample({
      ...SHOP,
      "db/db.module.ts": `${SHOP["db/db.module.ts"]}throw new Error("No.");`,
    });
    expect([check("--fix").status, changed()]).toEqual([1, []]);
  });

  it("does not import another program's root, nor build a class that another token has", () => {
    const { check, changed } = sample({
      "clock.ts": service("Clock") + "@Injectable() export class Cache {}",
      "worker.ts": `${moduleFile("WorkerModule", "{ providers: [Clock] }", { Clock: "./clock" })}console.log(WorkerModule);`,
      "orders.ts": service("Orders", { Clock: "./clock", Cache: "./clock" }),
      "app.ts": moduleFile("AppModule", '{ providers: [Orders, { provide: "CACHE", useClass: Cache }] }', {
        Orders: "./orders",
        Cache: "./clock",
      }),
    });
    const { stdout } = check("--fix");
    expect(changed()).toEqual([]);
    expect(stdout).toMatch(
      /WorkerModule may belong to another program.*\n +Or:\n.*add Clock to the providers/,
    );
    expect(stdout).not.toContain("add Cache to the providers");
  });

  it("drops an import that only a removed entry used", () => {
    const { check, read } = sample({
      ...SHOP,
      "db/db.module.ts": moduleFile("DbModule", "{ providers: [Database], exports: [Database] }", {
        Database: "./database",
      }),
      "app.ts": moduleFile("AppModule", "{ imports: [DbModule], exports: [Database] }", {
        Database: "./db/database",
        DbModule: "./db/db.module",
      }),
    });
    expect(check("--fix").status).toBe(0);
    expect(read("app.ts")).toBe(
      moduleFile("AppModule", "{ imports: [DbModule], exports: [DbModule] }", { DbModule: "./db/db.module" }),
    );
  });

  it("does not hide a list that a module inherits", () => {
    const app = `${MODULES}import { Orders } from "./orders"; import { Prices } from "./prices"; import { Database } from "./db/database";
      @Module({ providers: [Prices, Orders] }) class Base {}
      @Module({}) export class AppModule extends Base {}`;
    const { check, changed } = sample({ ...SHOP, "db/db.module.ts": "", "app.ts": app });
    expect([check("--fix").status, changed()]).toEqual([1, []]);
  });

  const PRICED = {
    "prices.ts": service("Prices"),
    "orders.ts": service("Orders", { Prices: "./prices" }),
    "prices.module.ts": moduleFile("PricesModule", "{ providers: [Prices], exports: [Prices] }", {
      Prices: "./prices",
    }),
  };
  const HEAD = `${MODULES}import { Orders } from "./orders";\nimport { Prices } from "./prices";
    const { LIVE } = process.env;\n@Module({}) class Audit {}\n`;

  it.each([
    ["a spread may hold", "@Module({ ...(LIVE ? { imports: [Audit] } : {}), providers: [Orders] })", ""],
    [
      "a spread may replace",
      "@Module({ imports: [], providers: [Orders], ...(LIVE && { imports: [] }) })",
      "",
    ],
    ["may be undefined", "@Module({ imports: LIVE ? undefined : [], providers: [Orders] })", ""],
    [
      "a base class may have",
      "@Module({ imports: LIVE ? [Audit] : undefined }) class Base {}\n@Module({ providers: [Orders] })",
      "extends Base",
    ],
  ])("does not add to a list that %s in another run", (_, decorator, heritage) => {
    const app = `${HEAD}${decorator} export class AppModule ${heritage} {}`;
    const { check, changed } = sample({ ...PRICED, "app.ts": app });
    expect(check("--fix").stdout).toContain("the list of imports of AppModule is not written out");
    expect(changed()).toEqual([]);
  });

  it("adds a list beside a spread that cannot hold it", () => {
    const app = `${HEAD}@Module({ ...(LIVE ? { exports: [] } : {}), providers: [Orders] }) export class AppModule {}`;
    expect(sample({ ...PRICED, "app.ts": app }).check("--fix").status).toBe(0);
  });

  it("does not hide the exports of a module that nothing imports", () => {
    const { check, changed } = sample({
      ...PRICED,
      "prices.module.ts": `${HEAD}const common = { imports: [Audit], exports: [Audit] };
        @Module({ ...common, providers: [Prices] }) export class PricesModule {}`,
      "app.ts": moduleFile("AppModule", "{ providers: [Orders] }", { Orders: "./orders" }),
    });
    expect([check("--fix").status, changed()]).toEqual([1, []]);
  });

  it.each(["LIVE ? Audit : Prices", "(LIVE && Audit) || Prices"])(
    "does not take out the entry %s",
    (entry) => {
      const app = `${HEAD}@Module({ imports: [${entry}], providers: [Orders, Prices] }) export class AppModule {}`;
      const { check, changed } = sample({ ...PRICED, "app.ts": app });
      expect(check("--fix").stdout).toContain("the entry may be something else in another run");
      expect(changed()).toEqual([]);
    },
  );

  it.each([
    ["", "[...(LIVE ? [PricesModule] : [])]"],
    ["const extras = () => (LIVE ? [PricesModule] : []);", "extras()"],
    ["@Module({ imports: [PricesModule] }) class Extras {}", "LIVE ? [Extras] : []"],
  ])("does not import for good a module that is imported under a condition: %s %s", (code, imports) => {
    const app = `import { PricesModule } from "./prices.module";\n${HEAD}${code}
      @Module({ imports: ${imports}, providers: [Orders] }) export class AppModule {}`;
    const { check, changed } = sample({ ...PRICED, "app.ts": app });
    expect(check("--fix").stdout).toContain("may leave it out of this run on purpose");
    expect(changed()).toEqual([]);
  });

  it("does not import a module that has a substitute for a class which could be provided itself", () => {
    const lists = "{ providers: [{ provide: Prices, useValue: {} }], exports: [Prices] }";
    const { check, changed } = sample({
      ...PRICED,
      "prices.module.ts": moduleFile("FakesModule", lists, { Prices: "./prices" }),
      "app.ts": moduleFile("AppModule", "{ providers: [Orders] }", { Orders: "./orders" }),
    });
    expect(check("--fix").stdout).toMatch(/in the place of Prices.*\n +Or:\n.*add Prices to the providers/);
    expect(changed()).toEqual([]);
  });

  it.each([
    [
      "above a semicolon that guards the next line",
      'import { Module } from "@tenon/modules"\nimport { Orders } from "@/orders"<new>\n\n// Runs.\n;[].at(0)\n',
      '\nimport { Prices } from "@/prices"',
    ],
    [
      "below the files that load now, though it has an alias",
      `${MODULES}import { Orders } from "@/orders";\nimport { env } from "./env";<new>\n`,
      '\nimport { Prices } from "@/prices";',
    ],
    [
      "with the line break of its neighbour",
      `// Shop.\n${MODULES}import { Orders } from "@/orders";<new>\r\n`,
      '\r\nimport { Prices } from "@/prices";',
    ],
  ])("puts an import %s, and above its use", (_, head, added) => {
    const app = (statement: string, entries: string) =>
      `${head.replace("<new>", statement)}@Module({ providers: [${entries}] }) export class AppModule {}\nimport "./env";`;
    const { check, read } = sample(
      { ...PRICED, "prices.module.ts": "", "env.ts": "export const env = 1;", "app.ts": app("", "Orders") },
      { paths: { "@/*": ["./*"] } },
    );
    check("--fix");
    expect(read("app.ts")).toBe(app(added, "Orders, Prices"));
  });

  it("drops a default import that only a removed entry used", () => {
    const app = (names: string, exported: string) =>
      `${MODULES}import ${names} from "./prices.module";
      @Module({ imports: [PricesModule], exports: [${exported}] }) export class AppModule {}`;
    const { check, read } = sample({
      ...PRICED,
      "prices.module.ts": `${PRICED["prices.module.ts"]}export default Prices;`,
      "app.ts": app("Prices, { PricesModule }", "Prices"),
    });
    check("--fix");
    expect(read("app.ts")).toBe(app("{ PricesModule }", "PricesModule"));
  });

  it.each(['import app = require("./app");', 'require("./app");', 'import { type AppModule } from "./app";'])(
    "closes no cycle with %s",
    (statement) => {
      const { check, changed } = sample({
        ...PRICED,
        "prices.module.ts": "",
        "prices.ts": service("Prices") + statement,
        "app.ts": moduleFile("AppModule", "{ providers: [Orders] }", { Orders: "./orders" }),
      });
      expect(check("--fix").stdout).toContain("app.ts and prices.ts would import each other");
      expect(changed()).toEqual([]);
    },
  );

  it("imports through a symbolic link, as the project does", () => {
    const app = (lists: string, more = {}) => moduleFile("AppModule", lists, { Orders: "./orders", ...more });
    const { run, path, read } = sample({
      "common/prices.ts": PRICED["prices.ts"],
      "common/prices.module.ts": PRICED["prices.module.ts"].replace(", exports: [Prices]", ""),
      "src/tsconfig.json": { extends: "../tsconfig.json" },
      "src/orders.ts": service("Orders", { Prices: "./linked/prices" }),
      "src/app.ts": app("{ providers: [Orders] }"),
    });
    symlinkSync(path("common"), path("src/linked"), "junction");
    expect(run("src/app.ts", "--fix").status).toBe(0);
    expect(read("common/prices.module.ts")).toBe(PRICED["prices.module.ts"]);
    expect(read("src/app.ts")).toBe(
      app("{ imports: [PricesModule], providers: [Orders] }", { PricesModule: "./linked/prices.module" }),
    );
  });

  it("changes no file if one is read-only", () => {
    const { check, path, changed } = sample(SHOP);
    chmodSync(path("db/db.module.ts"), 0o444);
    const { status, stderr } = check("--fix");
    expect([status, changed()]).toEqual([2, []]);
    expect(stderr).toContain("db/db.module.ts is read-only. No file was changed.");
  });

  it("handles a name that has a space, and is as long as can be", () => {
    const name = `my ${"a".repeat(240)}.ts`;
    const { run, path, read } = sample({ ...SHOP, [name]: SHOP["app.ts"], "app.ts": "" });
    const { stdout } = run(name, "--dry-run");
    expect(stdout).toContain(`+++ b/${name}\t\n`);
    execFileSync("git", ["apply", "--check"], { cwd: path("."), input: stdout });
    expect([run(name, "--fix").status, read(name)]).toEqual([0, MENDED_APP]);
  });

  it("finds a class under standard decorators", () => {
    const { check, read } = sample(
      {
        "prices.ts": service("Prices"),
        "orders.ts": PRICED["orders.ts"].replace("@Injectable()", "@Injectable({ deps: [Prices] })"),
        "app.ts": moduleFile("AppModule", "{ providers: [Orders] }", { Orders: "./orders" }),
      },
      { experimentalDecorators: false, emitDecoratorMetadata: false },
    );
    expect(check("--fix").status).toBe(0);
    expect(read("app.ts")).toContain("providers: [Orders, Prices]");
  });

  // db.module.ts is loaded only once the edits are being tried, which makes it a way to act at that moment.
  const meanwhile = (code: string) => ({ ...SHOP, "db/db.module.ts": `${SHOP["db/db.module.ts"]}${code}` });

  it("overwrites no file that changed meanwhile, and leaves the others as they were", () => {
    const { check, changed, read, path } = sample(
      meanwhile('require("node:fs").writeFileSync(__filename, "// Mine.");'),
    );
    expect(check("--fix")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("db/db.module.ts has changed"),
    });
    expect([changed(), read("db/db.module.ts")]).toEqual([["db/db.module.ts"], "// Mine."]);
    expect(
      [...readdirSync(path(".")), ...readdirSync(path("db"))].filter((name) => name.startsWith(".")),
    ).toEqual([]);
  });

  it("leaves every file as it was if it is interrupted, even between two of them", () => {
    const early = sample(meanwhile('process.kill(process.ppid, "SIGINT");'));
    expect([early.check("--fix").signal, early.changed()]).toEqual(["SIGINT", []]);

    const { path, changed } = sample(SHOP);
    writeFileSync(
      path("interrupt.cjs"),
      `const fs = require("node:fs"), { renameSync } = fs;
      fs.renameSync = (from, to) => (renameSync(from, to), to.endsWith("app.ts") && process.kill(process.pid, "SIGINT"));`,
    );
    const { signal } = spawnSync(
      process.execPath,
      ["-r", "./interrupt.cjs", BIN, "check", "app.ts", "--fix"],
      { cwd: path(".") },
    );
    expect([signal, changed()]).toEqual(["SIGINT", []]);
  });
});
