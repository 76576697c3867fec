import { Container, factory, forwardRef, inject, Injectable, lazy } from "@tenon/core";
import { disposalLog, SCOPES, service } from "../support/classes.js";
import { expectError, expectRejection, reasonOf } from "../support/expectations.js";
import { gate, idle, repeat, repeatAsync } from "../support/timing.js";

let closed: string[];
let closable: ReturnType<typeof disposalLog>["closable"];
beforeEach(() => void ({ closed, closable } = disposalLog()));

describe("which disposer runs", () => {
  const ORDER = ["provider", Symbol.asyncDispose, Symbol.dispose, "onDispose"];

  test.each([0, 1, 2, 3])("only the first that exists: number %i", async (first) => {
    const calls = [];
    class Resource {}
    for (const key of ORDER.slice(Math.max(first, 1))) {
      Resource.prototype[key] = function () {
        calls.push([key, this]);
      };
    }
    const dispose = first === 0 ? (instance) => calls.push(["provider", instance]) : undefined;
    const container = new Container().register(
      { provide: "class", useClass: Resource, dispose, scope: "request" },
      { provide: "factory", useFactory: () => new Resource(), dispose, scope: "request" },
    );
    await repeatAsync(async () => {
      const scope = container.createScope();
      const instances = scope.resolve(["class", "factory"]);
      await scope.dispose();
      expect(calls.splice(0).map(([key, instance]) => [key, instances.indexOf(instance)])).toEqual([
        [ORDER[first], 1],
        [ORDER[first], 0],
      ]);
    });
  });

  test("a value is disposed of only if dispose is given, and then even if it was never used", async () => {
    const dispose = jest.fn();
    const container = new Container().register(
      { provide: "borrowed", useValue: new (closable("Borrowed"))() },
      { provide: "owned", useValue: 0, dispose },
    );
    container.resolve("borrowed");
    await container.createScope({ provide: "given", useValue: 1, dispose }).dispose();
    await container.dispose();
    expect([closed, dispose.mock.calls]).toEqual([[], [[1], [0]]]);
  });

  test("nothing is built in order to be disposed of", async () => {
    await new Container().register(closable("Unused")).dispose();
    expect(closed).toEqual([]);
  });
});

describe("each disposer runs once", () => {
  test.each([
    ["an alias", (Pool) => ({ useExisting: Pool })],
    ["a factory that returns its dependency", (Pool) => ({ useFactory: (pool) => pool, inject: [Pool] })],
    ["an async factory that does", (Pool) => ({ useFactory: async (pool) => pool, inject: [Pool] })],
    ["a factory that returns what it injects", (Pool) => ({ useFactory: () => inject(Pool) })],
    ["a request's factory that does", (Pool) => ({ useFactory: () => inject(Pool), scope: "request" })],
  ])("through %s", async (_, how) => {
    const container = new Container().register({ provide: "same", ...how(closable("Pool")) });
    await repeatAsync(async () => {
      await using scope = container.createScope();
      await scope.resolveAsync("same");
    });
    expect(closed).toEqual([]);
    await container.dispose();
    expect(closed).toEqual(["Pool"]);
  });

  test.each([
    ["itself", (inner) => inner],
    ["a Proxy of it", (inner) => new Proxy(inner, {})],
    ["a Proxy of it once it is frozen", (inner) => new Proxy(Object.freeze(inner), {})],
    ["an object that inherits from it", (inner) => Object.create(inner)],
    ["a plain copy with its disposer", (inner) => ({ ...inner, onDispose: inner.onDispose })],
  ])("when a wrapper gives %s", async (_, wrapper) => {
    const Pool = closable("Pool");
    const container = new Container().wrap(Pool, wrapper);
    container.resolve(Pool);
    await container.dispose();
    expect(closed).toEqual(["Pool"]);
  });

  test("when a wrapper gives a new instance of the same class, which is closed first", async () => {
    @Injectable({ deps: [] })
    class Pool {
      constructor(readonly name = "inner") {}
      onDispose() {
        closed.push(this.name);
      }
    }
    let keys;
    const container = new Container().wrap(
      Pool,
      (inner) => ((keys = () => Reflect.ownKeys(inner)), new Pool("outer")),
    );
    container.resolve(Pool);
    await container.dispose();
    expect(closed).toEqual(["outer", "inner"]);
    expect(keys()).toEqual(["name"]);
  });

  test("a value that a factory passes on through inject() stays the user's", async () => {
    const container = new Container().register(
      { provide: "pool", useValue: new (closable("Pool"))() },
      { provide: "same", useFactory: () => inject("pool"), scope: "request" },
    );
    const scope = container.createScope();
    scope.resolve("same");
    await scope.dispose();
    expect(closed).toEqual([]);
  });

  test("a factory that returns inject(Container) does not make the disposal wait for itself", async () => {
    const container = new Container().register({ provide: "self", useFactory: () => inject(Container) });
    container.resolve("self");
    expect(await Promise.race([container.dispose().then(() => "ended"), idle()])).toBe("ended");
  });

  test("when dispose is called twice or concurrently, and every call waits for the end", async () => {
    const finished = gate();
    const dispose = jest.fn(() => finished.passed);
    const container = new Container().register({
      provide: "slow",
      useFactory: () => 1,
      dispose,
      scope: "request",
    });
    const scope = container.createScope();
    scope.resolve("slow");
    const ended = jest.fn();
    const calls = [
      scope.dispose(),
      scope.dispose(),
      container.dispose(),
      container[Symbol.asyncDispose](),
    ].map((each) => each.then(ended));
    await idle();
    expect(ended).not.toHaveBeenCalled();
    finished.open();
    await Promise.all([...calls, scope.dispose()]);
    expect(dispose).toHaveBeenCalledTimes(1);
  });
});

describe("order", () => {
  test("scopes and children close first, then consumers before dependencies", async () => {
    const Pool = closable("Pool");
    const [Orders, Plugin] = [
      closable("Orders", "singleton", [Pool]),
      closable("Plugin", "singleton", [Pool]),
    ];
    const container = new Container();
    container
      .createChild(Plugin)
      .createScope()
      .resolve(closable("Session", "request", [Plugin]));
    container.resolve(Orders);
    await container.dispose();
    expect(closed).toEqual(["Session", "Plugin", "Orders", "Pool"]);
  });

  test("each disposer is awaited before the next begins", async () => {
    const finished = gate();
    const container = new Container().register({
      provide: "slow",
      useFactory: () => 1,
      inject: [closable("Pool")],
      dispose: () => finished.passed,
    });
    container.resolve("slow");
    const ended = container.dispose();
    await idle();
    expect(closed).toEqual([]);
    finished.open();
    await ended;
    expect(closed).toEqual(["Pool"]);
  });

  test.each(SCOPES)("a lazy %s closes after its holder, although it was built later", async (scope) => {
    const Holder = closable("Holder", "request", [lazy(closable("Late", scope, [closable("Leaf", scope)]))]);
    const Top = closable("Top", "request", [Holder]);
    const container = new Container();
    await repeatAsync(async () => {
      await using request = container.createScope();
      request.resolve(Top).deps[0].deps[0]();
    });
    await container.dispose();
    expect(closed.slice(-4)).toEqual(["Top", "Holder", "Late", "Leaf"]);
  });

  test("a singleton that only a factory() product needs closes after the factory's holder", async () => {
    const Holder = closable("Holder", "singleton", [
      factory(service("Job", "transient", [closable("Pool")])),
    ]);
    const container = new Container();
    container.resolve(Holder).deps[0]();
    await container.dispose();
    expect(closed).toEqual(["Holder", "Pool"]);
  });

  test("members of a cycle each close once, after their consumer and before their dependency", async () => {
    const Pool = closable("Pool");
    const A = closable("A", "singleton", [forwardRef(() => B)]);
    const B = closable("B", "singleton", [A, Pool]);
    const container = new Container();
    container.resolve(closable("Top", "singleton", [A]));
    await container.dispose();
    expect([closed[0], closed.slice(1, 3).sort(), ...closed.slice(3)]).toEqual(["Top", ["A", "B"], "Pool"]);
  });

  test("an overridden singleton is still disposed of, after those that hold it", async () => {
    const Pool = closable("Pool");
    const container = new Container();
    container.resolve(closable("Orders", "singleton", [Pool]));
    container.override({ provide: Pool, useClass: closable("Fake") }).resolve(Pool);
    await container.dispose();
    expect(closed).toEqual(["Fake", "Orders", "Pool"]);
  });

  test("a value closes after its consumer, whichever was registered first", async () => {
    const Orders = closable("Orders", "singleton", ["pool"]);
    const container = new Container().register(Orders, {
      provide: "pool",
      useValue: 1,
      dispose: () => closed.push("pool"),
    });
    await container.init();
    await container.dispose();
    expect(closed).toEqual(["Orders", "pool"]);
  });
});

test("all disposers run despite errors, which come back in one AggregateError", async () => {
  const [thrown, rejected] = [new Error("thrown"), new Error("rejected")];
  const container = new Container().register(
    {
      provide: "throws",
      useFactory: () => 1,
      inject: [closable("Pool")],
      dispose: () => {
        throw thrown;
      },
    },
    { provide: "nothing", useFactory: () => 1, dispose: () => Promise.reject(undefined) },
    { provide: "rejects", useFactory: () => 1, dispose: () => Promise.reject(rejected), scope: "request" },
  );
  container.createScope().resolve(["throws", "nothing", "rejects"]);
  const error = await reasonOf(container.dispose());
  expect(error).toBeInstanceOf(AggregateError);
  expect(error.errors).toEqual([rejected, undefined, thrown]);
  expect(error.message).toMatch(/rejects: rejected[^]*throws: thrown/);
  expect(closed).toEqual(["Pool"]);
});

describe("a transient belongs", () => {
  test("to the request scope that it was built for, even through a child in it", async () => {
    const Temporary = closable("Temporary", "transient");
    const Holder = service("Holder", "request", [Temporary, factory(Temporary)]);
    const container = new Container();
    await repeatAsync(async () => {
      const scope = container.createScope();
      const child = scope.createChild();
      scope.resolve([Temporary, Holder])[1].deps[1]();
      scope.create(Temporary);
      child.resolve(Temporary);
      await child.dispose();
      expect(closed).toEqual([]);
      await scope.dispose();
      expect(closed.splice(0)).toHaveLength(5);
    });
  });

  test("to the singleton that it was built for, even during a request", async () => {
    const Temporary = closable("Temporary", "transient");
    const container = new Container();
    const scope = container.createScope();
    scope.resolve(service("Holder", "singleton", [Temporary, lazy(Temporary)])).deps[1]();
    await scope.dispose();
    expect(closed).toEqual([]);
    await container.dispose();
    expect(closed).toEqual(["Temporary", "Temporary"]);
  });

  test("to the caller otherwise, as does what a singleton's factory() makes", async () => {
    const Temporary = closable("Temporary", "transient", [closable("Part", "transient")]);
    const container = new Container();
    const [make] = container.resolve(service("Holder", "singleton", [factory(Temporary)])).deps;
    repeat(() => [
      container.resolve(Temporary),
      container.createChild().resolve(Temporary),
      container.create(Temporary),
      make(),
    ]);
    await container.dispose();
    expect(closed).toEqual([]);
  });

  test("to its scope although its consumer failed", async () => {
    const container = new Container().register({
      provide: "broken",
      useFactory: () => JSON.parse("{"),
      inject: [closable("Temporary", "transient")],
      scope: "request",
    });
    await repeatAsync(async () => {
      const scope = container.createScope();
      expectError(() => scope.resolve("broken"), "PROVIDER_FAILED");
      await scope.dispose();
      expect(closed.splice(0)).toEqual(["Temporary"]);
    });
  });
});

describe("after disposal", () => {
  test.each([
    ["with nothing to close", () => service("Clock")],
    ["with something to close", () => closable("Clock")],
  ])("%s, a container and its descendants refuse all use", async (_, declare) => {
    const Clock = declare();
    const root = new Container().register(Clock, { provide: "a", useValue: 1 });
    const family = [root, root.createChild(), root.createChild().createScope({ provide: "b", useValue: 2 })];
    const later = family.flatMap((each) => each.resolve([lazy(Clock), factory(Clock)]));
    const proxies = family.map(({ proxy }) => proxy);
    for (const each of family) repeat(() => each.resolve(Clock));
    await root.dispose();

    for (const each of family) {
      for (const method of [
        "resolve",
        "create",
        "has",
        "register",
        "override",
        "createChild",
        "createScope",
        "validate",
        "graph",
        "registrations",
      ]) {
        expectError(() => each[method](Clock), "DISPOSED");
      }
      expectError(() => each.register({ provide: "c", useValue: 1 }), "DISPOSED");
      expectError(() => each.wrap(Clock, (inner) => inner), "DISPOSED");
      expectError(() => each.on("create", () => {}), "DISPOSED");
      await expectRejection(each.resolveAsync(Clock), "DISPOSED");
      await expectRejection(
        each.invoke([Clock], () => {}),
        "DISPOSED",
      );
      await expectRejection(each.init(), "DISPOSED");
      await each.dispose();
    }
    for (const call of later) expectError(call, "DISPOSED");
    for (const proxy of proxies) expectError(() => proxy.a, "DISPOSED");
  });

  test("of a scope, its parent and siblings go on", async () => {
    const Session = closable("Session", "request", [closable("Pool"), "user"]);
    const container = new Container();
    const [first, second] = [1, 2].map((useValue) => container.createScope({ provide: "user", useValue }));
    first.resolve(Session);
    await first.dispose();
    expect(second.resolve(Session).deps[1]).toBe(2);
    expect(closed).toEqual(["Session"]);
  });

  test.each(SCOPES)(
    "an async %s that finishes late is still disposed of, once, and reaches nobody",
    async (scope) => {
      const result = gate<object>();
      const useFactory = jest.fn();
      const container = new Container().register(
        { provide: "slow", useFactory: () => result.passed, scope },
        { provide: "consumer", useFactory, inject: ["slow"], scope },
      );
      const failed = expectRejection(container.createScope().resolveAsync("consumer"), "DISPOSED");
      await container.dispose();
      result.open(new (closable("Late"))());
      await failed;
      await container.dispose();
      expect(closed).toEqual(["Late"]);
      expect(useFactory).not.toHaveBeenCalled();
    },
  );

  test("a singleton that a closed scope asked for still finishes for the others", async () => {
    const result = gate<object>();
    const container = new Container().register({ provide: "slow", useFactory: () => result.passed });
    const scope = container.createScope();
    const first = reasonOf(scope.resolveAsync("slow"));
    await scope.dispose();
    result.open(new (closable("Pool"))());
    await first;
    expect(container.resolve("slow")).toBeDefined();
    expect(closed).toEqual([]);
  });

  test("a scope that is closed by one of its own constructors leaves nothing for other requests", () => {
    let closing = false;
    @Injectable({ scope: "request" })
    class Closer {
      constructor(scope: Container) {
        if (closing) void scope.dispose();
      }
    }
    const Secret = service("Secret", "request");
    const seen = [];
    @Injectable({ scope: "request", deps: [Closer, Secret] })
    class Page {
      constructor(_closer: Closer, secret: object) {
        seen.push(secret);
      }
    }
    const container = new Container();
    repeat(() => container.createScope().resolve(Page));
    closing = true;
    repeat(() => reasonOf((async () => container.createScope().resolve(Page))()));
    expect(new Set(seen).size).toBe(seen.length);
  });
});

test("a request's instance stays tied to the child in the scope that asked for it first", async () => {
  const Session = service("Session", "request", ["name", lazy(service("Clock"))]);
  const scope = new Container().createScope({ provide: "name", useValue: "scope" });
  const child = scope.createChild({ provide: "name", useValue: "child" });
  child.resolve(Session);
  await child.dispose();
  const [name, getClock] = scope.resolve(Session).deps;
  expect(name).toBe("child");
  expectError(getClock, "DISPOSED");
});

test("resolve gives DISPOSED, not ASYNC_PROVIDER, when a factory has closed the scope", () => {
  const container = new Container().register({
    provide: "closer",
    useFactory: (own) => void own.dispose(),
    inject: [Container],
    scope: "request",
  });
  expectError(() => container.createScope().resolve("closer"), "DISPOSED");
});

test("a holder is closed before a transient that it asked for after its scope had changed", async () => {
  const { closed, closable } = disposalLog();
  const Holder = closable("Holder", "request", [lazy(closable("Late", "transient"))]);
  const scope = new Container().createScope();
  const [get] = scope.resolve(Holder).deps;
  scope.register({ provide: "other", useFactory: () => 1 });
  get();
  await scope.dispose();
  expect(closed).toEqual(["Holder", "Late"]);
});
