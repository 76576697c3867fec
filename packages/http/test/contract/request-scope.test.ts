import { Container, SHUTDOWN_SIGNAL, token } from "@tenon/core";
import { beginShutdown } from "@tenon/core/extension";
import { current, currentScope } from "@tenon/core/node";
import { ABORT_SIGNAL, REQUEST, RESPONSE } from "@tenon/http";
import { latch, turns, until, withSessions } from "../support/http.js";
import { route, SERVERS } from "../support/servers.js";

const USER = token<string>("USER");
const withUser = () => new Container().register({ provide: USER, fromScope: true });
const as = (user) => ({ headers: { user } });
const raise = (thrown) => {
  throw thrown;
};

describe.each(SERVERS)("the request scope on $name", ({ start, header, setHeader, setStatus, refuse }) => {
  const userFromHeader = (request) => [{ provide: USER, useValue: header(request, "user") }];
  let container, Session, sessions;
  beforeEach(() => ({ container, Session, sessions } = withSessions()));
  const disposals = async () => (await turns(), sessions.map((session) => session.disposals));

  test("each request has its own instances, and each is disposed of once", async () => {
    const { send } = await start([route("GET /", [Session, current(Session)], (a, b) => [a.id, b().id])], {
      container,
    });
    expect([(await send("GET /")).body, (await send("GET /")).body]).toEqual([
      [1, 1],
      [2, 2],
    ]);
    expect(await disposals()).toEqual([1, 1]);
  });

  test("REQUEST and RESPONSE are the server's own objects, and need no declaration", async () => {
    const echo = route(
      "GET /",
      [REQUEST, RESPONSE],
      (request, response) => void setHeader(response, "echo", header(request, "user")),
    );
    expect((await (await start([echo])).send("GET /", as("ann"))).headers.echo).toBe("ann");
  });

  test("concurrent requests keep their own values from async providers", async () => {
    const first = latch();
    const providers = async (request) => (
      await (header(request, "user") === "ann" && first),
      userFromHeader(request)
    );
    const whoAmI = route("GET /", [USER, current(USER)], (user, ambient) => [user, ambient()]);
    const { send } = await start([whoAmI], { container: withUser(), scope: { providers } });

    const slow = send("GET /", as("ann"));
    expect((await send("GET /", as("bob"))).body).toEqual(["bob", "bob"]);
    first.open();
    expect((await slow).body).toEqual(["ann", "ann"]);
  });

  test.each([
    ["gives what responding gave", (...args) => refuse(401, args)],
    ["does so later", async (...args) => (await turns(), refuse(401, args))],
    [
      "sets the status and responds in a later turn",
      (...args) => {
        setStatus(args.at(-1), 401);
        setImmediate(() => refuse(401, args));
        return [];
      },
    ],
  ])("no route runs when providers refuses, and %s", async (_, providers) => {
    const handler = jest.fn();
    const { statusOf, errors } = await start([route("GET /", [], handler)], { scope: { providers } });
    expect(await statusOf("GET /")).toBe(401);
    await turns();
    expect([handler.mock.calls, errors]).toEqual([[], []]);
  });

  test.each([
    ["throws", () => raise(Object.assign(new Error("no tenant"), { status: 404 })), 404, /no tenant/],
    ["rejects with undefined", () => Promise.reject(undefined), 500, /failed with undefined/],
    ["returns nothing", () => {}, 500, /Return an array/],
    ["gives a malformed provider", () => [{ provide: USER }], 500, /INVALID_PROVIDER/],
  ])("when providers %s, no route runs and the scope is disposed of", async (_, failing, status, message) => {
    const handler = jest.fn();
    const providers = () => currentScope().resolve(Session) && failing();
    const { statusOf, errors } = await start([route("GET /", [], handler)], {
      container,
      scope: { providers },
    });

    expect([await statusOf("GET /"), await disposals()]).toEqual([status, [1]]);
    expect(errors.map((error) => error.message)).toEqual([expect.stringMatching(message)]);
    expect(handler).not.toHaveBeenCalled();
  });

  test("with ambient off there is a scope, but no current one", async () => {
    const whoAmI = route("GET /", [USER], (user) => [user, currentScope() ?? null]);
    const { send } = await start([whoAmI], {
      container: withUser(),
      scope: { ambient: false, providers: userFromHeader },
    });
    expect((await send("GET /", as("ann"))).body).toEqual(["ann", null]);
  });

  test("mounted several times, it opens one scope, asks each providers once, and the last has its way", async () => {
    const providers = jest.fn((request) => currentScope().resolve(Session) && userFromHeader(request));
    const later = () => [{ provide: USER, useValue: "bob" }];
    container.register({ provide: USER, fromScope: true });
    const { send } = await start([route("GET /", [Session, USER], ({ id }, user) => [id, user])], {
      container,
      scopes: [{ providers }, { providers }, {}, { providers: later }],
    });
    expect((await send("GET /", as("ann"))).body).toEqual([1, "bob"]);
    expect([providers.mock.calls.length, await disposals()]).toEqual([1, [1]]);
  });

  describe("parent", () => {
    const database = route("GET /", ["database", ABORT_SIGNAL], (name, signal) => [name, signal.aborted]);
    function tenants(...names) {
      container.register({ provide: "database", fromScope: true });
      return new Map(
        names.map((name) => [
          name,
          container.createChild({ provide: "database", useFactory: () => `${name}.db` }),
        ]),
      );
    }

    test.each([
      ["at once", (value) => value],
      ["later", (value) => turns().then(() => value)],
    ])("picks the container in which the scope opens, %s", async (_, deliver) => {
      const all = tenants("ann", "bob");
      const parent = (request) => deliver(all.get(header(request, "user")));
      const { send, statusOf, errors } = await start([database], { container, scope: { parent } });

      const responses = await Promise.all(["ann", "bob", "ann"].map((user) => send("GET /", as(user))));
      expect(responses.map(({ body }) => body[0])).toEqual(["ann.db", "bob.db", "ann.db"]);
      expect(await statusOf("GET /", as("nobody"))).toBe(500);
      expect(errors[0].message).toMatch(/parent option of requestScope\(\) gave undefined/);
      await all.get("ann").dispose();
      expect([await statusOf("GET /", as("ann")), await statusOf("GET /", as("bob"))]).toEqual([503, 200]);
    });

    test("keeps the status of its error, and is refused on a second mount", async () => {
      const all = tenants("ann");
      const unknown = {
        parent: async () => raise(Object.assign(new Error("No such tenant"), { status: 404 })),
      };
      expect(await (await start([database], { container, scope: unknown })).statusOf("GET /")).toBe(404);

      const { statusOf, errors } = await start([database], {
        container,
        scopes: [{}, { parent: () => all.get("ann") }],
      });
      expect([await statusOf("GET /"), errors[0].message]).toEqual([
        500,
        expect.stringMatching(/Give the option to the first/),
      ]);
    });
  });

  describe("a disposer that fails", () => {
    const failure = new Error("cannot close");
    async function request(options) {
      const providers = () => [{ provide: "file", useValue: 1, dispose: () => Promise.reject(failure) }];
      const { statusOf } = await start([route("GET /", [], () => 1)], { scope: { providers, ...options } });
      expect(await statusOf("GET /", as("ann"))).toBe(200);
      await turns();
    }

    test("is reported to onDisposeError with its request", async () => {
      const heard = [];
      await request({ onDisposeError: (error, given) => heard.push([error.errors, header(given, "user")]) });
      expect(heard).toEqual([[[failure], "ann"]]);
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

  describe.each([
    ["a throw", raise],
    ["a rejection", (thrown) => turns().then(() => raise(thrown))],
  ])("%s", (_, fail) => {
    test.each([[new Error("boom")], [undefined], [0], ["text"]])(
      "of %p reaches the error handler once, with the scope open",
      async (thrown) => {
        const seen = [];
        const onError = (error, scope) =>
          seen.push([error === thrown || error.cause === thrown, scope.resolve(Session).disposals]);
        const { statusOf } = await start([route("GET /", [Session], () => fail(thrown))], {
          container,
          onError,
        });
        expect([await statusOf("GET /"), await disposals(), seen]).toEqual([500, [1], [[true, 0]]]);
      },
    );

    test.each([["status"], ["statusCode"]])("of a provider's error with %s 401 gives 401", async (key) => {
      const refusal = Object.assign(new Error("Sign in"), { [key]: 401 });
      container.register(
        { provide: "user", useFactory: () => fail(refusal), scope: "request" },
        { provide: "cart", useFactory: (user) => user, inject: ["user"], scope: "request" },
      );
      const { statusOf, errors } = await start([route("GET /", ["cart"], () => "reached")], { container });
      expect(await statusOf("GET /")).toBe(401);
      expect(errors[0]).toBe(refusal);
    });
  });

  test("a result that JSON cannot hold is an error", async () => {
    const { statusOf, errors } = await start([route("GET /", [], async () => ({ total: 1n }))]);
    expect([await statusOf("GET /"), errors[0].message]).toEqual([500, expect.stringMatching(/BigInt/)]);
  });

  test("in production a wiring error gives 500, with the graph in the error's stack alone", async () => {
    const environment = jest.replaceProperty(process.env, "NODE_ENV", "production");
    const log = jest.spyOn(console, "error").mockImplementation(() => {});
    const { send, errors } = await start([
      route("GET /", [], () => currentScope().resolve("PaymentGateway")),
    ]);
    const { status, body } = await send("GET /");
    await turns();
    environment.restore();
    log.mockRestore();

    expect([status, errors[0].code]).toEqual([500, "MISSING_PROVIDER"]);
    expect(JSON.stringify([body, errors[0], errors[0].message])).not.toContain("PaymentGateway");
    expect(errors[0].stack).toContain("Nothing provides PaymentGateway");
  });

  describe("the ambient scope", () => {
    test("is each request's own in handlers and disposers when requests are pipelined", async () => {
      const [closed, first] = [[], latch()];
      const providers = (request) => {
        const scope = currentScope();
        return [
          {
            provide: USER,
            useValue: header(request, "user"),
            dispose: (user) => closed.push([user, currentScope() === scope]),
          },
        ];
      };
      const served = [
        route("GET /1", [current(USER)], (user) => first.then(user)),
        route("GET /2", [current(USER)], (user) => (first.open(), user())),
      ];
      const socket = (await start(served, { container: withUser(), scope: { providers } })).connect();

      socket.write(
        "GET /1 HTTP/1.1\r\nHost: a\r\nUser: ann\r\n\r\nGET /2 HTTP/1.1\r\nHost: a\r\nUser: bob\r\nConnection: close\r\n\r\n",
      );
      expect((await socket.toArray()).join("").match(/"(ann|bob)"/g)).toEqual(['"ann"', '"bob"']);
      await until(() => closed.length === 2);
      expect(closed.sort()).toEqual([
        ["ann", true],
        ["bob", true],
      ]);
    });

    test("is right after a large body, on one keep-alive socket", async () => {
      const same = route(
        "POST /",
        [Session, current(Session)],
        (session, ambient) => session === ambient() && session.id,
      );
      const { send } = await start([same], { container, maxSockets: 1 });
      const responses = await Promise.all(
        [1, 2, 3].map(() => send("POST /", { json: ["x".repeat(90_000)] })),
      );
      expect(responses.map(({ body }) => body)).toEqual([1, 2, 3]);
    });

    test("is hidden from a singleton that is first built during a request", async () => {
      container.register({ provide: "sawScope", useFactory: () => !!currentScope() });
      const { send } = await start([route("GET /", ["sawScope"], (sawScope) => sawScope)], { container });
      expect((await send("GET /")).body).toBe(false);
    });

    test("is disposed of for work that outlives its request", async () => {
      const later = latch();
      let outcome;
      const { send } = await start(
        [route("GET /", [current(Session)], (session) => void (outcome = later.then(session)))],
        { container },
      );
      await send("GET /");
      await turns();
      later.open();
      await expect(outcome).rejects.toMatchObject({ code: "DISPOSED" });
    });
  });

  describe("disposal of the container", () => {
    test("refuses new requests from SHUTDOWN_SIGNAL on, while scopes can still open", async () => {
      const { statusOf } = await start([route("GET /", [], () => 1)], { container });
      beginShutdown(container);
      expect(await statusOf("GET /")).toBe(503);
      await container.createScope().dispose();
    });

    test("waits for a slow request with its database open, and refuses new ones with 503", async () => {
      const [started, finish] = [latch(), latch()];
      const database = { open: true };
      container.register({
        provide: "database",
        useFactory: () => database,
        dispose: () => (database.open = false),
      });
      const slowRoute = route(
        "GET /",
        ["database"],
        (given) => (started.open(), finish.then(() => given.open)),
      );
      const { send, statusOf } = await start([slowRoute], { container });

      const slow = send("GET /");
      await started;
      const disposal = container.dispose();
      expect(await statusOf("GET /")).toBe(503);
      finish.open();
      expect(await slow).toMatchObject({ status: 200, body: true });
      await disposal;
      expect(database.open).toBe(false);
    });

    test("stops waiting at its timeout, and still closes the request's instances once", async () => {
      const finish = latch();
      const response = (await start([route("GET /", [Session], () => finish)], { container })).send("GET /");
      await until(() => sessions.length > 0);

      await container.dispose({ timeout: 0 });
      expect(sessions[0].disposals).toBe(1);
      finish.open("late");
      expect([(await response).body, await disposals()]).toEqual(["late", [1]]);
    });

    test("ends an event stream that listens to SHUTDOWN_SIGNAL, and so need not wait", async () => {
      const opened = latch();
      async function* events(_session, signal) {
        yield "data: hello\n\n";
        await new Promise((resolve) => opened.open(signal.addEventListener("abort", resolve)));
        yield "data: goodbye\n\n";
      }
      const response = (
        await start([route("GET /", [Session, SHUTDOWN_SIGNAL], events)], { container })
      ).send("GET /");
      await opened;
      await container.dispose({ timeout: 600_000 });
      expect([(await response).body, await disposals()]).toEqual(["data: hello\n\ndata: goodbye\n\n", [1]]);
    });
  });
});
