import { CORE, MODULES, sample } from "./sample.js";

/** A package in the manner of @nestjs/typeorm, compiled and installed. */
const BELLS = `
const { Module } = require("@nestjs/common");
class Tower {}
class BellCoreModule {}
class BellModule {
  static forRoot() {
    return BellModule.forRootAsync({ useFactory: () => ({}) });
  }
  static forRootAsync({ imports, inject, useFactory }) {
    const providers = [{ provide: Tower, inject, useFactory }];
    return { module: BellModule, imports: [{ module: BellCoreModule, global: true, imports, providers, exports: [Tower] }] };
  }
  static forFeature(provide) {
    return { module: BellModule, providers: [{ provide, inject: [Tower], useFactory: () => 1 }], exports: [provide] };
  }
}
Module({})(BellModule);
exports.BellModule = BellModule;
`;

const HEAD =
  'import { Inject, Injectable, Module, Scope } from "@nestjs/common";\nimport { BellModule } from "bells";\n';

function application(source: string) {
  const { run, read } = sample({ "src/node_modules/bells/index.js": BELLS, "src/app.ts": HEAD + source });
  const check = (...flags: string[]) => run("src/app.ts", "--nest", ...flags);
  return { check, source: () => read("src/app.ts"), report: () => JSON.parse(check("--json").stdout) };
}

it("gives one problem for a package that is not set up, and names the call", () => {
  const { problems } = application(`
    @Module({ imports: [BellModule.forFeature("low"), BellModule.forFeature("high")] })
    export class AppModule {}`).report();
  expect(problems).toHaveLength(1);
  expect(problems[0].message).toMatch(/high needs it too.*Import BellModule.forRoot\(...\) in the root/s);
});

it("passes a module in the options of a package's call", () => {
  const { check, source } = application(`
    @Injectable() class Volume {}
    @Module({ providers: [Volume], exports: [Volume] }) class VolumeModule {}
    @Module({ imports: [VolumeModule, BellModule.forRootAsync({ inject: [Volume], useFactory: () => 1 })] })
    export class AppModule {}`);
  expect(check("--fix").status).toBe(0);
  expect(source()).toContain("useFactory: () => 1, imports: [VolumeModule] })");
});

it("shares a package's dynamic module through the module that imports it", () => {
  const { check, source } = application(`
    @Injectable() class Ringer { constructor(@Inject("low") bell: unknown) {} }
    @Module({ imports: [BellModule.forFeature("low")] }) class ChapelModule {}
    @Module({ imports: [BellModule.forRoot(), ChapelModule], providers: [Ringer] })
    export class AppModule {}`);
  expect(check("--fix").status).toBe(0);
  expect(source()).toContain('@Module({ imports: [BellModule.forFeature("low")], exports: [BellModule] })');
});

it("gives one problem for an undefined import and all that its module then lacks", () => {
  const { problems } = application(`
    @Injectable() class Hen {}
    @Injectable() class Egg { constructor(hen: Hen) {} }
    @Module({ imports: [undefined], providers: [Egg] })
    export class AppModule {}`).report();
  expect(problems).toMatchObject([
    { code: "INVALID_MODULE", message: expect.stringContaining("This may also be why Egg lacks Hen.") },
  ]);
});

it("does not provide a class that is built under another token", () => {
  const { check } = application(`
    @Injectable() class Hen {}
    @Injectable() class Egg { constructor(hen: Hen) {} }
    @Module({ providers: [Egg, { provide: "bird", useClass: Hen }] })
    export class AppModule {}`);
  expect(check("--fix")).toMatchObject({ status: 1, stdout: expect.stringContaining("the token bird") });
});

it("takes an empty module for the root", () => {
  expect(application("@Module({}) export class AppModule {}").report()).toMatchObject({
    ok: true,
    modules: 1,
  });
});

it("warns of a module under providers, and draws siblings in a tree", () => {
  const { warnings } = application(`
    @Injectable({ scope: Scope.REQUEST }) class Visit {}
    @Injectable() class Door { constructor(visit: Visit) {} }
    @Injectable() class Hall { constructor(door: Door) {} }
    @Injectable() class Log { constructor(visit: Visit) {} }
    @Module({ providers: [] }) class ClockModule {}
    @Module({ providers: [Visit, Door, Hall, Log, ClockModule] })
    export class AppModule {}`).report();
  expect(warnings).toMatchObject([
    { message: expect.stringMatching(/\n {2}├─ Door .*\n {2}│ {2}└─ Hall .*\n {2}└─ Log /) },
    { code: "MODULE_AS_PROVIDER", message: expect.stringContaining("Move it to imports.") },
  ]);
});

it("provides a guard that a route names, and moves a provider out of controllers", () => {
  const { check, read } = sample({
    "app.ts": `${CORE}${MODULES}import { Controller, Get, UseGuards } from "@tenon/http";
      @Injectable() class Clock {}
      @Injectable() class Open { canActivate() { return true; } }
      @Controller() @UseGuards(Open) class Shop { @Get() list() {} }
      @Module({ providers: [], controllers: [Shop, Clock] }) export class AppModule {}`,
  });
  expect(check("--fix").status).toBe(0);
  expect(read("app.ts")).toMatch(/providers: \[(Clock, Open|Open, Clock)\], controllers: \[Shop\]/);
});

it("lists a warning that the program would print, and prints none", () => {
  const { stdout, stderr } = sample({
    "app.ts": `import { Container, Injectable } from "@tenon/core";
      class Base { constructor(readonly url: string) {} }
      @Injectable() class Client extends Base { constructor(...args: [string]) { super(...args); } }
      export const container = new Container().register(Client);`,
  }).check("--json");
  expect(JSON.parse(stdout).warnings).toMatchObject([
    { code: "UNKNOWN_ARGUMENTS", location: { file: "app.ts" } },
  ]);
  expect(stderr).toBe("");
});
