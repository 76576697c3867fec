import { Injectable } from "@tenon/core";
import * as tenon from "@tenon/http";
import {
  Body,
  Controller,
  Get,
  Headers,
  HttpCode,
  Injected,
  Param,
  Post,
  Query,
  Req,
  Res,
  RESPONSE,
  Returns,
  Use,
} from "@tenon/http";
import { createApplication, Inject, Module, REQUEST } from "@tenon/modules";
import * as v from "valibot";
import { z } from "zod";
import { withSessions } from "../support/http.js";
import { BODY_LIMIT, route, SERVERS } from "../support/servers.js";

describe.each(SERVERS)("controllers on $name", ({ start, header, setHeader, setStatus, refuse, proceed }) => {
  test.each(["Get", "Post", "Put", "Patch", "Delete", "Head", "Options"])(
    "@%s serves its method alone",
    async (name) => {
      @Controller("things")
      class Things {
        @(tenon[name](":id")) @HttpCode(202) own() {}
        @tenon.All(":id") @HttpCode(203) others() {}
      }
      const { send } = await start([Things]);
      expect((await send(`${name.toUpperCase()} /things/1`)).status).toBe(202);
      expect((await send(`${name === "Put" ? "POST" : "PUT"} /things/1`)).status).toBe(203);
    },
  );

  test.each([
    [undefined, undefined, "/"],
    ["a", undefined, "/a"],
    ["/a/", "/b/", "/a/b"],
    ["/", "b", "/b"],
    [{ path: "a" }, "café", "/a/caf%C3%A9"],
    ["a", "price list", "/a/price%20list"],
  ])("the prefix %j and the path %j make %s", async (prefix, path, url) => {
    @Controller(prefix)
    class Paths {
      @Get(path) show() {
        return "found";
      }
    }
    expect((await (await start([Paths])).send(`GET ${url}`)).body).toBe("found");
  });

  test("a subclass's new routes come before those it inherits, and an override keeps its place", async () => {
    class Crud {
      @Get("count") count() {
        return "count";
      }
      @Get(":id") show() {
        return "base";
      }
    }
    @Controller("users")
    class Users extends Crud {
      @Get(":id") override show() {
        return "show";
      }
      @Get("me") me() {
        return "me";
      }
    }
    const { send } = await start([Users]);
    const responses = await Promise.all(["me", "count", "7"].map((path) => send(`GET /users/${path}`)));
    expect(responses.map(({ body }) => body)).toEqual(["me", "count", "show"]);
  });

  test("parameter decorators give a part of the request, or one field of it", async () => {
    @Controller("shops/:shop")
    class Echo {
      @Post(":id")
      fields(
        @Param("id") id,
        @Query("q") q,
        @Body("a") a,
        @Headers("X-Trace") trace,
        @Body("constructor") absent,
      ) {
        return [id, q, a, trace, typeof absent];
      }
      @Post()
      wholes(@Param() params, @Query() query, @Body() body, @Headers() headers, @Req() req) {
        return [params, query, body, headers["x-trace"], header(req, "x-trace")];
      }
    }
    const { send } = await start([Echo]);
    const request = { json: { a: 1 }, headers: { "x-trace": "t" } };
    expect((await send("POST /shops/s/7?q=x", request)).body).toEqual(["7", "x", 1, "t", "undefined"]);
    expect((await send("POST /shops/s?q=x", request)).body).toEqual([
      { shop: "s" },
      { q: "x" },
      { a: 1 },
      "t",
      "t",
    ]);
  });

  test("the status is 200, 204 for no result, or what @HttpCode says; an error has its own", async () => {
    @Controller()
    class Statuses {
      @Post("plain") plain() {
        return null;
      }
      @Post("empty") async empty() {}
      @Post("created") @HttpCode(201) created() {
        return {};
      }
      @Post("failed") @HttpCode(201) failed() {
        return Promise.reject(new Error("boom"));
      }
    }
    const { send } = await start([Statuses]);
    const responses = await Promise.all(
      ["plain", "empty", "created", "failed"].map((path) => send(`POST /${path}`)),
    );
    expect(responses.map(({ status }) => status)).toEqual([200, 204, 201, 500]);
  });

  test("a status that the method sets wins over @HttpCode, with or without a result", async () => {
    @Controller()
    class Jobs {
      @Post() @HttpCode(201) add(@Body("result") result, @Injected(RESPONSE) response) {
        setStatus(response, 202);
        return result;
      }
    }
    const { send } = await start([Jobs]);
    for (const json of [{}, { result: 1 }]) expect((await send("POST /", { json })).status).toBe(202);
  });

  test("a JSON result keeps the content type that the method sets", async () => {
    @Controller()
    class Problems {
      @Get() show(@Res() response) {
        setHeader(response, "content-type", "application/problem+json");
        return { title: "Out of stock" };
      }
    }
    expect(await (await start([Problems])).send("GET /")).toMatchObject({
      headers: { "content-type": expect.stringContaining("application/problem+json") },
      body: { title: "Out of stock" },
    });
  });

  test("the status of an error comes with its headers", async () => {
    const error = Object.assign(new Error("Sign in"), {
      status: 401,
      headers: { "WWW-Authenticate": "Bearer" },
    });
    const { send } = await start([route("GET /", [], () => Promise.reject(error))]);
    expect(await send("GET /")).toMatchObject({ status: 401, headers: { "www-authenticate": "Bearer" } });
  });

  test("a controller lives as long as its scope says, whichever decorator says it", async () => {
    class Counter {
      calls = 0;
      @Get() count() {
        return ++this.calls;
      }
    }
    @Controller("shared")
    class Shared extends Counter {}
    @Controller({ path: "own", scope: "request" })
    class Own extends Counter {}
    @Controller("below")
    @Injectable({ scope: "request" })
    class Below extends Counter {}
    @Injectable({ scope: "request" })
    @Controller("above")
    class Above extends Counter {}

    const { send } = await start([Shared, Own, Below, Above]);
    const second = (path) => send(`GET /${path}`).then(() => send(`GET /${path}`));
    const responses = await Promise.all(["shared", "own", "below", "above"].map(second));
    expect(responses.map(({ body }) => body)).toEqual([2, 1, 1, 1]);
  });

  describe.each([
    [
      "zod",
      z.coerce.number().int(),
      z.string().default("date"),
      z.object({ items: z.array(z.object({ count: z.number() })) }),
    ],
    [
      "valibot",
      v.pipe(v.string(), v.transform(Number), v.integer()),
      v.optional(v.string(), "date"),
      v.object({ items: v.array(v.object({ count: v.number() })) }),
    ],
  ])("schemas from %s", (_, id, sort, order) => {
    let built;
    @Controller({ scope: "request" })
    class Orders {
      constructor() {
        built++;
      }
      @Post(":id") @HttpCode(201) add(@Param("id", id) id_, @Query("sort", sort) sort_, @Body(order) order_) {
        return [id_, sort_, order_];
      }
    }
    beforeEach(() => (built = 0));

    test("give their output to the method", async () => {
      const { body } = await (await start([Orders])).send("POST /7", { json: { items: [], extra: 1 } });
      expect(body).toEqual([7, "date", { items: [] }]);
    });

    test("fail with a 400 that names every field, before the controller is built", async () => {
      const json = { items: [{ count: 1 }, { count: "many" }] };
      const { status, body } = await (await start([Orders])).send("POST /x?sort=a&sort=b", { json });
      expect([status, built]).toEqual([400, 0]);
      expect(body).toEqual({
        message: "Invalid request: params.id, query.sort, body.items.1.count",
        issues: [
          { in: "params", field: "id", message: expect.any(String) },
          { in: "query", field: "sort", message: expect.any(String) },
          { in: "body", field: "items.1.count", message: expect.stringMatching(/number/) },
        ],
      });
    });

    test("refuse a request without a body", async () => {
      expect((await (await start([Orders])).send("POST /7")).status).toBe(400);
    });

    test("leave the answer to onInvalid", async () => {
      const { send } = await start([Orders], { onInvalid: async (issues) => issues[0].field });
      expect(await send("POST /x", { json: { items: [] } })).toMatchObject({ status: 400, body: "id" });
    });
  });

  test("an async schema is awaited, and one that throws is an error of the server", async () => {
    const free = z.string().refine(async (name) => name !== "taken", "is taken");
    const broken = v.pipe(
      v.any(),
      v.transform(() => JSON.parse("{")),
    );
    @Controller()
    class Names {
      @Get() check(@Query("name", free) name) {
        return name;
      }
      @Get("broken") broken(@Query(broken) _query) {}
    }
    const { send } = await start([Names]);
    expect((await send("GET /?name=free")).body).toBe("free");
    expect((await send("GET /?name=taken")).body.issues).toEqual([
      { in: "query", field: "name", message: "is taken" },
    ]);
    expect((await send("GET /broken")).status).toBe(500);
  });

  test("HEAD is served by the GET route, unless a @Head comes before it", async () => {
    @Controller()
    class Files {
      @tenon.Head("own") @HttpCode(202) peek() {}
      @Get("own") @Get("shared") show() {
        return "content";
      }
    }
    const { send, statusOf } = await start([Files]);
    expect(await send("HEAD /shared")).toMatchObject({ status: 200, body: "" });
    expect([await statusOf("HEAD /own"), await statusOf("GET /own")]).toEqual([202, 200]);
  });

  test("a parameter is decoded and never empty, and the routes may be mounted below a prefix", async () => {
    @Controller("files")
    class Files {
      @Get(":name") show(@Param("name") name) {
        return name;
      }
    }
    const { send, statusOf } = await start([Files], { prefix: "/api" });
    expect((await send("GET /api/files/a%2Fb%20%C3%A9%2541")).body).toBe("a/b é%41");
    expect([await statusOf("GET /api/files/"), await statusOf("GET /files/a")]).toEqual([404, 404]);
  });

  test("the first 2xx of @Returns is the status on success, unless @HttpCode gives one", async () => {
    const { statusOf } = await start([
      route("POST /first", [], () => ({}), Returns(200), Returns(201, z.object({})), Returns(404)),
      route("POST /stated", [], () => ({}), Returns(201), HttpCode(202)),
      route("POST /empty", [], () => "dropped", Returns(204)),
    ]);
    expect([
      await statusOf("POST /first"),
      await statusOf("POST /stated"),
      await statusOf("POST /empty"),
    ]).toEqual([201, 202, 204]);
  });

  test.each([[0], [""], ["text"], [false], [null], [{ a: [1] }]])(
    "the result %j is sent as JSON",
    async (result) => {
      const { body, headers } = await (await start([route("GET /", [], async () => result)])).send("GET /");
      expect([body, headers["content-type"]]).toEqual([result, expect.stringMatching(/^application\/json/)]);
    },
  );

  test("a malformed body gets 400 and a large one 413, through the server's error handler", async () => {
    @Controller()
    class Notes {
      @Post() add(@Body() note) {
        return note;
      }
    }
    const { statusOf, errors } = await start([Notes]);
    expect(await statusOf("POST /", { json: {}, body: '{"a":' })).toBe(400);
    expect(await statusOf("POST /", { json: ["x".repeat(BODY_LIMIT)] })).toBe(413);
    expect(errors).toHaveLength(2);
  });

  test("@Injected gives a singleton controller the request's instances, only on routes that ask", async () => {
    const { container, Session, sessions } = withSessions();
    const query = { then: jest.fn(), rows: 3 };
    container.register(
      { provide: "query", useValue: query },
      { provide: "late", useFactory: async () => "late" },
    );
    @Controller()
    class Reports {
      calls = 0;
      @Get(":id") show(
        @Injected(Session) session,
        @Param("id", z.coerce.number()) id,
        @Injected("query") given,
        @Injected("late") late,
      ) {
        return [++this.calls, session.id, id, given.rows, late];
      }
    }
    const { send, statusOf } = await start([Reports], { container });
    expect([await statusOf("GET /invalid"), sessions.length]).toEqual([400, 0]);
    expect((await send("GET /7")).body).toEqual([1, 1, 7, 3, "late"]);
    expect((await send("GET /8")).body).toEqual([2, 2, 8, 3, "late"]);
    expect(query.then).not.toHaveBeenCalled();
  });

  test("middleware runs in the order written, then guards; if it responds or fails, the route does not run", async () => {
    const seen = [];
    const mark =
      (name) =>
      (...args) => (seen.push(name), proceed(args));
    @Injectable({ scope: "request" })
    class Marker {
      use(...args) {
        return mark("class")(...args);
      }
      canActivate() {
        return seen.push("guard") > 0;
      }
    }
    @Controller()
    @tenon.UseGuards(Marker)
    @Use(mark("a"), Marker)
    class Steps {
      @Get("open") @Use(mark("b")) open() {
        return seen.splice(0);
      }
      @Get("responds") @Use((...args) => refuse(401, args)) responds() {
        seen.push("reached");
      }
      @Get("rejects") @Use(() => Promise.reject(undefined)) rejects() {
        seen.push("reached");
      }
    }
    const { send, statusOf } = await start([Steps]);
    expect((await send("GET /open")).body).toEqual(["a", "class", "b", "guard"]);
    expect([await statusOf("GET /responds"), await statusOf("GET /rejects")]).toEqual([401, 500]);
    expect(seen).toEqual(["a", "class", "a", "class"]);
  });

  test("in modules, a controller, its middleware, guards and parameters see their own module's providers", async () => {
    function moduleNamed(name) {
      @Injectable({ scope: "request" })
      class Stamp {
        constructor(
          @Inject("NAME") readonly name,
          @Inject(RESPONSE) readonly response,
        ) {}
        use(...args) {
          setHeader(this.response, "module", this.name);
          return proceed(args);
        }
        canActivate({ path }) {
          return path === `/${this.name}`;
        }
      }
      @Controller(name)
      @Use(Stamp)
      @tenon.UseGuards(Stamp)
      class Named {
        calls = 0;
        constructor(
          @Inject("NAME") readonly name,
          @Inject(REQUEST) readonly request,
        ) {}
        @Get() show(@Injected("NAME") injected) {
          return [this.name, injected, header(this.request, "id"), ++this.calls];
        }
      }
      @Module({ controllers: [Named], providers: [Stamp, { provide: "NAME", useValue: name }] })
      class NamedModule {}
      return NamedModule;
    }
    @Module({ imports: [moduleNamed("a"), moduleNamed("b")] })
    class AppModule {}
    const application = await createApplication(AppModule);
    const { send, statusOf } = await start(application);

    await send("GET /a");
    for (const name of ["a", "b"]) {
      expect(await send(`GET /${name}`, { headers: { id: "7" } })).toMatchObject({
        body: [name, name, "7", 1],
        headers: { module: name },
      });
    }
    await application.close();
    expect(await statusOf("GET /a")).toBe(503);
  });
});
