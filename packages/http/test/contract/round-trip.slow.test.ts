// A client is generated from the OpenAPI document, and sends values that are generated from it too.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Body, Controller, Get, Headers, openApi, Param, Post, Put, Query, Returns } from "@tenon/http";
import { toStandardJsonSchema } from "@valibot/to-json-schema";
import fc from "fast-check";
import * as v from "valibot";
import { z } from "zod";
import { requireNatively } from "../openapi/support.js";
import { SERVERS } from "../support/servers.js";

const { type } = requireNatively("arktype");

const fields = {
  text: z.string(),
  count: z.int(),
  price: z.number().optional(),
  open: z.boolean(),
  state: z.enum(["new", "done"]).optional(),
  tags: z.string().array(),
  ids: z.int().array(),
};
const Filter = z.object({ text: z.string(), least: z.number().optional(), open: z.boolean() });
const Token = z.string().meta({ format: "token" });
const Csv = z.string().meta({ contentMediaType: "text/csv" });
const Nested = z.object({ ...fields, lines: Filter.array(), note: z.string().nullable() });

let received;

@Controller()
class EchoController {
  @Get("zod") zod(@Query(z.object({ ...fields, filter: Filter, other: Filter.optional() })) query) {
    received = { query };
  }
  @Get("named") named(
    @Query("ids", fields.ids) ids,
    @Query("filter", Filter) filter,
    @Query("page") page: number,
  ) {
    received = { query: { ids, filter, page } };
  }
  @Get("valibot") valibot(
    @Query(v.object({ flags: v.array(v.boolean()), at: v.object({ x: v.number() }) })) query,
  ) {
    received = { query };
  }
  @Get("arktype") arktype(@Query(type({ tags: "string[]", "at?": { x: "number" } })) query) {
    received = { query };
  }
  @Get("path/:id/:open/:name") path(@Param(z.object({ id: z.int(), open: z.boolean(), name: Token })) path) {
    received = { path };
  }
  @Get("headers") headers(
    @Headers(z.object({ "X-Count": z.int(), "x-open": z.boolean().optional(), "X-Name": Token })) headers,
  ) {
    received = { headers };
  }
  @Post("json") @Returns(201, Nested) json(@Body(Nested) body) {
    received = { body };
    return body;
  }
  @Post("form") form(
    @Body(z.object(fields).meta({ contentMediaType: "application/x-www-form-urlencoded" })) body,
  ) {
    received = { body };
  }
  @Post("multipart") multipart(
    @Body(z.object({ ...fields, filter: Filter, file: z.file(), more: z.file().array() })) body,
  ) {
    received = { body };
  }
  @Put("csv") @Returns(200, Csv) csv(@Body(Csv) body) {
    received = { body };
    return body;
  }
  @Get("me") me(@Headers("authorization", z.string()) authorization) {
    return { authorization };
  }
}

const document = openApi([EchoController], { title: "Echo", version: "1", convert: toStandardJsonSchema });

/** A form's line breaks are normalised by the client, and a leading byte order mark by decoders. */
const text = fc.string({ unit: fc.constantFrom(..."a1 é😀&=+%#?/,[]{}\"'\\"), maxLength: 6 });

function recordOf(entries, requiredKeys) {
  return fc.record(Object.fromEntries(entries.map(([name, schema]) => [name, valuesOf(schema)])), {
    requiredKeys,
    noNullPrototype: true,
  });
}

function valuesOf(schema) {
  if (schema.$ref) return valuesOf(document.components.schemas[schema.$ref.split("/").at(-1)]);
  if (schema.anyOf) return fc.oneof(...schema.anyOf.map(valuesOf));
  if (schema.enum) return fc.constantFrom(...schema.enum);
  if (schema.format === "binary") return text.map((content) => new File([content], "a.bin"));
  if (schema.format === "token") return fc.stringMatching(/^[\w~-]{1,6}$/);
  const byType = {
    string: () => (schema.contentMediaType ? text.filter(Boolean) : text),
    integer: () => fc.maxSafeInteger(),
    number: () => fc.double({ noNaN: true, noDefaultInfinity: true }).map((each) => each + 0),
    boolean: () => fc.boolean(),
    null: () => fc.constant(null),
    array: () => fc.array(valuesOf(schema.items), { maxLength: 3 }),
    object: () => recordOf(Object.entries(schema.properties), schema.required),
  };
  return fc.oneof(...[schema.type].flat().map((each) => byType[each]()));
}

function requestsOf({ parameters = [], requestBody }) {
  const parts = Object.entries({ path: "path", query: "query", header: "headers" }).flatMap(
    ([place, key]) => {
      const own = parameters.filter((each) => each.in === place);
      const required = own.filter((each) => each.required).map(({ name }) => name);
      return own.length > 0
        ? [
            [
              key,
              recordOf(
                own.map(({ name, schema }) => [name, schema]),
                required,
              ),
            ],
          ]
        : [];
    },
  );
  const body = requestBody && valuesOf(Object.values<{ schema }>(requestBody.content)[0].schema);
  return fc.record({ ...Object.fromEntries(parts), ...(body && { body }) }, { noNullPrototype: true });
}

/** Files are compared by their names and content. */
async function comparable(value) {
  if (value instanceof Blob) return [(value as File).name, await value.text()];
  if (typeof value !== "object" || value === null) return value;
  const entries = await Promise.all(
    Object.entries(value).map(async ([key, inner]) => [key, await comparable(inner)]),
  );
  return Array.isArray(value) ? entries.map(([, inner]) => inner) : Object.fromEntries(entries);
}

let folder, sdk;
beforeAll(() => {
  const root = join(__dirname, "../..");
  mkdirSync(join(root, ".generated"), { recursive: true });
  folder = mkdtempSync(join(root, ".generated/client-"));
  writeFileSync(join(folder, "openapi.json"), JSON.stringify(document));
  const generator = join(root, "node_modules/@hey-api/openapi-ts/bin/run.js");
  execFileSync(process.execPath, [generator, "-i", "./openapi.json", "-o", "./sdk", "--no-log-file"], {
    cwd: folder,
  });
  sdk = jest.requireActual(join(folder, "sdk/sdk.gen.ts"));
});
afterAll(() => rmSync(folder, { recursive: true, force: true }));

const operations = Object.values(document.paths)
  .flatMap((item) => Object.values<{ operationId; responses }>(item))
  .map((operation) => [operation.operationId.replace("Echo_", ""), operation] as const);

describe.each(SERVERS)("a generated client, on $name", ({ start }) => {
  async function clientFor(name) {
    const { port } = await start([EchoController]);
    const call = sdk[`echo${name[0].toUpperCase()}${name.slice(1)}`];
    return (request) => call({ ...request, baseUrl: `http://127.0.0.1:${port}`, throwOnError: true });
  }

  test.each(operations.filter(([name]) => name !== "me"))(
    "%s gets what was sent",
    async (name, operation) => {
      const send = await clientFor(name);
      const property = fc.asyncProperty(requestsOf(operation), async (request) => {
        received = undefined;
        const { data, response } = await send(request);
        expect(await comparable(received)).toEqual(await comparable(request));
        if (response.status === 204) return;
        const [mediaType] = Object.keys(operation.responses[response.status].content);
        expect([data, response.headers.get("content-type").split(";")[0]]).toEqual([request.body, mediaType]);
      });
      await fc.assert(property, { seed: 22, numRuns: 25 });
    },
  );

  test("sends the Authorization header as its credentials", async () => {
    const { data } = await (await clientFor("me"))({ auth: "Bearer 7" });
    expect(data).toEqual({ authorization: "Bearer 7" });
  });
});
