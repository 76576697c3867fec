import { Container, Inject, Injectable } from "@tenon/core";
import { disposalLog, SCOPES, service } from "../support/classes.js";
import { expectError, expectRejection } from "../support/expectations.js";
import { gate, idle, repeat, repeatAsync } from "../support/timing.js";

describe.each(["singleton", "request"] as const)("an async %s provider", (scope) => {
  function slow() {
    const result = gate<string>();
    const useFactory = jest.fn(() => result.passed);
    return {
      result,
      useFactory,
      request: new Container().register({ provide: "slow", useFactory, scope }).createScope(),
    };
  }
  const Consumer = service("Consumer", "transient", ["slow"]);

  test("runs once however many wait for it", async () => {
    const { result, useFactory, request } = slow();
    const waiting = repeat(() => request.resolveAsync(Consumer));
    result.open("ready");
    for (const { deps } of await Promise.all(waiting)) expect(deps).toEqual(["ready"]);
    expect(useFactory).toHaveBeenCalledTimes(1);
  });

  test("fails for all who wait, each with its own path, and is then tried afresh", async () => {
    const { result, useFactory, request } = slow();
    const cause = new Error("refused");
    const waiting = [
      expectRejection(request.resolveAsync("slow"), "PROVIDER_FAILED", ["slow"]),
      expectRejection(request.resolveAsync(Consumer), "PROVIDER_FAILED", ["Consumer", "slow"]),
    ];
    result.fail(cause);
    for (const error of await Promise.all(waiting)) expect(error.cause).toBe(cause);
    useFactory.mockResolvedValue("second");
    expect(await request.resolveAsync("slow")).toBe("second");
  });

  test("makes resolve throw until it has finished, and is not started again by that", async () => {
    const { result, useFactory, request } = slow();
    repeat(() => expectError(() => request.resolve(Consumer), "ASYNC_PROVIDER", ["Consumer", "slow"]));
    result.open("ready");
    await idle();
    repeat(() => expect(request.resolve(Consumer).deps).toEqual(["ready"]));
    expect(useFactory).toHaveBeenCalledTimes(1);
  });

  test("leaves no unhandled rejection if it fails after resolve gave up", async () => {
    const { result, useFactory, request } = slow();
    expectError(() => request.resolve("slow"), "ASYNC_PROVIDER");
    result.fail(new Error("unheard"));
    await idle();
    useFactory.mockResolvedValue("second");
    expect(await request.resolveAsync("slow")).toBe("second");
  });

  test("still runs once when the container changes meanwhile", async () => {
    const { result, useFactory, request } = slow();
    const first = request.resolveAsync("slow");
    const second = request.register({ provide: "other", useFactory: () => 1 }).resolveAsync("slow");
    result.open("ready");
    expect([await first, await second, request.resolve("slow")]).toEqual(["ready", "ready", "ready"]);
    expect(useFactory).toHaveBeenCalledTimes(1);
  });
});

test("resolve of an async transient always throws", async () => {
  const container = new Container().register({
    provide: "slow",
    useFactory: async () => 1,
    scope: "transient",
  });
  await repeatAsync(async () => {
    expect(await container.resolveAsync("slow")).toBe(1);
    expectError(() => container.resolve("slow"), "ASYNC_PROVIDER", ["slow"]);
  });
});

test.each(["request", "transient"] as const)("a %s factory may be async only sometimes", async (scope) => {
  let run = 0;
  const Consumer = service("Consumer", scope, ["sometimes"]);
  const container = new Container().register({
    provide: "sometimes",
    useFactory: () => (run > 105 ? Promise.resolve(run) : run),
    scope,
  });
  await repeatAsync(async (now) => {
    run = now;
    expect((await container.createScope().resolveAsync(Consumer)).deps).toEqual([now]);
  });
  expectError(() => container.createScope().resolve(Consumer), "ASYNC_PROVIDER", ["Consumer", "sometimes"]);
});

test("a subclass of Promise with a tag of its own reaches its consumer unchanged, however often", async () => {
  class Query extends Promise<number> {
    override readonly [Symbol.toStringTag] = "Query";
  }
  const container = new Container().register(
    { provide: "query", scope: "transient", useFactory: () => new Query((resolve) => resolve(1)) },
    { provide: "holder", scope: "transient", useFactory: (query) => ({ query }), inject: ["query"] },
  );
  await repeatAsync(async () => expect((await container.resolveAsync("holder")).query).toBeInstanceOf(Query));
});

test("resolveAsync waits for a request's instance whose async dependency has since been overridden", async () => {
  const Session = service("Session", "request", ["store"]);
  const container = new Container().register({ provide: "store", useFactory: async () => "async" });
  const scope = container.createScope();
  const building = scope.resolveAsync(Session);
  container.override({ provide: "store", useValue: "sync" });
  repeat(() => container.createScope().resolve(Session));
  expect(await scope.resolveAsync(Session)).toBe(await building);
});

test("a scope builds afresh what a child of it was building when the child was disposed of", async () => {
  const scope = new Container()
    .register({ provide: "slow", useFactory: async () => 1, scope: "request" })
    .createScope();
  const child = scope.createChild();
  const building = child.resolveAsync("slow");
  void child.dispose();
  await expectRejection(building, "DISPOSED");
  expect(await scope.resolveAsync("slow")).toBe(1);
});

test("independent async dependencies run together", async () => {
  const result = gate();
  const useFactory = jest.fn(() => result.passed);
  const container = new Container().register(...["a", "b", "c"].map((provide) => ({ provide, useFactory })));
  const waiting = container.resolveAsync([service("Top", "singleton", ["a", "b"]), "c"]);
  expect(useFactory).toHaveBeenCalledTimes(3);
  result.open();
  await waiting;
});

test("concurrent requests never see each other's values", async () => {
  const Page = service("Page", "request", ["profile", "user"]);
  const gates = repeat(() => gate());
  const container = new Container().register({
    provide: "profile",
    useFactory: (user) => gates[user].passed.then(() => user),
    inject: ["user"],
    scope: "request",
  });
  const pages = repeat((useValue) => container.createScope({ provide: "user", useValue }).resolveAsync(Page));
  for (const { open } of gates.toReversed()) open();
  (await Promise.all(pages)).forEach(({ deps }, user) => expect(deps).toEqual([user, user]));
});

describe.each(SCOPES)("onInit of a %s", (scope) => {
  test("runs once, after properties are set and before a consumer is built", async () => {
    const steps: string[] = [];
    @Injectable({ scope })
    class Database {
      @Inject("url") url!: string;
      async onInit() {
        steps.push(`connect to ${this.url}`);
        await idle();
        steps.push("connected");
      }
    }
    const container = new Container().register(
      { provide: "url", useValue: "shop" },
      { provide: "consumer", useFactory: () => steps.push("consumer"), inject: [Database], scope },
    );
    await repeatAsync(async (run) => {
      await container.createScope().resolveAsync("consumer");
      expect(steps.splice(0)).toEqual(
        run > 0 && scope === "singleton" ? [] : ["connect to shop", "connected", "consumer"],
      );
    });
  });

  test("needs no resolveAsync if it is synchronous", () => {
    @Injectable({ scope })
    class Cache {
      calls = 0;
      onInit() {
        this.calls++;
      }
    }
    const container = new Container();
    repeat(() => expect(container.createScope().resolve(Cache).calls).toBe(1));
  });

  test("is waited for if it returns a library's own kind of promise, but not its instance", async () => {
    @Injectable({ scope })
    class Database {
      connected = false;
      onInit() {
        return { then: (done) => setImmediate(() => done((this.connected = true))) };
      }
    }
    @Injectable({ scope })
    class Query {
      then = jest.fn();
      onInit() {
        return this;
      }
    }
    const request = new Container().createScope();
    expect((await request.resolveAsync(Database)).connected).toBe(true);
    expect(request.resolve(Query).then).not.toHaveBeenCalled();
  });

  test.each([
    ["throws", () => JSON.parse("{")],
    ["rejects", async () => JSON.parse("{")],
  ])("that %s fails the build, and its instance is not disposed of", async (_, onInit) => {
    const { closed, closable } = disposalLog();
    const Database = closable("Database", scope);
    Object.assign(Database.prototype, { onInit });
    const container = new Container();
    await repeatAsync(() =>
      expectRejection(container.createScope().resolveAsync(Database), "PROVIDER_FAILED", ["Database"]),
    );
    await container.dispose();
    expect(closed).toEqual([]);
  });
});

test("onInit runs only on classes that the container constructs", async () => {
  const onInit = jest.fn();
  const container = new Container().register(
    { provide: "value", useValue: { onInit } },
    { provide: "made", useFactory: () => ({ onInit }) },
  );
  await container.resolveAsync(["value", "made"]);
  expect(onInit).not.toHaveBeenCalled();
});

test("whether a class has lifecycle methods is read from its first instance", () => {
  const onInit = jest.fn();
  let count = 0;
  @Injectable({ scope: "transient" })
  class Changing {
    constructor() {
      if (count++ > 0) Object.assign(this, { onInit });
    }
  }
  const container = new Container();
  repeat(() => container.resolve(Changing));
  expect(onInit).not.toHaveBeenCalled();
});
