import { Container, Inject, Injectable } from "@tenon/core";
import { currentScope } from "@tenon/core/node";
import * as tenon from "@tenon/express";
import {
  Body,
  Controller,
  Get,
  Headers,
  HttpCode,
  Param,
  Post,
  Query,
  Req,
  REQUEST,
  requestScope,
  Res,
  Use,
} from "@tenon/express";
import * as v from "valibot";
import { z } from "zod";
import { collectErrors, serve, STACKS, thrownBy } from "./support/http.js";

describe.each(STACKS)("controllers on Express $version", ({ version, express, controllers }) => {
  async function start(classes, options = {}) {
    const app = express().use(express.json(), requestScope(new Container()), controllers(classes, options));
    const errors = collectErrors(app);
    return { ...(await serve(app)), errors };
  }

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

  test.each([":größe", ':"a b"'])("the parameter %s, which could never be filled, fails at mount", (path) => {
    @Controller()
    class Sizes {
      @Get(path) show() {}
    }
    expect(thrownBy(() => controllers([Sizes])).message).toMatch(/Sizes\.show: The parameter .* Rename it/);
  });

  if (version === 4) {
    test("patterns that differ in the case of an escape are different routes", async () => {
      @Controller()
      class Users {
        @Get(":id(\\d+)") @HttpCode(201) byNumber() {}
        @Get(":id(\\D+)") @HttpCode(202) byName() {}
      }
      const { send } = await start([Users]);
      expect([(await send("GET /7")).status, (await send("GET /ann")).status]).toEqual([201, 202]);
    });
  } else {
    test("@Param takes a name that the path quotes", async () => {
      @Controller()
      class Users {
        @Get(':"user-id"') show(@Param("user-id") id) {
          return id;
        }
      }
      expect((await (await start([Users])).send("GET /7")).body).toBe("7");
    });
  }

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
      wholes(@Param() params, @Query() query, @Body() body, @Headers() headers, @Req() req, @Res() res) {
        return [params, query, body, headers["x-trace"], req.res === res];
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
      true,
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
      @Post("own") own(@Res() res) {
        setImmediate(() => res.sendStatus(418));
      }
    }
    const { send } = await start([Statuses]);
    const responses = await Promise.all(
      ["plain", "empty", "created", "failed", "own"].map((path) => send(`POST /${path}`)),
    );
    expect(responses.map(({ status }) => status)).toEqual([200, 204, 201, 500, 418]);
  });

  test("error middleware never finds the status of @HttpCode on a failure", async () => {
    const keepStatus = (_error, _req, res, _next) =>
      res.sendStatus(res.statusCode === 200 ? 500 : res.statusCode);
    @Controller()
    class Writes {
      @Post("thrown") @HttpCode(201) thrown() {
        throw new Error("boom");
      }
      @Post("near") @HttpCode(201) @Use(keepStatus) near() {
        return Promise.reject(new Error("boom"));
      }
      @Post("chosen") @HttpCode(201) chosen(@Res() res) {
        res.status(409);
        throw new Error("boom");
      }
    }
    const { send } = await serve(
      express().use(requestScope(new Container()), controllers([Writes]), keepStatus),
    );
    const responses = await Promise.all(["thrown", "near", "chosen"].map((path) => send(`POST /${path}`)));
    expect(responses.map(({ status }) => status)).toEqual([500, 500, 409]);
  });

  test("a status that the method sets wins over @HttpCode, with or without a result", async () => {
    @Controller()
    class Jobs {
      @Post() @HttpCode(201) add(@Req() req) {
        req.res.status(202);
        return req.body.result;
      }
    }
    const { send } = await start([Jobs]);
    for (const json of [{}, { result: 1 }]) expect((await send("POST /", { json })).status).toBe(202);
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

    test.each([
      [
        "responds late",
        (issues, _req, res) => void setImmediate(() => res.status(422).json(issues.length)),
        422,
        1,
      ],
      ["returns a result", (issues) => issues[0].field, 400, "id"],
    ])("leave the answer to an onInvalid that %s", async (_, onInvalid, status, body) => {
      const { send } = await start([Orders], { onInvalid });
      expect(await send("POST /x", { json: { items: [] } })).toMatchObject({ status, body });
    });
  });

  test("an onInvalid that calls next() leaves no 400 on the route that answers", async () => {
    @Controller()
    class Users {
      @Get(":id") byId(@Param("id", z.coerce.number()) id) {
        return id;
      }
      @Get("me") me() {
        return "me";
      }
    }
    const { send } = await start([Users], { onInvalid: (_issues, _req, _res, next) => next() });
    expect(await send("GET /me")).toMatchObject({ status: 200, body: "me" });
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

  describe("@Use", () => {
    const mark = (name) => (req, _res, next) => {
      (req.marks ??= []).push(name);
      next();
    };

    test("runs functions and injectable classes: a base class's first, then the class's, then the method's", async () => {
      @Injectable({ scope: "request" })
      class Marker {
        constructor(@Inject(REQUEST) readonly req) {}
        async use(req, res, next) {
          await new Promise(setImmediate);
          mark(this.req === req && currentScope() === req.scope ? "class" : "wrong scope")(req, res, next);
        }
      }
      @Use(mark("base"))
      class Base {
        @Get("marked") @Use(mark("d")) marked(@Req() _req) {}
      }
      @Use(mark("a"), mark("b"))
      @Controller()
      @Use(Marker)
      class Marked extends Base {
        @Use(mark("e")) @Use(mark("f")) override marked(req) {
          return req.marks;
        }
        @Get("plain") plain(@Req() req) {
          return req.marks;
        }
      }
      const { send } = await start([Marked]);
      expect((await send("GET /marked")).body).toEqual(["base", "a", "b", "class", "d", "e", "f"]);
      expect((await send("GET /plain")).body).toEqual(["base", "a", "b", "class"]);
    });

    test("stops the route when middleware responds or rejects, and runs error middleware after it", async () => {
      const reached = jest.fn();
      @Controller()
      class Guarded {
        @Get("responds") @Use((_req, res) => res.sendStatus(403)) responds() {
          reached();
        }
        @Get("rejects") @Use(() => Promise.reject(undefined)) rejects() {
          reached();
        }
        @Get("recovers") @Use((error, _req, res, _next) => res.status(409).json(error.message)) recovers() {
          throw new Error("conflict");
        }
      }
      const { send, errors } = await start([Guarded]);
      expect((await send("GET /responds")).status).toBe(403);
      expect((await send("GET /rejects")).status).toBe(500);
      expect(await send("GET /recovers")).toMatchObject({ status: 409, body: "conflict" });
      expect([reached.mock.calls.length, errors.length]).toEqual([0, 1]);
    });
  });
});

test.each([
  ["@Controller without parentheses", () => Controller(class {}), /Write @Controller\(\)/],
  ["@Controller with several paths", () => Controller(["a", "b"]), /takes one path/],
  [
    "@Controller on a method",
    () => {
      class Orders {
        @Controller() show() {}
      }
      return Orders;
    },
    /cannot go on show/,
  ],
  [
    "@Get without parentheses",
    () => {
      class Orders {
        @Get show() {}
      }
      return Orders;
    },
    /Write @Get\(\)/,
  ],
  [
    "@Get on a static method",
    () => {
      class Orders {
        @Get() static show() {}
      }
      return Orders;
    },
    /instance method/,
  ],
  [
    "@Get on a field",
    () => {
      class Orders {
        @Get() show = () => {};
      }
      return Orders;
    },
    /instance method/,
  ],
  ["@HttpCode with no status", () => HttpCode(42), /200 to 599/],
  ["@Use with an undefined import", () => Use(() => {}, undefined), /undefined as argument 1/],
  ["@Body with an undefined schema", () => Body(undefined), /was given undefined/],
  ["@Param with something that is no schema", () => Param("id", Number), /Standard Schema/],
  ["@Req on a constructor", () => Req()(class {}, undefined, 0), /@Inject\(REQUEST\)/],
  [
    "two sources for a parameter",
    () => [Req(), Res()].reduce((on, each) => (each(on, "show", 0), on), class {}.prototype),
    /Keep one/,
  ],
])("%s is refused", (_, declare, message) => {
  expect(declare).toThrow(
    expect.objectContaining({ code: "INVALID_DECORATOR", message: expect.stringMatching(message) }),
  );
});
