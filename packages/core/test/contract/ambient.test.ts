import { Container, inject, Injectable, lazy, optional } from "@tenon/core";
import { current, currentScope, enterScope, runInScope } from "@tenon/core/node";
import { disposalLog, service } from "../support/classes.js";
import { expectError, expectRejection, reasonOf } from "../support/expectations.js";
import { gate, idle, repeat } from "../support/timing.js";

const user = (useValue: unknown) => [{ provide: "user", useValue }];
const withUser = () => new Container().register({ provide: "user", fromScope: true });

describe("runInScope", () => {
  test("opens a scope, makes it the current one, gives the result and disposes of it", async () => {
    const { closed, closable } = disposalLog();
    const result = await runInScope(withUser(), user(1), async (scope) => {
      scope.resolve(closable("Session", "request"));
      await idle();
      return [currentScope() === scope, scope.resolve("user"), [...closed]];
    });
    expect([result, closed, currentScope()]).toEqual([[true, 1, []], ["Session"], undefined]);
  });

  test.each([new Error("mine"), undefined])(
    "disposes of the scope and passes on a throw of %p",
    async (thrown) => {
      const { closed, closable } = disposalLog();
      const run = runInScope(new Container(), [], (scope) => {
        scope.resolve(closable("Session", "request"));
        throw thrown;
      });
      expect(await reasonOf(run)).toBe(thrown);
      expect(closed).toEqual(["Session"]);
    },
  );

  test("loses neither error when the action and the disposal both fail", async () => {
    const [first, second] = [new Error("action"), new Error("disposer")];
    const providers = [{ provide: "a", useValue: 1, dispose: () => Promise.reject(second) }];
    const { errors } = await reasonOf(runInScope(new Container(), providers, () => Promise.reject(first)));
    expect(errors).toEqual([first, expect.objectContaining({ errors: [second] })]);
  });

  test("leaves the caller's list as it was, so that it can be used again", async () => {
    const providers = user(1);
    await runInScope(withUser(), providers, () => {});
    expect(providers).toEqual(user(1));
  });
});

describe("current", () => {
  const Audit = service("Audit", "singleton", [current("user")]);

  test("lets a singleton read the request that is running, among many at once", async () => {
    const container = withUser().register(Audit);
    await container.init();
    const [read] = container.resolve(Audit).deps;
    const gates = repeat(() => gate());
    const results = repeat((run) => runInScope(container, user(run), () => gates[run].passed.then(read)));
    for (const { open } of gates.toReversed()) open();
    expect(await Promise.all(results)).toEqual(repeat((run) => run));
  });

  test("follows nested scopes in and out", async () => {
    const container = withUser();
    const read = container.resolve(current("user"));
    expect(
      await runInScope(container, user(1), async () => [await runInScope(container, user(2), read), read()]),
    ).toEqual([2, 1]);
  });

  test("works through inject() and with other words", async () => {
    const container = new Container().register({
      provide: "read",
      useFactory: () => inject(current(optional("user"))),
    });
    const read = container.resolve("read");
    expect([await runInScope(container, user(1), read), await runInScope(container, [], read)]).toEqual([
      1,
      undefined,
    ]);
  });

  test("of an optional gives undefined where no request is running", async () => {
    const container = withUser();
    const read = container.resolve(current(optional("user")));
    const [late] = await runInScope(container, user(1), () => [idle().then(read)]);
    expect([read(), await late]).toEqual([undefined, undefined]);
  });

  test("throws outside a request, and in a request of another container", async () => {
    const read = withUser().resolve(current("user"));
    expectError(read, "NO_REQUEST_SCOPE", ["user"]);
    await expectRejection(runInScope(withUser(), user(1), read), "NO_REQUEST_SCOPE");
  });

  test("of what nothing provides is found by validate()", () => {
    expect(new Container().register(Audit).validate()).toMatchObject([
      { code: "MISSING_PROVIDER", path: ["Audit", "user"] },
    ]);
  });

  test("throws DISPOSED for a callback that outlives its request", async () => {
    const container = withUser();
    const later = gate();
    const read = container.resolve(current("user"));
    const [late] = await runInScope(container, user(1), () => [later.passed.then(read)]);
    later.open();
    await expectRejection(late, "DISPOSED");
  });

  test("never shows the disposers of a nested request the outer one", async () => {
    let seen;
    const providers = [{ provide: "a", useValue: 1, dispose: () => (seen = currentScope()) }];
    const container = new Container();
    await runInScope(container, [], async (outer) => {
      await runInScope(container, providers, () => {});
      expect(seen).not.toBe(outer);
    });
  });
});

test("enterScope brings back a scope for a callback that has lost it", () => {
  const container = withUser();
  const read = container.resolve(current("user"));
  expect(enterScope(container.createScope(...user(1)), read)).toBe(1);
  expect(currentScope()).toBeUndefined();
});

describe("a singleton that is first built during a request", () => {
  test("is built outside that request, as are its transients, onInit and timers", async () => {
    const seen = [];
    const look = () => seen.push(currentScope());
    @Injectable({ deps: ["slow", "helper"] })
    class Cache {
      constructor() {
        look();
        setImmediate(look);
      }
      async onInit() {
        await idle();
        look();
      }
    }
    const container = new Container().register(
      { provide: "slow", useFactory: () => idle().then(look) },
      { provide: "helper", useFactory: look, scope: "transient" },
    );
    await runInScope(container, [], async (scope) => {
      await scope.resolveAsync(Cache);
      expect(currentScope()).toBe(scope);
    });
    expect(seen).toStrictEqual(Array(5).fill(undefined));
  });

  test("cannot capture the request by calling current() in its constructor", async () => {
    const container = withUser().register({
      provide: "cache",
      useFactory: (read) => read(),
      inject: [current("user")],
    });
    const { message } = await reasonOf(runInScope(container, user(1), (scope) => scope.resolve("cache")));
    expect(message).toContain("NO_REQUEST_SCOPE");
  });

  test("cannot capture it through a lazy transient either", async () => {
    const container = withUser().register({
      provide: "helper",
      useFactory: (read) => read(),
      inject: [current("user")],
      scope: "transient",
    });
    const [get] = container.resolve(service("Cache", "singleton", [lazy("helper")])).deps;
    expect(await reasonOf(runInScope(container, user(1), get))).toMatchObject({
      message: expect.stringContaining("NO_REQUEST_SCOPE"),
    });
  });

  test("leaves the request's own instances inside the request", async () => {
    const container = new Container().register(
      { provide: "slow", useFactory: async () => 1 },
      { provide: "scope", useFactory: () => [currentScope()], inject: ["slow"], scope: "request" },
    );
    await Promise.all(
      repeat(() =>
        runInScope(container, [], async (scope) =>
          expect((await scope.resolveAsync("scope"))[0]).toBe(scope),
        ),
      ),
    );
  });
});

describe("disposal of the container", () => {
  afterEach(() => jest.useRealTimers());

  function slowRequest(opener = (root: Container) => root) {
    const { closed, closable } = disposalLog();
    const Session = closable("Session", "request", [closable("Pool")]);
    const container = new Container();
    const finish = gate();
    const request = runInScope(opener(container), [], async (scope) => {
      scope.resolve(Session);
      await finish.passed;
      await runInScope(scope, [], (inner) => inner.resolve(service("Late")));
      return "answered";
    });
    return { closed, container, finish, request };
  }

  test.each([
    ["its own", (root) => root],
    ["a child's", (root) => root.createChild()],
  ])("refuses new requests and waits for %s running one", async (_, opener) => {
    const { closed, container, finish, request } = slowRequest(opener);
    const ended = container.dispose();
    expectError(() => container.createScope(), "DISPOSED");
    await expectRejection(
      runInScope(container, [], () => {}),
      "DISPOSED",
    );
    await idle();
    expect(closed).toEqual([]);
    finish.open();
    expect(await request).toBe("answered");
    await ended;
    expect(closed).toEqual(["Session", "Pool"]);
  });

  test.each([
    [undefined, 10_000],
    [{ timeout: 50 }, 50],
  ])("given %p, stops waiting after %i ms", async (options, timeout) => {
    jest.useFakeTimers();
    const { closed, container, finish, request } = slowRequest();
    const ended = container.dispose(options);
    await jest.advanceTimersByTimeAsync(timeout - 1);
    expect(closed).toEqual([]);
    await jest.advanceTimersByTimeAsync(1);
    await ended;
    finish.open();
    await expectRejection(request, "DISPOSED");
    expect(closed).toEqual(["Session", "Pool"]);
  });

  test("may wait without limit, and leaves no timer behind", async () => {
    jest.useFakeTimers();
    const { closed, container, finish } = slowRequest();
    const ended = container.dispose({ timeout: Infinity });
    await jest.advanceTimersByTimeAsync(86_400_000);
    expect(closed).toEqual([]);
    finish.open();
    await ended;
    expect(jest.getTimerCount()).toBe(0);
  });

  test("waits for a nested request that outlives the one that began it", async () => {
    const { closed, closable } = disposalLog();
    const container = new Container();
    const finish = gate();
    container.resolve(closable("Pool"));
    const [inner] = await runInScope(container, [], () => [runInScope(container, [], () => finish.passed)]);
    const ended = container.dispose();
    await idle();
    expect(closed).toEqual([]);
    finish.open();
    await Promise.all([inner, ended]);
    expect(closed).toEqual(["Pool"]);
  });
});
