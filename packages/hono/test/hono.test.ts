import { once } from "node:events";
import { getRequestListener } from "@hono/node-server";
import { Container } from "@tenon/core";
import { currentScope } from "@tenon/core/node";
import { ABORT_SIGNAL, controllers, requestScope } from "@tenon/hono";
import { Body, Controller, Get, HttpCode, Injected, Post, Query, Res, Use, UseGuards } from "@tenon/http";
import { Hono } from "hono";
import { every } from "hono/combine";
import { cors } from "hono/cors";
import { HTTPException } from "hono/http-exception";
import { streamSSE } from "hono/streaming";
import { timeout } from "hono/timeout";
import { latch, serve, turns, until, withSessions } from "../../http/test/support/http.js";
import { route } from "../../http/test/support/servers.js";

let container, Session, sessions, app;
beforeEach(() => {
  ({ container, Session, sessions } = withSessions());
  app = new Hono().use(requestScope(container));
});

const disposals = async () => (await turns(), sessions.map((session) => session.disposals));

describe.each([
  ["on Node", () => app.fetch],
  ["with web objects alone", () => (request) => app.fetch(request)],
])("a plain route %s", (_, fetchOf) => {
  const listen = () => serve(getRequestListener(fetchOf()));

  test("has the scope in c.var, and as the ambient one", async () => {
    app.get("/", (c) => c.json([c.var.scope.resolve(Session).id, currentScope() === c.get("scope")]));
    expect([(await (await listen()).send("GET /")).body, await disposals()]).toEqual([[1, true], [1]]);
  });

  test("keeps the scope until the event stream that it has started ends", async () => {
    app.get("/", (c) =>
      streamSSE(c, async (stream) => {
        for (let count = 0; count < 3; count++) {
          await turns();
          await stream.writeSSE({ data: String(c.var.scope.resolve(Session).disposals) });
        }
      }),
    );
    expect([(await (await listen()).send("GET /")).body, await disposals()]).toEqual([
      "data: 0\n\n".repeat(3),
      [1],
    ]);
  });

  test("ends the scope of an event stream whose client leaves", async () => {
    let signal;
    app.get("/", (c) => {
      [, signal] = c.var.scope.resolve([Session, ABORT_SIGNAL]);
      return streamSSE(c, (stream) => stream.writeSSE({ data: "hello" }).then(() => latch()));
    });
    const request = (await listen()).open("GET /").end();
    await once(request, "response");
    request.destroy();
    await until(() => sessions[0].disposals === 1);
    expect(signal.aborted).toBe(true);
  });
});

test("under app.request(), the scope ends although nobody reads the body", async () => {
  app.use(cors()).get("/plain", (c) => c.json(c.var.scope.resolve(Session).id));
  app.route("/", controllers([route("GET /controller", [Session], ({ id }) => id)]));
  const responses = [
    await app.request("/plain"),
    await app.request("/controller"),
    await app.request("/plain", { method: "HEAD" }),
  ];

  expect(await disposals()).toEqual([1, 1, 1]);
  expect(await Promise.all(responses.map((response) => response.text()))).toEqual(["1", "2", ""]);
  expect(responses[0].headers.get("access-control-allow-origin")).toBe("*");
});

test("a worker is asked to wait for the scope's disposal", async () => {
  const [closing, waitUntil, waited] = [latch(), jest.fn(), jest.fn()];
  container.register({ provide: "lock", useFactory: () => ({ onDispose: () => closing }), scope: "request" });
  app.route("/", controllers([route("GET /", ["lock"], () => 1)]));
  await app.request("/", {}, {}, { waitUntil });
  void waitUntil.mock.calls[0][0].then(waited);

  await turns();
  expect(waited).not.toHaveBeenCalled();
  closing.open();
  await turns();
  expect(waited).toHaveBeenCalled();
});

test("a method that outlasts Hono's timeout keeps its scope", async () => {
  const finish = latch();
  app.use(timeout(1)).route("/", controllers([route("GET /", [Session], () => finish)]));
  expect([(await app.request("/")).status, await disposals()]).toEqual([504, [0]]);
  finish.open();
  expect(await disposals()).toEqual([1]);
});

test("refusals reach onError as an HTTPException, and an application's error keeps its class", async () => {
  class Missing extends Error {
    status = 404;
  }
  class Closed {
    canActivate = () => false;
  }
  container.register(Closed);
  app.route(
    "/",
    controllers([
      route("GET /closed", [], () => {}, UseGuards(Closed)),
      route("GET /missing", [], () => Promise.reject(new Missing())),
    ]),
  );
  app.onError((error, c) => c.json([error instanceof HTTPException, error instanceof Missing], error.status));

  const responses = await Promise.all(["/closed", "/missing"].map(async (path) => app.request(path)));
  expect(await Promise.all(responses.map(async (each) => [each.status, await each.json()]))).toEqual([
    [403, [true, false]],
    [404, [false, true]],
  ]);
});

test("middleware that is combined with requestScope still runs before a controller", async () => {
  app = new Hono().use(every(requestScope(container), async (c) => void (c.res = c.text("Sign in", 401))));
  expect((await app.route("/", controllers([route("GET /", [], () => 1)])).request("/")).status).toBe(401);
});

test("a route that fails runs once, and the nearest onError has its scope and parameters", async () => {
  const method = jest.fn(() => Promise.reject(new Error("boom")));
  const api = new Hono().route("/", controllers([route("GET /:id", [], method)]));
  api.onError((error, c) => c.json([error.message, c.req.param("id"), currentScope() === c.var.scope], 500));
  const response = await app.route("/api", api).request("/api/7");
  expect([await response.json(), method.mock.calls.length]).toEqual([["boom", "7", true], 1]);
});

test("middleware that neither answers nor calls next() is an error", async () => {
  app.route(
    "/",
    controllers([
      route(
        "GET /",
        [],
        () => 1,
        Use(async () => {}),
      ),
    ]),
  );
  const response = await app.onError((error, c) => c.text(error.message, 500)).request("/");
  expect([response.status, await response.text()]).toEqual([500, expect.stringMatching(/await next\(\)/)]);
});

test("@Res() is the context, whose responses are sent as they are", async () => {
  @Controller()
  class Pages {
    @Get() @Use(async (c, next) => (await next(), c.header("after", "yes"))) show(@Res() c) {
      c.header("set-cookie", "a=1");
      return c.html("<p>", 202);
    }
  }
  const response = await app.route("/", controllers([Pages])).request("/");
  expect([
    response.status,
    await response.text(),
    response.headers.getSetCookie(),
    response.headers.get("after"),
  ]).toEqual([202, "<p>", ["a=1"], "yes"]);
});

test.each([
  ["application/vnd.api+json", '{"a":1}', 200, { a: 1 }],
  ["application/json", "", 200, null],
  ["application/x-www-form-urlencoded", "a=1&b=2&b=3", 200, { a: "1", b: ["2", "3"] }],
  ["text/plain; charset=utf-8", "words", 200, "words"],
  ["application/pdf", "%PDF", 200, null],
  ["multipart/form-data; boundary=b", "no parts", 400, undefined],
])("a body of type %s is parsed as that", async (type, body, status, parsed) => {
  @Controller()
  class Echo {
    @Post() echo(@Body() given, @Query() query) {
      return [given ?? null, query];
    }
  }
  const response = await app
    .route("/", controllers([Echo]))
    .request("/?a=1&b=2&b=3", { method: "POST", headers: { "content-type": type }, body });
  expect([response.status, response.ok && (await response.json())]).toEqual([
    status,
    status === 200 && [parsed, { a: "1", b: ["2", "3"] }],
  ]);
});

describe("what is refused", () => {
  test.each([
    ["a pattern", "/:id{[0-9]+}", [], /plain Hono route/],
    ["an optional parameter", "/:id?", [], /does not mean the same on every server/],
    ["Express's middleware", "/", [Use((_req, _res, _next) => {})], /Write it for Hono/],
  ])("by controllers(): %s", (_, path, decorators, message) => {
    expect(() => controllers([route(`GET ${path}`, [], () => {}, ...decorators)])).toThrow(message);
  });

  test("a wiring mistake: at once given the container, and otherwise by every request", async () => {
    const served = [route("GET /", [], () => 1), route("GET /mail", ["transport"], () => {})];
    expect(() => controllers(served, { container: new Container() })).toThrow(/Nothing provides "?transport/);
    app.route("/", controllers(served)).onError((error, c) => c.text(error.code, 500));
    expect(await (await app.request("/")).text()).toBe("INVALID_ROUTE");
  });

  test("a route without a request scope", async () => {
    app = new Hono()
      .route("/", controllers([route("GET /", [], () => 1)]))
      .onError((error, c) => c.text(error.message, 500));
    expect(await (await app.request("/")).text()).toMatch(/app\.use\(requestScope/);
  });
});

test("a result is dropped under a status that allows no body, where a Response would refuse it", async () => {
  const signals = [];
  @Controller()
  class Empty {
    @Get("json") json(@Res() c) {
      c.status(304);
      return { unchanged: true };
    }
    @Get("bytes") @HttpCode(204) bytes() {
      return new Uint8Array(1);
    }
    @Get("stream") @HttpCode(204) async *stream(@Injected(ABORT_SIGNAL) signal) {
      signals.push(signal);
      yield "unread";
    }
  }
  app.route("/", controllers([Empty]));

  for (const [path, status] of Object.entries({ "/json": 304, "/bytes": 204, "/stream": 204 })) {
    const response = await app.request(path);
    expect([response.status, await response.text()]).toEqual([status, ""]);
  }
  expect(signals[0].aborted).toBe(true);
});
