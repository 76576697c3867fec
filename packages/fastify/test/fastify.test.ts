import { once } from "node:events";
import http from "node:http";
import http2 from "node:http2";
import { Readable } from "node:stream";
import { Container, Injectable, SHUTDOWN_SIGNAL } from "@tenon/core";
import { currentScope } from "@tenon/core/node";
import { ABORT_SIGNAL, controllers, requestScope, RESPONSE } from "@tenon/fastify";
import { Controller, Get, Res, Use, UseGuards } from "@tenon/http";
import { createApplication, Module } from "@tenon/modules";
import fastify from "fastify";
import { latch, serve, turns, until, withSessions } from "../../http/test/support/http.js";
import { route } from "../../http/test/support/servers.js";

let container, Session, sessions, app;
beforeEach(async () => {
  ({ container, Session, sessions } = withSessions());
  app = fastify();
});

const disposals = async () => (await turns(), sessions.map((session) => session.disposals));
const listen = async () => serve((await app.ready()).routing);

describe("plain routes", () => {
  test("have the scope in every hook and in the handler, under inject() too", async () => {
    await app.register(requestScope(container));
    const seen = [];
    for (const hook of ["onRequest", "preHandler", "onSend", "onResponse"]) {
      app.addHook(
        hook,
        async (request) =>
          void seen.push([request.scope.resolve(Session).id, currentScope() === request.scope]),
      );
    }
    let signal;
    app.post("/", async function (request) {
      signal = request.scope.resolve(ABORT_SIGNAL);
      return [this === app, request.scope.resolve(Session).id, request.body];
    });

    expect((await app.inject({ method: "POST", url: "/", payload: [1] })).json()).toEqual([true, 1, [1]]);
    expect([await disposals(), signal.aborted, seen]).toEqual([[1], false, Array(4).fill([1, true])]);
  });

  test("give the client the status of a provider's error", async () => {
    const refuse = () => Promise.reject(Object.assign(new Error("Sign in"), { statusCode: 401 }));
    await app.register(
      requestScope(container.register({ provide: "user", useFactory: refuse, scope: "request" })),
    );
    app.get("/", (request) => request.scope.resolveAsync("user"));
    expect((await app.inject("/")).json()).toMatchObject({ statusCode: 401, message: "Sign in" });
  });

  describe("when the client leaves", () => {
    let finish, signal;
    beforeEach(() => ([finish, signal] = [latch(), undefined]));
    const use = (request) => void ([, signal] = request.scope.resolve([Session, ABORT_SIGNAL]));
    const wait = async (request) => (use(request), await finish, use(request));

    async function abort() {
      const request = (await listen()).open("GET /").end();
      await until(() => signal);
      request.destroy();
      await once(signal, "abort");
    }

    test.each([
      ["the handler", async () => (await app.register(requestScope(container))).get("/", wait)],
      [
        "a hook, and the handler after it",
        async () =>
          (await app.register(requestScope(container))).get("/", { preHandler: wait }, async (request) =>
            use(request),
          ),
      ],
      [
        "an async error handler",
        async () => {
          await app.register(requestScope(container));
          app.setErrorHandler((_error, request) => wait(request).then(() => "failed"));
          app.get("/", () => Promise.reject(new Error("boom")));
        },
      ],
      [
        "a handler whose plugin was not awaited",
        async () =>
          void app.register(requestScope(container)).get("/", (request) => wait(request).then(() => "done")),
      ],
    ])("keep the scope for %s", async (_, mount) => {
      const errors = [];
      app.addHook("onError", async (_request, _reply, error) => void errors.push(error.code));
      await mount();
      await abort();
      await new Promise((resolve) => setTimeout(resolve, 30));
      expect(await disposals()).toEqual([0]);
      finish.open();
      await until(() => sessions[0].disposals === 1);
      expect(errors).not.toContain("DISPOSED");
    });

    test("do not keep it for `return reply`, which Fastify then never settles", async () => {
      await app.register(requestScope(container));
      app.get("/", async (request, reply) => (use(request), reply.send(new Readable({ read() {} }))));
      await abort();
      await until(() => sessions[0].disposals > 0);
      expect(await disposals()).toEqual([1]);
    });
  });
});

test("a plugin's scope reaches its own routes alone, so two plugins may have two containers", async () => {
  const nameRoute = route("GET /", ["name"], (name) => name);
  for (const name of ["a", "b"]) {
    const plugin = async (instance) => {
      await instance.register(requestScope(new Container().register({ provide: "name", useValue: name })));
      await instance.register(controllers([nameRoute]));
    };
    await app.register(plugin, { prefix: `/${name}` });
  }
  app.get("/", async (request) => ({ hasScope: request.scope !== undefined }));
  const bodies = await Promise.all(["/a", "/b", "/"].map(async (url) => (await app.inject(url)).json()));
  expect(bodies).toEqual(["a", "b", { hasScope: false }]);
});

test("a controller's result passes through Fastify's hooks, and a method with @Res() may answer later", async () => {
  @Controller()
  class Own {
    @Get("result") result() {
      return { a: 1 };
    }
    @Get("later") async later(@Res() reply) {
      setImmediate(() => reply.code(418).send({ b: 2 }));
    }
  }
  app.addHook("preSerialization", async (_request, _reply, payload) => ({ data: payload }));
  await app.register(requestScope(container)).register(controllers([Own]));
  expect((await app.inject("/result")).json()).toEqual({ data: { a: 1 } });
  expect(await app.inject("/later")).toMatchObject({ statusCode: 418, body: '{"data":{"b":2}}' });
});

test.each([
  ["a reply serializer", () => app.setReplySerializer((map) => JSON.stringify([...map]))],
  [
    "a preSerialization hook",
    () => app.addHook("preSerialization", async (_request, _reply, map) => [...map]),
  ],
])("a Map is left to %s", async (_, convert) => {
  convert();
  await app
    .register(requestScope(container))
    .register(controllers([route("GET /", [], () => new Map([[1, 2]]))]));
  expect((await app.inject("/")).json()).toEqual([[1, 2]]);
});

test("an error that is returned under a status keeps it, and goes to the error handler", async () => {
  const refuse = route("GET /", [RESPONSE], (reply) => (reply.code(409), new Error("Taken")));
  await app.register(requestScope(container)).register(controllers([refuse]));
  expect((await app.inject("/")).json()).toMatchObject({ statusCode: 409, message: "Taken" });
});

test("behind an async onSend hook, middleware and providers that refuse without `return reply` still stop the route", async () => {
  const handler = jest.fn();
  const refuse = (reply) => void reply.code(401).send();
  const providers = (request, reply) => (request.url === "/providers" && reply.redirect("/sign-in"), []);
  app.addHook("onSend", () => turns());
  await app.register(requestScope(container, { providers }));
  await app.register(
    controllers([
      route("GET /providers", [], handler),
      route(
        "GET /use",
        [],
        handler,
        Use(async (_request, reply) => refuse(reply)),
      ),
    ]),
  );

  expect([(await app.inject("/providers")).statusCode, (await app.inject("/use")).statusCode]).toEqual([
    302, 401,
  ]);
  expect(handler).not.toHaveBeenCalled();
});

test("behind an async onSend hook, whoever has called reply.send() has answered", async () => {
  const handler = jest.fn();
  @Injectable({ scope: "request", deps: [RESPONSE] })
  class SignedIn {
    constructor(private readonly reply) {}
    canActivate() {
      this.reply.code(401).send("Sign in");
      return false;
    }
  }
  const fromCache = async (_request, reply) => void reply.send("cached");
  app.addHook("onSend", () => turns());
  await app.register(requestScope(container));
  await app.register(
    controllers([
      route("GET /guard", [], handler, UseGuards(SignedIn)),
      route("GET /middleware", [], handler, Use(fromCache)),
      route("GET /method", [RESPONSE], (reply) => void reply.send("own")),
    ]),
  );

  expect(await app.inject("/guard")).toMatchObject({ statusCode: 401, body: "Sign in" });
  expect(await app.inject("/middleware")).toMatchObject({ statusCode: 200, body: "cached" });
  expect(await app.inject("/method")).toMatchObject({ statusCode: 200, body: "own" });
  expect(handler).not.toHaveBeenCalled();
});

test("on HTTP/2 the signal fires for a stream that is reset, and for no other", async () => {
  app = fastify({ http2: true });
  const signals = [];
  const note = (signal) => signals.push(signal);
  await app.register(requestScope(container));
  await app.register(
    controllers([
      route("GET /done", [ABORT_SIGNAL, Session], note),
      route(
        "GET /wait",
        [ABORT_SIGNAL, Session],
        (signal) => note(signal) && once(signal, "abort").then(() => {}),
      ),
    ]),
  );
  const client = http2.connect(await app.listen({ host: "127.0.0.1", port: 0 }));
  await client.request({ ":path": "/done" }).toArray();
  const waiting = client.request({ ":path": "/wait" });
  await until(() => signals.length === 2);
  waiting.close(http2.constants.NGHTTP2_CANCEL);

  await until(() => sessions.every((session) => session.disposals === 1));
  expect(signals.map(({ aborted }) => aborted)).toEqual([false, true]);
  client.close();
  await app.close();
});

describe("closing Fastify", () => {
  test("ends event streams, waits for their scopes, and then closes the application", async () => {
    const order = [];
    async function* events(signal, _session, reply) {
      reply.type("text/event-stream");
      yield "data: hello\n\n";
      if (!signal.aborted) await once(signal, "abort");
    }
    @Module({
      controllers: [route("GET /", [SHUTDOWN_SIGNAL, "session", RESPONSE], events)],
      providers: [
        {
          provide: "session",
          scope: "request",
          useFactory: () => ({ onDispose: () => order.push("request") }),
        },
      ],
    })
    class AppModule {
      onApplicationShutdown() {
        order.push("application");
      }
    }
    const application = await createApplication(AppModule);
    await app.register(requestScope(application)).register(controllers(application));
    const agent = new http.Agent({ keepAlive: true });
    const [response] = await once(
      http.get(await app.listen({ host: "127.0.0.1", port: 0 }), { agent }),
      "response",
    );

    const [chunks] = await Promise.all([response.toArray(), app.close()]);
    expect([chunks.join(""), order]).toEqual(["data: hello\n\n", ["request", "application"]]);
    agent.destroy();
  });

  test("waits for a request no longer than shutdownTimeout, and then runs the stop hooks", async () => {
    const [started, stopped] = [latch(), jest.fn()];
    @Module({ controllers: [route("GET /", [], () => (started.open(), latch()))] })
    class AppModule {
      onModuleDestroy = stopped;
    }
    const application = await createApplication(AppModule, { shutdownTimeout: 30 });
    await app.register(requestScope(application)).register(controllers(application));
    const failed = once(http.get(await app.listen({ host: "127.0.0.1", port: 0 })), "error");
    await started;

    await app.close();
    expect([stopped.mock.calls.length, (await failed)[0].code]).toEqual([1, "ECONNRESET"]);
  });

  test.each([
    [undefined, 1],
    [false, 0],
  ])("with disposeOnClose %p closes singletons %i times", async (disposeOnClose, times) => {
    const dispose = jest.fn();
    await app.register(
      requestScope(container.register({ provide: "pool", useValue: 1, dispose }), { disposeOnClose }),
    );
    await app.ready();
    await app.close();
    expect(dispose).toHaveBeenCalledTimes(times);
  });

  test("from a disposer of the container does not make each wait for the other", async () => {
    const closed = jest.fn();
    container.register({ provide: "server", useValue: 1, dispose: () => app.close().then(closed) });
    await app.register(requestScope(container)).ready();
    await container.dispose();
    expect(closed).toHaveBeenCalledTimes(1);
  });
});

describe("what is refused", () => {
  const get = (path, ...decorators) => route(`GET ${path}`, [], () => {}, ...decorators);

  test.each([
    [
      "a wildcard",
      () => [get("/files/*path")],
      /"\*path" in \/files\/\*path does not mean the same on every server/,
    ],
    ["a parameter within a segment", () => [get("/:name.json")], /plain text or one :name/],
    ["a parameter that is there twice", () => [get("/:id/:id")], /:id is in .* twice/],
    [
      "text after a parameter that hides it",
      () => [get("/:id"), get("/me")],
      /Fastify would try GET \/me before GET \/:id/,
    ],
    [
      "error middleware",
      () => [
        get(
          "/",
          Use((_a, _b, _c, _d) => {}),
        ),
      ],
      /setErrorHandler/,
    ],
    [
      "async middleware that takes done",
      () => [
        get(
          "/",
          Use(async (_a, _b, _done) => {}),
        ),
      ],
      /async and takes done/,
    ],
  ])("by controllers(): %s", (_, served, message) => {
    expect(() => controllers(served())).toThrow(message);
  });

  test("by register(): a wiring mistake, no request scope, and a second container", async () => {
    @Injectable()
    class Mailer {}
    const needy = route("GET /", [Mailer, "transport"], () => {});
    const ready = (...plugins) => plugins.reduce((each, plugin) => each.register(plugin), fastify()).ready();

    await expect(ready(requestScope(container), controllers([needy]))).rejects.toThrow(
      /Nothing provides "?transport/,
    );
    await expect(ready(controllers([get("/")]))).rejects.toThrow(/await app.register\(requestScope/);
    await expect(ready(requestScope(container), requestScope(new Container()))).rejects.toThrow(
      /two containers/,
    );
  });
});
