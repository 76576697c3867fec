import {
  All,
  Body,
  Controller,
  Delete,
  Get,
  Head,
  Headers,
  HttpCode,
  openApi,
  Operation,
  Param,
  Post,
  Query,
  Returns,
  routeNote,
  UseGuards,
} from "@tenon/http";
import { createApplication, Module } from "@tenon/modules";
import { z } from "zod";
import { accepts, documentOf, info, json, ref } from "./support.js";

class Admits {
  canActivate() {
    return true;
  }
}

function at(path: string) {
  @Controller()
  class FilesController {
    @Get(path) find() {}
  }
  return FilesController;
}

describe("the parameters", () => {
  it("come from the path, from named fields and from the schemas of whole parts", async () => {
    const Page = z
      .object({ limit: z.coerce.number().catch(20), q: z.string().describe("Words") })
      .meta({ id: "Page" });
    @Controller("shops/:shop")
    class ItemsController {
      @Get(":id")
      find(
        @Param("id", z.coerce.number()) _id,
        @Query(Page) _page,
        @Query("raw") _raw,
        @Headers("X-Key", z.string()) _key,
        @Headers("x-trace", z.string().optional()) _trace,
      ) {}
    }
    const { paths, components } = await documentOf([ItemsController]);
    const text = { type: "string" };
    expect(paths["/shops/{shop}/{id}"].get.parameters).toEqual([
      { name: "shop", in: "path", required: true, schema: text },
      { name: "id", in: "path", required: true, schema: { type: "number" } },
      { name: "limit", in: "query", required: false, schema: { type: "number", default: 20 } },
      {
        name: "q",
        in: "query",
        required: true,
        description: "Words",
        schema: { ...text, description: "Words" },
      },
      { name: "raw", in: "query", required: false, schema: text },
      { name: "x-key", in: "header", required: true, schema: text },
      { name: "x-trace", in: "header", required: false, schema: text },
    ]);
    expect(Object.keys(components.schemas)).toEqual(["InvalidInput"]);
  });

  it("are listed once each, through unions and repeats, and a record is spread", async () => {
    const Either = z.union([
      z.object({ by: z.literal("id"), id: z.string() }),
      z.object({ by: z.literal("age") }),
    ]);
    @Controller()
    class SearchController {
      @Get("one") one(@Query(Either) _query, @Query("id") _id) {}
      @Get("any") any(@Query(z.record(z.string(), z.string())) _query) {}
    }
    const { paths } = await documentOf([SearchController]);
    expect(paths["/one"].get.parameters).toMatchObject([
      { name: "by", required: true, schema: { anyOf: [{ const: "id" }, { const: "age" }] } },
      { name: "id", required: false, schema: { type: "string" } },
    ]);
    expect(paths["/any"].get.parameters).toMatchObject([{ in: "query", style: "form", explode: true }]);
  });
});

describe("the paths", () => {
  it.each([
    ["", ["/"]],
    ["files{/:id}", ["/files", "/files/{id}"]],
    ["files/:id?", ["/files", "/files/{id}"]],
    ["files/:name{.:type}", ["/files/{name}", "/files/{name}.{type}"]],
    ["files/:id(\\d+)", ["/files/{id}"]],
    ["files/*rest", ["/files/{rest}"]],
    ["files/*", ["/files/{0}"]],
    ["files\\:purge", ["/files:purge"]],
    ["café", ["/caf%C3%A9"]],
  ])("of %j are %j", async (path, expected) => {
    expect(Object.keys((await documentOf([at(path)])).paths)).toEqual(expected);
  });

  it("refuse a regular expression", () => {
    expect(() => openApi([at("ab+c")], info)).toThrow(/GET \/ab\+c .* regular expression.*hidden: true/);
  });

  it("are one where only the names of parameters differ", async () => {
    @Controller("files")
    class TrashController {
      @Delete(":file") remove(@Param("file", z.uuid()) _file) {}
    }
    const { paths } = await documentOf([at("files/:id"), TrashController]);
    expect(Object.keys(paths)).toEqual(["/files/{id}"]);
    expect(paths["/files/{id}"].delete.parameters).toMatchObject([
      { name: "id", schema: { format: "uuid" } },
    ]);
  });

  it("give @All the methods that no earlier route answers, each with an id of its own", async () => {
    @Controller()
    class ProxyController {
      @All("a") forward(@Body() _body) {}
    }
    const { paths } = await documentOf([at("a"), ProxyController, at("b")]);
    const ids = [...Object.values(paths["/a"]), paths["/b"].get].map((each) => each.operationId);
    expect(ids.slice(0, 3)).toEqual(["Files_find", "Proxy_forward", "Proxy_forward2"]);
    expect(new Set(ids).size).toBe(8);
    expect(paths["/a"].put.requestBody).toEqual({ required: false, content: json({}) });
    expect(paths["/a"].head.requestBody).toBeUndefined();
  });
});

describe("the bodies and responses", () => {
  const Reason = z.object({ reason: z.string() }).describe("It cannot be done.");
  @Controller()
  class NotesController {
    @Get("plain") plain() {}
    @Post("queued") @HttpCode(202) queued() {}
    @Get("moved") @Returns(302) moved() {}
    @Delete("gone") @Returns(204, z.void()) gone() {}
    @Head("there") @Returns(200, z.string()) there() {}
    @Get("guarded") @UseGuards(Admits) guarded() {}
    @Post("fields") @Returns(201) @Returns(400, Reason) fields(
      @Body("text", z.string()) _text,
      @Body("tag") _tag,
    ) {}
    @Post("optional") @Returns(409, Reason) optional(@Body(z.object({}).optional()) _body) {}
    @Post("upload") @Returns(200, z.file().mime("image/png")) upload(
      @Body(z.object({ photo: z.file() })) _form,
    ) {}
  }
  let document;
  beforeAll(async () => (document = await documentOf([NotesController])));
  const operationAt = (name) => Object.values(document.paths[`/${name}`])[0];

  it.each([
    ["plain", { 200: { description: "OK", content: json({}) } }],
    ["queued", { 202: { description: "Accepted", content: json({}) } }],
    ["moved", { 302: { description: "Redirection" } }],
    ["gone", { 204: { description: "No content" } }],
    ["there", { 200: { description: "OK" } }],
    ["guarded", { 200: expect.anything(), 403: { description: "Forbidden" } }],
  ])("of /%s follow from its decorators", (name, expected) => {
    expect(operationAt(name).responses).toEqual(expected);
  });

  it("include the 400 of validation, beside the route's own", () => {
    expect(operationAt("optional").responses).toMatchObject({
      400: { content: json(ref("InvalidInput")) },
      409: { description: "It cannot be done." },
    });
    const { schema } = operationAt("fields").responses[400].content["application/json"];
    const invalid = { message: "Invalid request: body", issues: [{ in: "body", field: "", message: "No" }] };
    expect([invalid, { reason: "No" }, {}].map((body) => accepts(document, schema, body))).toEqual([
      true,
      true,
      false,
    ]);
  });

  it("gather named fields into an object, and say whether a body is required", () => {
    expect(operationAt("fields").requestBody).toEqual({
      required: true,
      content: json({
        type: "object",
        properties: { text: { type: "string" }, tag: {} },
        required: ["text"],
      }),
    });
    expect(operationAt("optional").requestBody.required).toBe(false);
  });

  it("have the media types of files", () => {
    const { requestBody, responses } = operationAt("upload");
    expect(Object.keys({ ...requestBody.content, ...responses[200].content })).toEqual([
      "multipart/form-data",
      "image/png",
    ]);
  });
});

describe("what the user adds", () => {
  const securitySchemes = { bearer: { type: "http", scheme: "bearer" } };

  it("is laid over the rest: the option, then the class, then the method", async () => {
    const Roles = routeNote<string[]>("roles");
    @Controller()
    @Roles(["staff"])
    @Operation({ tags: ["Stock"], summary: "Of the class" })
    class StockController {
      @Get("count")
      @Returns(200, z.number())
      @Operation({
        summary: "Count",
        "x-cost": 2,
        responses: { 200: { description: "How many" } },
        parameters: [
          { name: "sku", in: "query", description: "Which" },
          { name: "x-shop", in: "header", schema: { type: "string" } },
        ],
      })
      count(@Query("sku") _sku) {}

      @Get("open") @Operation({ security: [] }) open() {}
      @Post("secret") @Operation({ hidden: true }) secret(@Body(z.symbol()) _body) {}
    }
    const { paths, components, servers } = await documentOf([StockController], {
      securitySchemes,
      servers: [{ url: "/api" }],
      guards: [Admits],
      operation: (route) => ({ security: [{ bearer: route.note(Roles) }], tags: ["Lost"] }),
    });
    expect(paths["/count"].get).toEqual({
      operationId: "Stock_count",
      tags: ["Stock"],
      summary: "Count",
      "x-cost": 2,
      security: [{ bearer: ["staff"] }],
      parameters: [
        { name: "sku", in: "query", required: false, description: "Which", schema: { type: "string" } },
        { name: "x-shop", in: "header", schema: { type: "string" } },
      ],
      responses: {
        200: { description: "How many", content: json({ type: "number" }) },
        403: { description: "Forbidden" },
      },
    });
    expect(paths["/open"].get).toMatchObject({ summary: "Of the class", security: [] });
    expect(paths["/secret"]).toBeUndefined();
    expect([components.securitySchemes, servers]).toEqual([securitySchemes, [{ url: "/api" }]]);
  });

  it("is refused if it names an unknown scheme or repeats an id", () => {
    @Controller()
    class TwinsController {
      @Get("a") @Operation({ operationId: "find", security: [{ oauth: [] }] }) a() {}
      @Get("b") @Operation({ operationId: "find" }) b() {}
    }
    const describeTwins = () => openApi([TwinsController], { ...info, securitySchemes });
    expect(describeTwins).toThrow(/GET \/a .*"oauth" is not defined/);
    expect(describeTwins).toThrow(/GET \/b .*"find" is also that of TwinsController.a/);
  });

  it.each([
    ["List", "Give an object"],
    [{ sumary: "List" }, 'unknown field "sumary"'],
    [{ tags: "Stock" }, "an array of strings"],
    [{ responses: { 200: { schema: z.string() } } }, "use @Returns()"],
  ])("is checked by @Operation (%#)", (fields, message) => {
    expect(() => Operation(fields)).toThrow(message);
  });

  it.each([
    [undefined, "needs a title and a version"],
    [{ title: "Shop" }, "needs a title and a version"],
    [{ ...info, server: [] }, 'no option "server"'],
    [{ ...info, servers: ["/api"] }, '[{ url: "/api" }]'],
    [{ ...info, security: [{ bearer: [] }] }, '"bearer" is not defined'],
    [{ ...info, operation: () => ({ tag: "x" }) }, 'unknown field "tag"'],
  ])("is checked among the options: %j", (options, message) => {
    expect(() => openApi([at("a")], options)).toThrow(message);
  });
});

it("describes an application, and builds none of its controllers", async () => {
  @Controller({ path: "lazy", scope: "request" })
  class LazyController {
    constructor() {
      throw new Error("Built");
    }
    @Get() find() {}
  }
  @Module({ controllers: [LazyController] })
  class AppModule {}
  const application = await createApplication(AppModule);
  expect(await documentOf(application)).toMatchObject({ openapi: "3.1.0", info, paths: { "/lazy": {} } });
  await application.close();
});

describe("a route that reads the Authorization header", () => {
  @Controller()
  class Account {
    @Get("me") me(@Headers("Authorization", z.string()) _token, @Headers("accept") _accept) {}
    @Get("home") home(@Headers("authorization") _token) {}
  }
  const own = { AuthorizationHeader: [] };

  test("has a security scheme, since tools ignore such a parameter", async () => {
    const { paths, components } = await documentOf([Account]);
    expect([paths["/me"].get.parameters, paths["/me"].get.security, paths["/home"].get.security]).toEqual([
      undefined,
      [own],
      [own, {}],
    ]);
    expect(components.securitySchemes).toEqual({
      AuthorizationHeader: { type: "apiKey", in: "header", name: "Authorization" },
    });
  });

  test.each([
    [{ type: "http", scheme: "bearer" }, undefined],
    [{ type: "apiKey", in: "header", name: "X-Key" }, [{ given: [], ...own }]],
  ])("beside the scheme %j, needs %j", async (given, security) => {
    const { paths } = await documentOf([Account], { securitySchemes: { given }, security: [{ given: [] }] });
    expect(paths["/me"].get.security).toEqual(security);
  });
});

test("a query's optional object has brackets, and a list of objects is JSON", async () => {
  const Line = z.object({ sku: z.string() });
  @Controller()
  class Search {
    @Get() find(@Query("line", Line.nullish()) _line, @Query("lines", Line.array()) _lines) {}
  }
  const { paths } = await documentOf([Search, at("other")], { only: [Search] });
  expect(paths).toEqual({ "/": expect.anything() });
  expect(paths["/"].get.parameters).toMatchObject([
    { style: "deepObject" },
    { content: json({ type: "array" }) },
  ]);
});
