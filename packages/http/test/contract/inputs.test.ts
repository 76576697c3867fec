import { Body, Controller, Get, Headers, Param, Post, Query } from "@tenon/http";
import * as v from "valibot";
import { z } from "zod";
import * as mini from "zod/mini";
import { requireNatively } from "../openapi/support.js";
import { SERVERS } from "../support/servers.js";

const { type } = requireNatively("arktype");

/** A controller that answers with its one argument. */
function echo(decorator, routeDecorator = Get()) {
  @Controller()
  class Echo {
    @routeDecorator echo(@decorator value) {
      return { value };
    }
  }
  return [Echo];
}

const form = (body) => ({ headers: { "content-type": "application/x-www-form-urlencoded" }, body });

describe.each(SERVERS)("inputs that arrive as text, on $name", ({ name, start }) => {
  async function valueOf(decorator, line, request?, options?) {
    const { send } = await start(echo(decorator, line.startsWith("GET") ? Get() : Post()), options);
    const { status, body } = await send(line, request);
    return status === 200 ? body.value : status;
  }

  test.each([
    [
      "zod",
      z.object({ tag: z.string().array(), id: z.int().array(), filter: z.object({ open: z.boolean() }) }),
    ],
    [
      "valibot",
      v.object({
        tag: v.array(v.string()),
        id: v.array(v.number()),
        filter: v.object({ open: v.boolean() }),
      }),
    ],
    ["ArkType", type({ tag: "string[]", id: "number[]", filter: { open: "boolean" } })],
    [
      "zod/mini, with convert",
      mini.object({
        tag: mini.array(mini.string()),
        id: mini.array(mini.int()),
        filter: mini.object({ open: mini.boolean() }),
      }),
    ],
  ])("a query is read as a schema of %s describes it", async (library, schema) => {
    const options = library.includes("convert")
      ? { convert: (each, io) => mini.toJSONSchema(each, { io }) }
      : {};
    const read = (query) => valueOf(Query(schema), `GET /?${query}`, {}, options);
    expect(await read("tag=7&filter[open]=false")).toEqual({ tag: ["7"], id: [], filter: { open: false } });
    expect(await read("id=1&id=2&filter%5Bopen%5D=true")).toEqual({
      tag: [],
      id: [1, 2],
      filter: { open: true },
    });
    expect(await read("id=one&filter[open]=true")).toBe(400);
  });

  test.each([
    ["a number", z.number(), "q=-1.5e3", -1500],
    ["an empty number", z.number(), "q=", 400],
    ["a number that would be rounded", z.number(), "q=9007199254740993", 400],
    ["a number in hexadecimal", z.number(), "q=0x10", 400],
    ["a coerced boolean", z.coerce.boolean(), "q=false", false],
    ["a coerced bigint", z.coerce.bigint().transform(String), "q=9007199254740993", "9007199254740993"],
    ["a word or a number", z.union([z.literal("all"), z.number()]), "q=3", 3],
    ["a string or a number", z.union([z.string(), z.number()]), "q=3", "3"],
    ["a schema's own conversion", z.preprocess((text) => text === "true", z.boolean()), "q=true", true],
    [
      "a schema's own list",
      z.preprocess((text: string) => text.split(","), z.string().array()).optional(),
      "q=a,b",
      ["a", "b"],
    ],
    ["an optional list", z.string().array().optional(), "", undefined],
    ["a list with a default", z.string().array().default(["a"]), "", ["a"]],
    ["a required list", z.string().array(), "", []],
    ["a list with brackets", z.number().array(), "q[]=1&q[]=2", [1, 2]],
    ["a tuple", z.tuple([z.string(), z.number()]), "q=1&q=2", ["1", 2]],
    ["a null", z.number().nullable(), "", null],
    ["objects in objects", z.object({ a: z.object({ b: z.int().array() }) }), "q[a][b]=1", { a: { b: [1] } }],
    ["a list of objects", z.object({ n: z.int() }).array(), "q[0][n]=1&q[1][n]=2", [{ n: 1 }, { n: 2 }]],
    [
      "the same as JSON",
      z.object({ n: z.int() }).array(),
      `q=${encodeURIComponent('[{"n":1}]')}`,
      [{ n: 1 }],
    ],
    ["a string that looks like JSON", z.string().array(), "q=[1]", ["[1]"]],
  ])("%s", async (_, schema, query, expected) => {
    expect(await valueOf(Query("q", schema), `GET /?${query}`)).toEqual(expected);
  });

  // Express 4 has nested a query before Tenon sees it, by rules of its own.
  (name === "Express 4" ? describe.skip : describe)("where the server leaves a query flat", () => {
    const validate = (value) => ({ value: Object.entries(value) });
    const jsonSchema = { input: () => ({ type: "object" }) };
    const entries = Query("q", { "~standard": { version: 1, vendor: "test", validate, jsonSchema } });

    test("__proto__ is a key like any other", async () => {
      const query = "q[__proto__][admin]=1&q[constructor]=2&q[__proto__~]=3";
      expect(await valueOf(entries, `GET /?${query}`)).toEqual([
        ["__proto__", { admin: "1" }],
        ["constructor", "2"],
        ["__proto__~", "3"],
      ]);
      expect({}).not.toHaveProperty("admin");
    });

    test("a number is a key too, unless the schema takes a list", async () => {
      expect(await valueOf(Query("q", z.record(z.string(), z.number())), "GET /?q[5]=1")).toEqual({ 5: 1 });
    });

    test("too deep or too many is a 400", async () => {
      expect(await valueOf(entries, `GET /?q${"[a]".repeat(11)}=1`)).toBe(400);
      expect(await valueOf(entries, `GET /?${"q[a]=1&".repeat(1500)}`)).toBe(400);
    });

    test("a name with brackets stays flat if the schema spells it so, or if there is no schema", async () => {
      const query = "GET /?page[size]=5";
      expect(await valueOf(Query(z.object({ "page[size]": z.int() })), query)).toEqual({ "page[size]": 5 });
      expect(await valueOf(Query(), query)).toEqual({ "page[size]": "5" });
    });
  });

  test("a header is found however the schema spells it, and a list has commas", async () => {
    const schema = z.object({ "X-Version": z.int(), "x-tags": z.string().array() });
    const headers = { "x-version": "2", "X-Tags": "a, b" };
    expect(await valueOf(Headers(schema), "GET /", { headers })).toEqual({
      "X-Version": 2,
      "x-tags": ["a", "b"],
    });
  });

  test("without a schema, a parameter arrives as its declared type, or the client gets 400", async () => {
    @Controller()
    class Orders {
      @Get(":id") show(
        @Param("id") id: number,
        @Query("force") force?: boolean,
        @Query("tag") tags?: string[],
      ) {
        return { id, force, tags };
      }
    }
    const { send } = await start([Orders]);
    expect((await send("GET /7?force=false&tag=a")).body).toEqual({ id: 7, force: false, tags: ["a"] });
    expect((await send("GET /7")).body).toEqual({ id: 7 });
    expect((await send("GET /seven?force=maybe")).body.message).toBe(
      "Invalid request: params.id, query.force",
    );
  });

  test("a declared type takes what forms send, and a declared list gets no object from Tenon", async () => {
    @Controller()
    class Orders {
      @Get() list(@Query("page") page: number = 1, @Query("all") all?: boolean, @Query("id") ids?: string[]) {
        return { page, all, ids };
      }
    }
    const { send } = await start([Orders]);
    expect((await send("GET /?page=&all=")).body).toEqual({ page: 1, all: false });
    expect((await send("GET /?all=on&id[]=7")).body).toEqual({ page: 1, all: true, ids: ["7"] });
    expect((await send("GET /?all=False")).body).toEqual({ page: 1, all: false });
    // Express 4 nests every query by itself.
    if (name !== "Express 4") expect((await send("GET /?id[$ne]=7")).body).toEqual({ page: 1 });
  });

  test("a schema that takes text under any name gets names with brackets as they are", async () => {
    const schema = z.record(z.string(), z.union([z.string(), z.string().array()]));
    const expected = name === "Express 4" ? 400 : { "page[size]": "5" };
    expect(await valueOf(Query(schema), "GET /?page[size]=5")).toEqual(expected);
  });

  test.each([
    ["zod", z.object({ sort: z.string().array().catch(["id"]) })],
    ["valibot", v.object({ sort: v.fallback(v.array(v.string()), ["id"]) })],
  ])("a list that is left out gets the fallback that a schema of %s has for it", async (_, schema) => {
    expect(await valueOf(Query(schema), "GET /")).toEqual({ sort: ["id"] });
  });

  test("JSON has types of its own, which are never converted", async () => {
    expect(await valueOf(Body(z.object({ n: z.number() })), "POST /", { json: { n: "1" } })).toBe(400);
  });

  test("a body of the type that its schema states is read without a parser, within a limit", async () => {
    const fields = Body(
      z
        .object({ n: z.int(), tags: z.string().array() })
        .meta({ contentMediaType: "application/x-www-form-urlencoded" }),
    );
    const limit = name.startsWith("Express") ? { bodyLimit: 100_000 } : {};
    expect(await valueOf(fields, "POST /", form("n=1&tags=a+b"))).toEqual({ n: 1, tags: ["a b"] });
    expect(await valueOf(fields, "POST /", form(`n=1&tags=${"a".repeat(100_000)}`), limit)).toBe(413);

    const csv = { headers: { "content-type": "text/csv" }, body: "é,1" };
    expect(await valueOf(Body(z.string().meta({ contentMediaType: "text/csv" })), "POST /", csv)).toBe("é,1");
    const packed = { ...csv, headers: { ...csv.headers, "content-encoding": "gzip" } };
    expect(await valueOf(Body(z.string().meta({ contentMediaType: "text/csv" })), "POST /", packed)).toBe(
      415,
    );
    expect([400, 415]).toContain(await valueOf(Body(z.string()), "POST /", csv));
  });

  test("a form that is malformed gets 400", async () => {
    const request = { headers: { "content-type": "multipart/form-data; boundary=b" }, body: "no parts" };
    expect(await valueOf(Body(z.object({ file: z.file() })), "POST /", request)).toBe(400);
  });
});
