import { Container, Inject, Injectable, token } from "@tenon/core";
import { current, currentScope } from "@tenon/core/node";
import { handle, REQUEST, requestScope, RESPONSE } from "@tenon/express";
import { collectErrors, latch, serve, STACKS, turns, until, withSessions } from "./support/http.js";

const USER = token<string>("USER");
const withUser = () => new Container().register({ provide: USER, fromScope: true });
const userFromHeader = (req) => [{ provide: USER, useValue: req.get("user") }];

describe.each(STACKS)("requestScope on Express $version", ({ express }) => {
  test("each request has its own instances, shared by its handlers and disposed of once", async () => {
    const { container, Session, sessions } = withSessions();
    const app = express().use(requestScope(container));
    app.get(
      "/",
      handle([Session], (session, req) => [session.id, req.scope.resolve(Session).id]),
    );
    const { send } = await serve(app);

    expect([(await send("GET /")).body, (await send("GET /")).body]).toEqual([
      [1, 1],
      [2, 2],
    ]);
    await turns();
    expect(sessions.map(({ disposals }) => disposals)).toEqual([1, 1]);
  });

  test.each([
    ["an empty list", (_req, res) => (res.sendStatus(401), [])],
    ["the response, later", async (_req, res) => res.sendStatus(401)],
  ])("no route runs after providers has responded and given %s", async (_, providers) => {
    const route = jest.fn();
    const app = express().use(requestScope(new Container(), { providers }), route);
    const errors = collectErrors(app);

    expect((await (await serve(app)).send("GET /")).status).toBe(401);
    await turns();
    expect([route.mock.calls.length, errors]).toEqual([0, []]);
  });

  test("REQUEST and RESPONSE need no declaration", async () => {
    @Injectable({ scope: "request" })
    class Pair {
      constructor(
        @Inject(REQUEST) readonly req,
        @Inject(RESPONSE) readonly res,
      ) {}
    }
    const container = new Container().register(Pair);
    await container.init();
    const app = express().use(requestScope(container));
    app.get(
      "/",
      handle([Pair], (pair, req, res) => [pair.req === req, pair.res === res]),
    );

    expect((await (await serve(app)).send("GET /")).body).toEqual([true, true]);
  });

  test("async providers may use the scope, and concurrent requests keep their own values", async () => {
    const first = latch();
    const providers = async (req) => {
      const user = req.scope.resolve(REQUEST).get("user");
      await (user === "user-1" ? first : undefined);
      return [{ provide: USER, useValue: user }];
    };
    const app = express().use(requestScope(withUser(), { providers }));
    app.get(
      "/",
      handle([USER, current(USER)], (user, ambient) => [user, ambient()]),
    );
    const { send } = await serve(app);

    const slow = send("GET /", { headers: { user: "user-1" } });
    expect((await send("GET /", { headers: { user: "user-2" } })).body).toEqual(["user-2", "user-2"]);
    first.open();
    expect((await slow).body).toEqual(["user-1", "user-1"]);
  });

  test.each([
    [
      "throws",
      () => {
        throw Object.assign(new Error("no tenant"), { status: 404 });
      },
      404,
      /no tenant/,
    ],
    ["rejects with undefined", () => Promise.reject(undefined), 500, /failed with undefined/],
    ["returns nothing", () => {}, 500, /Return an array/],
    ["gives a malformed provider", () => [{ provide: USER }], 500, /INVALID_PROVIDER/],
  ])("when providers %s, no route runs and the scope is disposed of", async (_, failing, status, message) => {
    const { container, Session, sessions } = withSessions();
    const route = jest.fn();
    const providers = (req) => req.scope.resolve(Session) && failing();
    const app = express().use(requestScope(container, { providers }), route);
    const errors = collectErrors(app);

    expect((await (await serve(app)).send("GET /")).status).toBe(status);
    await turns();
    expect(errors.map((error) => error.message)).toEqual([expect.stringMatching(message)]);
    expect(route).not.toHaveBeenCalled();
    expect(sessions[0].disposals).toBe(1);
  });

  test("with ambient off there is a scope on req, but no current one", async () => {
    const app = express().use(requestScope(withUser(), { ambient: false, providers: userFromHeader }));
    app.get(
      "/",
      handle([USER], (user) => [user, currentScope() ?? null]),
    );
    const { send } = await serve(app);

    expect((await send("GET /", { headers: { user: "user-1" } })).body).toEqual(["user-1", null]);
  });

  describe("mounted twice", () => {
    test("it opens one scope and asks the same providers once", async () => {
      const { container, Session, sessions } = withSessions();
      const providers = jest.fn(userFromHeader);
      const middleware = requestScope(container, { providers });
      const app = express().use(
        middleware,
        handle([Session], (_session, _req, _res, next) => next()),
      );
      app.use(middleware, express.Router().use(requestScope(container, { providers })));
      app.get(
        "/",
        handle([Session], ({ id }) => id),
      );

      expect((await (await serve(app)).send("GET /")).body).toBe(1);
      await turns();
      expect(providers).toHaveBeenCalledTimes(1);
      expect(sessions.map(({ disposals }) => disposals)).toEqual([1]);
    });

    test("the second mount's providers join the scope, and replace the first's", async () => {
      const container = withUser();
      const later = () => [
        { provide: USER, useValue: "user-2" },
        { provide: "role", useValue: "admin" },
      ];
      const app = express().use(requestScope(container, { providers: userFromHeader }));
      app.use("/admin", requestScope(container, { providers: later }));
      app.get(
        "/admin",
        handle([USER, "role"], (user, role) => [user, role]),
      );
      app.get(
        "/",
        handle([USER], (user) => user),
      );
      const { send } = await serve(app);

      const headers = { user: "user-1" };
      expect((await send("GET /admin", { headers })).body).toEqual(["user-2", "admin"]);
      expect((await send("GET /", { headers })).body).toBe("user-1");
    });

    test("two containers are refused: at mount on an application, at the request on a router", async () => {
      const app = express().use(requestScope(new Container()));
      expect(() => app.use("/other", requestScope(new Container()))).toThrow(/two containers/);

      app.use(express.Router().use(requestScope(new Container())));
      const errors = collectErrors(app);
      expect((await (await serve(app)).send("GET /")).status).toBe(500);
      expect(errors[0].message).toMatch(/two containers/);
    });
  });

  describe("a disposer that fails", () => {
    const failure = new Error("cannot close");
    async function request(options) {
      const providers = () => [{ provide: "file", useValue: 1, dispose: () => Promise.reject(failure) }];
      const app = express().use(requestScope(new Container(), { providers, ...options }));
      app.get("/file", (_req, res) => res.end());
      expect((await (await serve(app)).send("GET /file")).status).toBe(200);
      await turns();
    }

    test("is reported to onDisposeError with its request", async () => {
      const heard = [];
      await request({ onDisposeError: (error, req) => heard.push([error.errors, req.url]) });
      expect(heard).toEqual([[[failure], "/file"]]);
    });

    test.each([
      ["without onDisposeError", {}, /cannot close/],
      ["when onDisposeError fails too", { onDisposeError: () => Promise.reject(failure) }, /so did/],
    ])("is logged %s", async (_, options, message) => {
      const log = jest.spyOn(console, "error").mockImplementation(() => {});
      await request(options);
      const logged = log.mock.calls.map(([error]) => error.message);
      log.mockRestore();
      expect(logged).toEqual([expect.stringMatching(message)]);
    });
  });

  test("disposal waits for a slow request with its database open, and refuses new ones with 503", async () => {
    const [started, finish] = [latch(), latch()];
    @Injectable()
    class Database {
      open = true;
      onDispose() {
        this.open = false;
      }
    }
    const container = new Container();
    const database = container.resolve(Database);
    const app = express().use(requestScope(container));
    app.get("/", async (req, res) => {
      started.open();
      await finish;
      res.json(req.scope.resolve(Database).open);
    });
    const { send } = await serve(app);

    const slow = send("GET /");
    await started;
    const disposal = container.dispose();
    expect(await send("GET /")).toMatchObject({ status: 503, headers: { connection: "close" } });
    finish.open();
    expect(await slow).toMatchObject({ status: 200, body: true });
    await disposal;
    expect(database.open).toBe(false);
  });

  test("disposal stops waiting at its timeout, and still closes the request's instances once", async () => {
    const { container, Session, sessions } = withSessions();
    const finish = latch();
    const app = express().use(requestScope(container));
    app.get(
      "/",
      handle([Session], () => finish),
    );
    const response = (await serve(app)).send("GET /");
    await until(() => sessions.length > 0);

    await container.dispose({ timeout: 0 });
    expect(sessions[0].disposals).toBe(1);
    finish.open("late");
    expect((await response).body).toBe("late");
    await turns();
    expect(sessions[0].disposals).toBe(1);
  });
});

test.each([
  [[undefined], /needs a Container or an application, but was given undefined/],
  [[Promise.resolve()], /Await it first/],
  [[new Container(), { provider: () => [] }], /no option "provider". Use only providers/],
  [[new Container(), { providers: [] }], /"providers" of requestScope\(\) must be of type function/],
])("requestScope refuses bad arguments (%#)", (args, message) => {
  expect(() => requestScope(...args)).toThrow(message);
});
