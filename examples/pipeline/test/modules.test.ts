import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { config, repository } from "./repository.js";

const ECHO = `async (resource) => {
  const { writeFile } = await import("node:fs/promises");
  await writeFile(resource.paths.res + "/resource.json", JSON.stringify(resource));
}`;

test("a module is a package or a path, in either module format, and is given its resource", () => {
  const repo = repository({
    ".pipeline.yml": config(
      'a: { module: "@acme/echo", src: ./apps\\a/, options: { size: 2 } }',
      "b: { module: ./tools/echo, src: . }",
      "010: { module: ./tools/compiled.cjs, src: . }",
    ),
    "node_modules/@acme/echo/package.json": '{ "type": "module", "exports": { "import": "./main.js" } }',
    "node_modules/@acme/echo/main.js": `export const versionCompatibility = "1.0.0"; export default ${ECHO}`,
    "tools/echo/index.js": `module.exports = ${ECHO}`,
    "tools/compiled.cjs": `exports.__esModule = true; exports.default = ${ECHO}`,
  });
  repo.build();
  const given = (id) => JSON.parse(repo.read(`.pipeline/${id}/resource.json`));

  expect(given("shop__acme_echo__a")).toEqual({
    version: "1.0.0",
    namespace: "shop",
    module: "@acme/echo",
    name: "a",
    options: { size: 2 },
    id: "shop__acme_echo__a",
    domain: "a.acme-echo.shop",
    slug: "a-acme-echo-shop",
    paths: {
      repo: repo.root,
      src: "apps/a",
      build: ".pipeline",
      res: ".pipeline/shop__acme_echo__a",
      _src: "../..",
      _build: "..",
      _res: "../..",
    },
  });
  expect(given("shop__tools_echo__b")).toMatchObject({ options: {}, paths: { src: ".", _src: "." } });
  expect(given("shop__tools_compiled__010").name).toBe("010");
});

test("a Tenon module has one scope for each resource, and singletons for the whole build", () => {
  const repo = repository({
    ".pipeline.yml": config("a: { module: ./counted.cjs, src: . }", "b: { module: ./counted.cjs, src: . }"),
    "one.yml": "",
    "two.yml": "",
    "counted.cjs": `const { Injectable, Module } = require("@tenon/modules");
      class Counter { count = 0; onDispose() { console.log("built", this.count); } }
      class Builder {
        constructor(resource, counter) { this.name = resource.name; this.number = ++counter.count; }
        build() { console.log("build", this.name, this.number); return { gitlabCiInclude: ["one.yml", "./two.yml"] }; }
        onDispose() { console.log("close", this.name); }
      }
      Injectable({ deps: ["resource", Counter] })(Builder);
      module.exports = class Counted {};
      Module({ providers: [Counter, { provide: "builder", useClass: Builder }], exports: ["builder"] })(module.exports);`,
  });
  repo.installTenon();
  expect(repo.build()).toMatch(/^build a 1\nclose a\nbuild b 2\nclose b\nbuilt 2\n/);
  expect(parse(repo.read(".gitlab-ci.yml")).include).toEqual([{ local: "/one.yml" }, { local: "/two.yml" }]);
});

test("the README's module works", () => {
  const [, source] = /```js\n(.*?)```/s.exec(readFileSync(join(__dirname, "../README.md"), "utf8"))!;
  const repo = repository({
    ".pipeline.yml": config("api: { module: ./npm-test.mjs, src: services/api, options: { node: 22 } }"),
    "npm-test.mjs": source,
  });
  repo.build();
  const [{ local }] = parse(repo.read(".gitlab-ci.yml")).include;
  expect(parse(repo.read(local))).toMatchObject({ "test:shop__npm_test__api": { image: "node:22" } });
});
