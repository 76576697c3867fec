import { Container, inject, lazy } from "@tenon/core";
import { disposalLog, service } from "../support/classes.js";
import { expectError, expectRejection } from "../support/expectations.js";
import { gate, idle } from "../support/timing.js";
import { recordedWarnings } from "../support/warnings.js";

const broken = { provide: "broken", useFactory: async () => JSON.parse("{") };

test("builds every singleton once, and nothing else", async () => {
  const built: string[] = [];
  const made = (provide: string, scope?: string) => ({
    provide,
    useFactory: async () => built.push(provide),
    scope,
  });
  const container = new Container().register(
    made("a"),
    made("b", "request"),
    made("c", "transient"),
    made("d"),
  );
  await Promise.all([container.init(), container.init()]);
  await container.init();
  expect(built).toEqual(["a", "d"]);
  expect(container.resolve(["a", "d"])).toEqual([1, 2]);
});

test("builds the auto-registered singletons that other providers need", async () => {
  const Database = service("Database", "singleton", ["url"]);
  const Orders = service("Orders", "request", [Database]);
  const container = new Container().register(Orders, { provide: "url", useFactory: async () => "shop" });
  await container.init();
  expect(container.createScope().resolve(Orders).deps[0].deps).toEqual(["shop"]);
});

test("starts independent async singletons together", async () => {
  const result = gate();
  const start = jest.fn(() => result.passed);
  class ByMethod {
    onInit() {
      return start();
    }
  }
  class ByField {
    onInit = start;
  }
  const ready = new Container()
    .register({ provide: "a", useFactory: start }, ByMethod, { provide: "b", useFactory: start })
    .init();
  const later = new Container().register(ByField, { provide: "other", useClass: ByField }).init();
  await idle();
  expect(start).toHaveBeenCalledTimes(5);
  result.open();
  await Promise.all([ready, later]);
});

test("starts classes with onInit together with factories, so they must list an async dependency", async () => {
  class Migrations {
    database = inject("database");
    async onInit() {}
  }
  const start = (deps: string[]) =>
    new Container()
      .register(
        { provide: "database", useFactory: async () => "connected" },
        { provide: Migrations, useClass: Migrations, deps },
      )
      .init();
  await expectRejection(start([]), "ASYNC_PROVIDER", ["Migrations", "database"]);
  await start(["database"]);
});

test("a call that overlaps another builds what was registered between them", async () => {
  const useFactory = jest.fn();
  const container = new Container().register({ provide: "slow", useFactory: idle });
  const first = container.init();
  await container.register({ provide: "added", useFactory }).init();
  expect(useFactory).toHaveBeenCalledTimes(1);
  await first;
});

test("reports every problem at once and builds nothing", async () => {
  const useFactory = jest.fn();
  const container = new Container().register(
    { provide: "fine", useFactory },
    { provide: "incomplete", useFactory, inject: ["absent"], scope: "request" },
    { provide: "cyclic", useFactory, inject: ["cyclic"], scope: "transient" },
    { provide: "captor", useFactory, inject: [service("User", "request")] },
  );
  const { problems } = await expectRejection(container.init(), "INVALID_GRAPH");
  expect(problems).toEqual(container.validate());
  expect(problems.map(({ code }) => code)).toEqual([
    "MISSING_PROVIDER",
    "CIRCULAR_DEPENDENCY",
    "CAPTIVE_DEPENDENCY",
  ]);
  expect(useFactory).not.toHaveBeenCalled();
});

describe("when it fails", () => {
  test("it disposes of what it built, consumers first, and leaves what was there", async () => {
    const { closed, closable } = disposalLog();
    const Earlier = closable("Earlier");
    const Orders = closable("Orders", "singleton", [closable("Pool"), closable("Helper", "transient")]);
    const container = new Container().register({ ...broken, inject: [Orders] });
    const earlier = container.resolve(Earlier);
    await expectRejection(container.init(), "PROVIDER_FAILED", ["broken"]);
    expect(closed.splice(0)).toEqual(["Orders", "Helper", "Pool"]);
    expect(container.resolve(Earlier)).toBe(earlier);
    await container.dispose();
    expect(closed).toEqual(["Earlier"]);
  });

  test.each([
    ["rejects", broken],
    ["throws", { provide: "broken", useFactory: () => JSON.parse("{") }],
  ])("because a provider %s, it waits for those still running and disposes of them", async (_, failing) => {
    const result = gate<string>();
    const dispose = jest.fn();
    const container = new Container().register(
      { provide: "slow", useFactory: () => result.passed, dispose },
      failing,
    );
    const failed = expectRejection(container.init(), "PROVIDER_FAILED", ["broken"]);
    await idle();
    result.open("connection");
    await failed;
    expect(dispose.mock.calls).toEqual([["connection"]]);
  });

  test("it disposes of an async transient that was started for the singleton that failed", async () => {
    const dispose = jest.fn();
    const container = new Container().register(
      { provide: "top", useFactory: () => 1, inject: ["slow", "throws"] },
      { provide: "slow", useFactory: () => idle(), scope: "transient", dispose },
      { provide: "throws", useFactory: () => JSON.parse("{"), scope: "transient" },
    );
    await expectRejection(container.init(), "PROVIDER_FAILED", ["top", "throws"]);
    await idle();
    expect(dispose).toHaveBeenCalledTimes(1);
  });

  test("the next attempt starts afresh, and hands out nothing that was disposed of", async () => {
    const { closed, closable } = disposalLog();
    const Pool = closable("Pool");
    const Consumer = service("Consumer", "transient", [Pool, lazy(Pool)]);
    let first;
    const container = new Container();
    const child = container.createChild();
    container.register(Pool, {
      provide: "broken",
      inject: [Pool],
      useFactory: async () => ([first] = child.resolve(Consumer).deps) && JSON.parse("{"),
    });
    await expectRejection(container.init(), "PROVIDER_FAILED");
    expect(closed).toEqual(["Pool"]);
    expect(child.resolve(Consumer).deps[0]).not.toBe(first);
    await container.override({ provide: "broken", useValue: 1 }).init();
    expect(child.resolve(Consumer).deps[0]).toBe(container.resolve(Pool));
  });

  test("later errors, those of the rollback too, are kept as suppressed", async () => {
    const closing = new Error("cannot close");
    const container = new Container().register(
      { provide: "pool", useFactory: () => 1, dispose: () => Promise.reject(closing) },
      broken,
      { ...broken, provide: "also" },
      service("Consumer", "singleton", ["broken"]),
    );
    const { suppressed } = await expectRejection(container.init(), "PROVIDER_FAILED", ["broken"]);
    expect(suppressed).toEqual([expect.objectContaining({ path: ["also"] }), closing]);
  });

  test("twice at once, each instance is still disposed of once", async () => {
    const { closed, closable } = disposalLog();
    const container = new Container().register({ ...broken, inject: [closable("Pool")] });
    await Promise.all(
      [container.init(), container.init()].map((each) => expectRejection(each, "PROVIDER_FAILED")),
    );
    expect(closed).toEqual(["Pool"]);
  });

  test("a call that overlaps it fails too, rather than succeed with what is being disposed of", async () => {
    const useFactory = jest.fn().mockImplementationOnce(() => JSON.parse("{"));
    const container = new Container().register(service("Pool"), { provide: "flaky", useFactory });
    await Promise.all(
      [container.init(), container.init()].map((each) => expectRejection(each, "PROVIDER_FAILED", ["flaky"])),
    );
    expect(useFactory).toHaveBeenCalledTimes(1);
  });

  test("dispose() waits for the rollback before it closes what was there", async () => {
    const { closed, closable } = disposalLog();
    const Earlier = closable("Earlier");
    const closing = gate();
    const dispose = () => closing.passed.then(() => closed.push("slow"));
    const container = new Container().register(
      { provide: "slow", useFactory: () => 1, inject: [Earlier], dispose },
      broken,
    );
    container.resolve(Earlier);
    const failed = expectRejection(container.init(), "PROVIDER_FAILED");
    await idle();
    const disposed = container.dispose();
    await idle();
    closing.open();
    await Promise.all([failed, disposed]);
    expect(closed).toEqual(["slow", "Earlier"]);
  });

  test("during a disposal, it leaves the instances to that disposal", async () => {
    const { closed, closable } = disposalLog();
    const [result, closing] = [gate(), gate()];
    const container = new Container().register(
      { provide: "slow", useFactory: () => 1, inject: [closable("Pool")], dispose: () => closing.passed },
      { provide: "late", useFactory: () => result.passed },
    );
    const failed = expectRejection(container.init(), "DISPOSED");
    const disposed = container.dispose();
    result.open();
    await failed;
    expect(closed).toEqual([]);
    closing.open();
    await disposed;
    expect(closed).toEqual(["Pool"]);
  });

  test("a value that was registered meanwhile stays open", async () => {
    const dispose = jest.fn();
    const container = new Container().register(broken);
    const failed = expectRejection(container.init(), "PROVIDER_FAILED");
    container.register({ provide: "socket", useValue: {}, dispose });
    await failed;
    expect(dispose).not.toHaveBeenCalled();
    await container.dispose();
    expect(dispose).toHaveBeenCalledTimes(1);
  });

  test("in a scope, it hands out no request-scoped instance that it disposed of, or that holds one", async () => {
    const { closed, closable } = disposalLog();
    const Earlier = closable("Earlier", "request");
    const Transaction = closable("Transaction", "request");
    const Orders = service("Orders", "request", [Transaction, Earlier]);
    let first;
    const scope = new Container().createScope({
      provide: "broken",
      inject: [Orders],
      useFactory: (orders) => (first = orders) && JSON.parse("{"),
    });
    const earlier = scope.resolve(Earlier);
    await expectRejection(scope.init(), "PROVIDER_FAILED");
    expect(closed).toEqual(["Transaction"]);
    const { deps } = scope.resolve(Orders);
    expect(deps[0]).not.toBe(first.deps[0]);
    expect(deps[1]).toBe(earlier);
  });

  test("in a child, it hands out no singleton that was begun before it and that it disposed of", async () => {
    const dispose = jest.fn();
    const child = new Container().createChild(
      { provide: "pool", useFactory: async () => ({}), dispose },
      { ...broken, inject: ["pool"] },
    );
    const first = child.resolveAsync("pool");
    await expectRejection(child.init(), "PROVIDER_FAILED");
    expect(dispose).toHaveBeenCalledTimes(1);
    expect(await child.resolveAsync("pool")).not.toBe(await first);
  });

  test("in a child, it leaves the parent's instances to the parent", async () => {
    const { closed, closable } = disposalLog();
    const Pool = closable("Pool");
    const child = new Container()
      .register(Pool)
      .createChild({ ...broken, inject: [closable("Own", "transient", [Pool])] });
    await expectRejection(child.init(), "PROVIDER_FAILED");
    expect(closed).toEqual(["Own"]);
  });
});

test("is ended by a disposal that comes meanwhile, and leaks nothing", async () => {
  const result = gate<string>();
  const dispose = jest.fn();
  const container = new Container().register({ provide: "slow", useFactory: () => result.passed, dispose });
  const failed = expectRejection(container.init(), "DISPOSED");
  await container.dispose();
  result.open("connection");
  await failed;
  expect(dispose).toHaveBeenCalledTimes(1);
  expectError(() => container.resolve("slow"), "DISPOSED");
});

describe("as a callback", () => {
  const warnings = recordedWarnings();

  test.each([
    ["migrated", []],
    [5, ["IGNORED_ARGUMENT"]],
  ])("init ignores %p", async (argument, codes) => {
    const container = new Container().register({ provide: "database", useFactory: async () => "connected" });
    await Promise.resolve(argument).then(container.init.bind(container));
    expect([container.resolve("database"), warnings.map(({ code }) => code)]).toEqual(["connected", codes]);
  });
});
