// A quick look at each command. The slow tests beside this file have the details.
import { project, tenon } from "./tenon.js";

const path = project({
  "tsconfig.json": {
    compilerOptions: { experimentalDecorators: true, emitDecoratorMetadata: true, isolatedModules: true },
  },
  "services.ts": `
    import { Controller, Get } from "@tenon/http";
    import { Injectable } from "@tenon/modules";
    @Injectable() export class Stock {}
    @Controller("tools") export class Tools {
      constructor(readonly stock: Stock) {}
      @Get() list() {}
    }`,
  ...Object.fromEntries(
    Object.entries({ "sound.ts": "Stock", "broken.ts": "" }).map(([name, providers]) => [
      name,
      `import { Module } from "@tenon/modules";
       import { Stock, Tools } from "./services";
       @Module({ providers: [${providers}], controllers: [Tools] }) export class AppModule {}`,
    ]),
  ),
});

test("check passes a sound application", () => {
  expect(tenon("check", path("sound.ts"))).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("no problems"),
  });
});

test("check fails on a missing provider", () => {
  const { status, stdout } = tenon("check", path("broken.ts"), "--json");
  expect({ status, problems: JSON.parse(stdout).problems }).toMatchObject({
    status: 1,
    problems: [{ code: "MISSING_PROVIDER", path: ["Tools", "Stock"] }],
  });
});

test("routes lists the routes", () => {
  expect(tenon("routes", path("sound.ts")).stdout).toMatch(/GET +\/tools .*Tools\.list/);
});

test("graph draws the providers", () => {
  expect(tenon("graph", path("sound.ts"), "--format", "svg").stdout).toMatch(/<svg.*Stock/s);
});
