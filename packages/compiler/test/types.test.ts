import ts from "typescript";
import { BUNDLE, LOADER, NEEDS, project, WAYS } from "./project.js";

const PARTS = `import { Injectable, token } from "@tenon/core";
  @Injectable() export class Database<T = unknown> {}
  @Injectable() export default class Mailer {}
  export interface Settings { url: string }
  export const Settings = token<Settings>("Settings");
  export interface Options { retries: number }
  export enum Level { Low }`;

const IMPORTS = `import { Assisted, Container, Inject, Injectable, Optional } from "@tenon/core";
  import Mailer, { Database, Database as Renamed, Level, Options, Settings } from "./parts.js";
  import * as parts from "./parts.js";
  import type { Database as OnlyType } from "./parts.js";
  import { needs } from "./needs.js";
  interface Local {}
  type Alias = Database;
  namespace Inner { @Injectable() export class Nested {} }`;

describe("a constructor's parameters", () => {
  const PARAMETERS = [
    "a: Database, b: Mailer",
    "private readonly a: Renamed<string>",
    "a: parts.Database, b: Inner.Nested",
    "{ x }: Database",
    "a: (Database)",
    "a?: Database",
    "a: Database = new Database()",
    "a = 5, b: string = '', c: Options = { retries: 1 }, d: Local = {}",
    "a: number = 1, b: Database",
    "a: OnlyType = new Database()",
    "a: Database | null",
    "a: Database | undefined = undefined",
    "a: Database | Mailer",
    "a: Database & Local",
    "a: Database[]",
    "a: () => Database",
    "a: Options",
    "a: Settings",
    "a: Level",
    "a: Alias",
    "a: T",
    "a: Partial<Options>",
    "a: NodeJS.Timeout",
    "a: Date",
    "a",
    "a: Database, ...rest: Mailer[]",
    "@Inject(Settings) a: Options, @Inject() b: Database",
    "@Inject(Mailer) a: Database = new Database()",
    "@Optional() a: Database, @Optional() b?: Options",
    "@Assisted() a: Options, b: Database",
  ];
  const classes = PARAMETERS.map(
    (each, index) => `@Injectable() class C${index}<T> { constructor(${each}) {} }
      found[${JSON.stringify(each)}] = needs(C${index});`,
  );
  const sources = {
    "parts.ts": PARTS,
    "needs.ts": NEEDS,
    "main.ts": `${IMPORTS} const found: any = {}; ${classes.join("\n")} console.log(JSON.stringify(found));`,
  };

  it.each([true, false])("mean what they do under tsc, with strict %s", async (strict) => {
    const options = { strict, experimentalDecorators: true, target: "es2022" };
    const compilerOptions = { ...options, emitDecoratorMetadata: true, module: "commonjs" } as object;
    const byTsc = Object.entries(sources).map(([name, source]) => [
      name.replace(".ts", ".js"),
      ts.transpileModule(source, { compilerOptions }).outputText,
    ]);
    const tsconfig = { compilerOptions: options };
    const [expected, actual] = await Promise.all([
      project(Object.fromEntries(byTsc)).output("main.js"),
      project({ ...sources, "package.json": { type: "module" }, "tsconfig.json": tsconfig }).output(
        ...LOADER,
        "main.ts",
      ),
    ]);
    expect(actual).toEqual(expected);
    expect(actual["a: Database | null"]).toBe(strict ? "UNKNOWN_PARAMETER_TYPE" : "Database");
  });
});

describe.each([
  ["experimental", true],
  ["standard", false],
])("with %s decorators", (_, experimentalDecorators) => {
  const files = {
    "tsconfig.json": { compilerOptions: { experimentalDecorators, target: "es2022" } },
    "bundle.mjs": BUNDLE,
    "parts.ts": PARTS,
    "needs.ts": NEEDS,
    "only-types.d.ts": "export interface Event { id: string }",
    "decorators.ts": `import { Injectable } from "@tenon/core";
      export const Repository = () => Injectable();
      export const Proxied = (target: any): any => new Proxy(target, {});
      export const Subclassed = (target: any): any => class extends target { constructor(...args: any[]) { super(...args); } };
      export const Replaced = (target: any): any => {
        function Wrapper(...args: any[]) { return new target(...args); }
        Wrapper.prototype = target.prototype;
        return Wrapper;
      };`,
    "custom.ts": `import { Repository } from "./decorators.js";
      import { Database } from "./parts.js";
      @Repository() export class Custom { constructor(database: Database) {} }`,
    "barrel.ts": `export * from "./hen.js"; export * from "./egg.js";`,
    "hen.ts": `import { Injectable } from "@tenon/core"; import { Egg } from "./barrel.js";
      @Injectable() export class Hen { constructor(readonly egg: Egg) {} }`,
    "egg.ts": `import { Injectable } from "@tenon/core"; import { Hen } from "./barrel.js";
      @Injectable() export class Egg {}
      @Injectable() export class Farm { constructor(readonly hen: Hen) {} }`,
    "main.ts": `${IMPORTS}
      import { Farm } from "./barrel.js";
      import { Custom } from "./custom.js";
      import { Event } from "./only-types";
      import { Proxied, Replaced, Subclassed } from "./decorators.js";
      class Symbol {}
      @Injectable() class Early { constructor(readonly late: Late, readonly options: Options = { retries: 3 }, event: Event = { id: "" }) {} }
      @Injectable() class Late {}
      @Injectable() class Heir extends Early {}
      @Injectable() class Own extends Early { constructor(mailer: Mailer) { super(new Late()); } }
      @Injectable() class Overloaded { constructor(a: Mailer); constructor(a: Database) {} }
      @Injectable() class Fields { @Inject() database!: Database; @Optional() options?: Options }
      const wrapped = [Proxied, Subclassed, Replaced].flatMap((Wrap) => {
        @Wrap @Injectable() class Outside { constructor(database: Database) {} }
        @Injectable() @Wrap class Inside { constructor(database: Database) {} }
        return [needs(Outside), needs(Inside)];
      });
      const container = new Container();
      console.log(JSON.stringify({
        cycle: container.resolve(Farm).hen.egg.constructor.name,
        late: container.resolve(Early).late instanceof Late,
        retries: container.resolve(Early).options.retries,
        needs: [Heir, Own, Overloaded, Fields, Custom].map(needs),
        wrapped,
      }));`,
  };

  it.each(WAYS)("constructors are injected under %s", async (_, type, args) => {
    expect(await project({ ...files, "package.json": { type } }).output(...args)).toEqual({
      cycle: "Egg",
      late: true,
      retries: 3,
      needs: ["Late", "Mailer", "Database", "Database", "Database"],
      wrapped: Array(6).fill("Database"),
    });
  });
});

it.each(WAYS)("a file is not loaded for an interface under %s", async (_, type, args) => {
  const { output } = project({
    "package.json": { type },
    "tsconfig.json": { compilerOptions: { experimentalDecorators: true } },
    "bundle.mjs": BUNDLE,
    "module.ts": `import { Service } from "./service.js";
      export interface Options {}
      type Local = {};
      export { Local as Listed };
      export const providers = [Service.name];`,
    "clock.ts": `import { Injectable } from "@tenon/core";
      export interface Clock {}
      export const Clock = class {};
      Injectable()(Clock);`,
    "barrel.ts": `export * from "./service.js"; export type { Listed as Renamed } from "./module.js"; export * from "./module.js";`,
    "service.ts": `import { Injectable } from "@tenon/core";
      import { Options, Listed } from "./module.js";
      import { Options as Starred, Renamed } from "./barrel.js";
      import { Clock } from "./clock.js";
      @Injectable() export class Service {
        constructor(readonly a: Options = 1, b: Listed = 1, c: Starred = 1, d: Renamed = 1, readonly e: Clock = 1) {}
      }`,
    "main.ts": `import { Container } from "@tenon/core";
      import { Service } from "./service.js";
      import "./module.js";
      console.log(JSON.stringify(new Container().resolve(Service)));`,
  });
  expect(await output(...args)).toEqual({ a: 1, e: {} });
});
