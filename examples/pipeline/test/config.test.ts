import fc from "fast-check";
import { decode } from "../src/config/decode.js";
import { identityOf } from "../src/identity.js";
import { config, DEMO, repository } from "./repository.js";

test("all mistakes come at once, each with its line", () => {
  const repo = repository({
    ".pipeline.yml": [
      "version: 2.0.0",
      "namespace: shop",
      "resource: {}",
      "resources:",
      "  a: { module: website-statik, src: ../outside }",
      "  b:",
      "    module: website-static",
      "    options:",
      "      index: 404",
      "      bucket: Not Valid",
      "  c: { module: ./newer.cjs, src: . }",
      "  d: { module: ./picky.cjs, src: ., options: { size: 0 } }",
      "  e: { module: ./unwired.cjs, src: . }",
      "  f: { module: ./empty.cjs, src: ., options: [] }",
      "  g: text",
      "  g: text",
      "  h-a: { module: ./b.cjs, src: . }",
      "  h: { module: ./a/b.cjs, src: . }",
    ].join("\r\n"),
    "newer.cjs": 'module.exports = async () => {}; module.exports.versionCompatibility = "1.1.0";',
    "picky.cjs":
      'module.exports = async () => {}; module.exports.validate = async ({ size }) => size > 0 || "Too small.";',
    "unwired.cjs": 'module.exports = class Unwired {}; require("@tenon/modules").Module({})(module.exports);',
    "empty.cjs": "",
    "b.cjs": "module.exports = async () => {};",
    "a/b.cjs": "module.exports = async () => {};",
  });
  repo.installTenon();
  expect(repo.failure().match(/(?<=^\.pipeline\.yml:).*/gm)).toEqual(
    [
      /^1: version: It needs pipeline \^2.0.0/,
      /^3: resource: Unknown key/,
      /^5: resources.a.src: .* inside the repository/,
      /^5: resources.a.module: Cannot find the package website-statik/,
      /^6: resources.b.src: It is missing/,
      /^9: resources.b.options.index: .*expected string/,
      /^10: resources.b.options.bucket: Give 3 to 63/,
      /^11: resources.c.module: .* needs pipeline \^1.1.0/,
      /^12: resources.d.options: Too small/,
      /^13: resources.e.module: .*export a provider named "builder"/,
      /^14: resources.f.options: Give a mapping/,
      /^14: resources.f.module: .* async function or a Tenon module/,
      /^16: Map keys must be unique/,
      /^16: resources.g: Give a mapping/,
      /^18: resources.h: It would share the slug h-a-b-shop with h-a/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
});

test("mistakes in the syntax have their lines too", () => {
  const repo = repository({ ".pipeline.yml": config("a: *missing", "b: { module: @acme/site }") });
  expect(repo.failure()).toMatch(/:4: No anchor &missing.*\n.*:5: .*reserved character @/);
});

test("a non-breaking space, which cannot be seen, is named", () => {
  const repo = repository({ ".pipeline.yml": config(DEMO).replace(" ", "\u00A0") });
  expect(repo.failure()).toContain(":1: This line has a non-breaking space");
});

test("resources may share settings through anchors", () => {
  const repo = repository({
    ".pipeline.yml": config("a: &site { module: website-static, src: a }", "b: { <<: *site, src: b }"),
  });
  repo.build();
  expect(repo.read(".pipeline/shop__website_static__b/deploy.gitlab-ci.yml")).toContain("sync './b'");
});

describe("the file is read", () => {
  const text = `# Café\n${config(DEMO)}`;
  const windows = text.replaceAll("\n", "\r\n");

  test.each([
    ["UTF-8 with a byte-order mark", Buffer.from(`\uFEFF${windows}`)],
    ["UTF-16LE", Buffer.from(`\uFEFF${windows}`, "utf16le")],
    ["UTF-16BE", Buffer.from(`\uFEFF${windows}`, "utf16le").swap16()],
    ["UTF-16LE without a mark", Buffer.from(text, "utf16le")],
    ["UTF-16BE without a mark", Buffer.from(text, "utf16le").swap16()],
  ])("as %s", (_, bytes) => {
    expect(decode(bytes)).toBe(text);
  });

  test("but a legacy code page is not guessed", () => {
    expect(() => decode(Buffer.from(text, "latin1"))).toThrow(/:1: .* Save the file as UTF-8/);
  });
});

test("identities are valid for any text, and differ for different names", () => {
  const text = fc.oneof(fc.string({ unit: "grapheme" }), fc.string({ minLength: 40, maxLength: 120 }));
  const label = /^[a-z0-9]([a-z0-9-]{0,61}[a-z0-9])?$/;
  const property = fc.property(
    text,
    text,
    text,
    fc.constantFrom("x", "X", "-", "_", " ", "é"),
    (namespace, module, name, more) => {
      const [one, other] = [name, name + more].map((each) => identityOf(namespace, module, each));
      expect(one.id).toMatch(/^[a-z_][a-z0-9_]{0,62}$/);
      for (const part of [one.slug, ...one.domain.split(".")]) expect(part).toMatch(label);
      for (const key of ["id", "domain", "slug"]) expect(one[key]).not.toBe(other[key]);
    },
  );
  fc.assert(property, { seed: 18 });
});
