import { project } from "./project.js";

const BAD = "\nlet a = = 1;";

const SOURCES = {
  plain: `import { token } from "@tenon/core"; export class Plain {} ${BAD}`,
  foreign: `import { Entity } from "typeorm"; @Entity() export class User {} ${BAD}`,
  broken: `import { Injectable } from "@tenon/core"; @Injectable() class A {} ${BAD}`,
  empty: `import { Injectable } from "@tenon/core"; @Injectable() class A {}`,
  shapes: `import { Injectable } from "@tenon/core";
    @Injectable() abstract class A { abstract find(): void; abstract "size": 1; constructor(a: 1, public b = 2, ...c: []) {} }
    @Injectable() class B extends A {}`,
  service: `import { inject, Injectable } from "@tenon/core"; // 注文 😀\r
    import { B } from "./b";\r
    @Injectable() class A {\r
      b = inject(\r\n"a\\n*/\\u2028",\r\n)\r
      constructor(b: B) {}\r
    }\r
    last();`,
};

describe("the transform", () => {
  let results: Record<string, { code: string; map: string; again?: unknown; error?: string } | null>;

  beforeAll(async () => {
    results = await project({
      "sources.json": SOURCES,
      "main.cjs": `const { transform } = require("@tenon/compiler/transform");
        const results = {};
        for (const [name, source] of Object.entries(require("./sources.json"))) {
          try {
            const result = transform(source, __dirname + "/a.ts");
            results[name] = result ? { ...result, again: transform(result.code, __dirname + "/a.ts") } : null;
          } catch (error) {
            results[name] = { error: String(error) };
          }
        }
        console.log(JSON.stringify(results));`,
    }).output("main.cjs");
  });

  it("does not parse a file without Tenon's decorators", () => {
    expect(results).toMatchObject({ plain: null, foreign: null });
  });

  it("leaves a file alone that has nothing to record, or has its records", () => {
    expect(results.empty).toBeNull();
    expect(results.service).not.toHaveProperty("again");
  });

  it("records what core would otherwise read from a class's source, or could not know", () => {
    const [, parent, child] = results.shapes!.code.split("\n");
    expect(parent).toContain(`defaults: [1], rest: true, abstract: ["find","size"]`);
    expect(child).toContain("{ inherits: true }");
  });

  it("names the file and line of bad syntax", () => {
    expect(results.broken!.error).toMatch(/^SyntaxError: .*a\.ts:2:9: /);
  });

  it("moves no line, and gives a source map", () => {
    const { code, map } = results.service!;
    const lines = code.split(/[\n\u2028]/);
    expect(lines).toHaveLength(SOURCES.service.split("\n").length);
    expect(lines.at(-1)).toBe("    last();");
    expect(JSON.parse(map).sourcesContent).toEqual([SOURCES.service]);
  });
});
