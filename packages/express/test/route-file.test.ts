import { mkdtempSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { TenonError } from "@tenon/core";
import { loadRoutes, loadRoutesSync, parseRoutes, RouteFileError } from "@tenon/express/routes";
import fc from "fast-check";
import { thrownBy } from "../../http/test/support/http.js";

const SAMPLE = `GET /health -> status check        # service, then method

with invoices                      # café
  deny anon
  allow self or billing.admin
  GET /users/:user/invoices -> list
access reset
DELETE /cache -> clear
`;
const PUBLIC = { special: {}, permissions: {} };
const MIB = 1024 * 1024;

describe("parseRoutes", () => {
  test("gives each route its service, method and the rules in force", () => {
    const access = { special: { anon: false, self: true }, permissions: { "billing.admin": true } };
    expect(parseRoutes(SAMPLE)).toEqual([
      { http: "get", path: "/health", service: "status", method: "check", access: PUBLIC, line: 1 },
      { http: "get", path: "/users/:user/invoices", service: "invoices", method: "list", access, line: 6 },
      { http: "delete", path: "/cache", service: "invoices", method: "clear", access: PUBLIC, line: 8 },
    ]);
  });

  test.each([
    ["with", "direct"],
    ["with", "target"],
    ["deny", "restrict"],
    ["allow", "permit"],
    ["access reset", "reset access"],
    [" -> ", "->"],
  ])('"%s" may be written "%s"', (word, synonym) => {
    expect(parseRoutes(SAMPLE.replaceAll(word, synonym))).toEqual(parseRoutes(SAMPLE));
  });

  test("rules outlast a new with, and a route may name another service without ending the current one", () => {
    const routes = parseRoutes(
      "with a\ndeny x\nGET /1 -> other m\nGET /2 -> m\nwith b\nallow x\ndeny y\nGET /3 -> m",
    );
    expect(routes.map(({ service, access }) => [service, access.permissions])).toEqual([
      ["other", { x: false }],
      ["a", { x: false }],
      ["b", { x: true, y: false }],
    ]);
  });

  test.each(["_a", "-a", "$a1", "a-b_2", "état", "with", "GET", "__proto__"])("%s is a name", (name) => {
    const [route] = parseRoutes(`with ${name}\ndeny ${name}\nGET / -> ${name}`);
    expect([route.service, route.method, Object.entries(route.access.permissions)]).toEqual([
      name,
      name,
      [[name, false]],
    ]);
  });

  test.each([
    ["get /a -> s m", 1, /Write methods in capitals: GET/],
    ["FETCH /a -> s m", 1, /Start with GET, POST/],
    ["Deny anon", 1, /small letters: deny/],
    ["GET", 4, /Add a path/],
    ["GET a -> s m", 5, /Write "\/a"/],
    ["GET /a", 7, /Add "->"/],
    ["GET /a => s m", 8, /"=>" cannot stand here. Write "->"/],
    ["GET /a#b -> s m", 7, /Add "->"/],
    ["GET /:usér -> s m", 6, /not ASCII/],
    ["GET /a ->", 10, /Add the service and its method/],
    ["GET /a -> m", 11, /has no service/],
    ["GET /a -> s.m", 12, /Put a space between/],
    ["GET /a -> s 1m", 13, /Start it with a letter/],
    ["GET /a -> s m()", 14, /cannot hold "\("/],
    ["GET /a -> s m n", 15, /one word too many/],
    ["with", 5, /name of a service/],
    ["with a b", 8, /takes one service/],
    ["\tallow", 7, /"anon", "self" or a permission/],
    ["allow a or", 11, /ends too soon/],
    ["allow or a", 7, /"or" cannot stand here/],
    ["allow a and b", 9, /Write "or"/],
    ["allow a, b", 8, /Join several names with "or"/],
    ["deny Anon", 6, /Write "anon"/],
    ["deny an\u200Bon", 8, /invisible character U\+200B/],
    ["# note\u2028deny anon", 7, /U\+2028 ends this comment/],
    ["access", 7, /Add "reset"/],
    ["reset access now", 14, /one word too many/],
  ])("%j is refused at column %i, with the fix", (text, column, fix) => {
    const { problems } = thrownBy(() => parseRoutes(`\n${text}`, { file: "api.routes" }));
    expect(problems).toMatchObject([
      { file: "api.routes", line: 2, column, message: expect.stringMatching(fix) },
    ]);
  });

  test("one error has every bad line, and none that only follows from another", () => {
    const error = thrownBy(() =>
      parseRoutes("with 1st\nGET /a -> m\npost /b -> m\n", { file: "api.routes" }),
    );
    expect([error instanceof RouteFileError, error instanceof TenonError]).toEqual([true, true]);
    expect(error.message.split("\n")).toEqual([
      "[INVALID_ROUTE] api.routes has 2 bad lines.",
      "",
      '  api.routes:1:6: "1st" is not a name. Start it with a letter, _, - or $.',
      '  api.routes:3:1: A line cannot start with "post". Write methods in capitals: POST.',
    ]);
  });

  test("a file of nothing but bad lines has them all in problems, and a message of bounded length", () => {
    const { problems, message } = thrownBy(() => parseRoutes(`${"?".repeat(500)}\n`.repeat(1000)));
    expect(problems).toHaveLength(1000);
    expect(message).toMatch(/and 800 more/);
    expect(message.length).toBeLessThan(50_000);
  });

  test("the limits are 1 MiB, and 100 names under rules at once", () => {
    const allowing = (count) => `allow ${Array.from({ length: count }, (_, n) => `p${n}`).join(" or ")}`;
    expect([parseRoutes("#".repeat(MIB)), parseRoutes(`${allowing(100)}\ndeny p0`)]).toEqual([[], []]);
    expect(() => parseRoutes("#".repeat(MIB + 1))).toThrow(/over the limit of 1 MiB/);
    expect(() => parseRoutes(allowing(101))).toThrow(/At most 100 names/);
  });

  test.each([" ", "\r", "-", "->", ":", ":a", "a", "\v", "# \v", "a or "])(
    "a whole MiB of %j comes to an end",
    (unit) => {
      for (const start of ["", "GET /", "allow "])
        expectRoutesOrRefusal(start + unit.repeat((MIB - 6) / unit.length));
    },
  );

  test("anything but text or bytes is refused", () => {
    expect(() => parseRoutes(undefined)).toThrow(/\[INVALID_ARGUMENT\] .* Give the text/);
  });
});

describe.each([
  ["loadRoutes", loadRoutes],
  ["loadRoutesSync", async (file) => loadRoutesSync(file)],
])("%s", (_, load) => {
  let folder, file;
  beforeAll(() => (file = join((folder = mkdtempSync(join(tmpdir(), "tenon-routes-"))), "api.routes")));
  afterAll(() => rmSync(folder, { recursive: true }));
  const loadSaved = (content) => (writeFileSync(file, content), load(file));
  const utf16 = (text) => Buffer.from(text, "utf16le");

  test.each([
    ["a byte-order mark", `\uFEFF${SAMPLE}`],
    ["UTF-16LE and CRLF", utf16(`\uFEFF${SAMPLE.replaceAll("\n", "\r\n")}`)],
    ["UTF-16BE", utf16(`\uFEFF${SAMPLE}`).swap16()],
    ["UTF-16LE without a mark", utf16(SAMPLE)],
    ["UTF-16BE without a mark", utf16(SAMPLE).swap16()],
    ["CR alone", SAMPLE.replaceAll("\n", "\r")],
    ["tabs", SAMPLE.replaceAll(" ", "\t")],
    ["no-break spaces", SAMPLE.replaceAll(" ", "\u00A0")],
    ["no last newline", SAMPLE.trimEnd()],
    ["a legacy code page in a comment", Buffer.from(SAMPLE, "latin1")],
  ])("reads a file saved with %s", async (_, content) => {
    expect(await loadSaved(content)).toEqual(parseRoutes(SAMPLE));
  });

  test("reads an empty file, and a file URL", async () => {
    writeFileSync(file, "");
    expect(await load(pathToFileURL(file))).toEqual([]);
  });

  test("guesses at no encoding where it matters", async () => {
    await expect(loadSaved(Buffer.from("deny gérant", "latin1"))).rejects.toThrow(
      `${file}:1:7: This character is not valid`,
    );
    await expect(loadSaved(Buffer.from([0xff, 0xfe, 0, 0, 0x23, 0, 0, 0]))).rejects.toThrow(
      /UTF-32.*Save it as UTF-8/,
    );
  });

  test("refuses a huge file without reading it all", async () => {
    writeFileSync(file, SAMPLE);
    truncateSync(file, 5 * 1024 * MIB);
    await expect(load(file)).rejects.toThrow(/over the limit of 1 MiB/);
  });

  test("names a file that it cannot read", async () => {
    await expect(load(join(folder, "absent"))).rejects.toMatchObject({
      code: "INVALID_ROUTE",
      cause: { code: "ENOENT" },
    });
    await expect(load(folder)).rejects.toThrow(`Cannot read the route file ${folder}`);
  });
});

function expectRoutesOrRefusal(source) {
  let outcome;
  try {
    outcome = parseRoutes(source);
  } catch (error) {
    if (!(error instanceof TenonError && error.code === "INVALID_ROUTE")) throw error;
    outcome = error;
  }
  if (Array.isArray(outcome))
    return expect(outcome.filter((route) => !(route.service && route.method))).toEqual([]);
  if (typeof source !== "string" || !outcome.problems) return;
  const lines = source.split(/\r\n?|\n/);
  const inFile = ({ line, column }) => column >= 1 && column <= lines[line - 1].length + 1;
  expect(outcome.problems.every(inFile)).toBe(true);
}

describe("for any input", () => {
  const settings = { seed: 5, numRuns: 2000 };

  test("the outcome is routes, or a refusal that points into the file", () => {
    const pieces =
      "GET get / /a :user -> - > with allow deny or anon self access reset a.b # __proto__ 1".split(" ");
    const piece = fc.oneof(
      fc.constantFrom(...pieces),
      fc.constantFrom(" ", " ", "\n", "\r", "\t", "\0", "\uD800", "\uFEFF"),
    );
    const edit = fc.tuple(fc.nat(SAMPLE.length), fc.nat(5), piece);
    const edited = fc
      .array(edit, { maxLength: 4 })
      .map((edits) =>
        edits.reduce((text, [at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut), SAMPLE),
      );
    const soup = fc.array(piece, { maxLength: 40 }).map((each) => each.join(""));
    const source = fc.oneof(edited, soup, fc.string({ unit: "binary" }), fc.uint8Array());

    fc.assert(
      fc.property(source, (each) => void expectRoutesOrRefusal(each)),
      settings,
    );
  });

  test("a route is under exactly the last rule on each name since the last reset", () => {
    const names = fc.array(fc.constantFrom("anon", "self", "a", "a.b", "constructor"), {
      minLength: 1,
      maxLength: 3,
    });
    const rule = fc.tuple(fc.constantFrom("allow", "permit", "deny", "restrict"), names);
    const line = fc.oneof(
      rule.map(([verb, each]) => `${verb} ${each.join(" or ")}`),
      fc.constantFrom("GET / -> s m", "GET / -> s m", "access reset", "with t", "# deny a", ""),
    );

    const property = fc.property(fc.array(line, { maxLength: 20 }), (lines) => {
      for (const { access, line: number } of parseRoutes(lines.join("\n"))) {
        const above = lines.slice(0, number);
        const inForce = above
          .slice(above.lastIndexOf("access reset") + 1)
          .filter((each) => /^[adpr]/.test(each));
        const expected = inForce.flatMap((each) => {
          const [verb, ...words] = each.split(" ");
          return words.filter((word) => word !== "or").map((name) => [name, /allow|permit/.test(verb)]);
        });
        expect(new Map(Object.entries({ ...access.special, ...access.permissions }))).toEqual(
          new Map(expected),
        );
      }
    });
    fc.assert(property, settings);
  });
});
