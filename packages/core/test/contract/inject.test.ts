import { Container, inject, Injectable, lazy } from "@tenon/core";
import { disposalLog, SCOPES, service } from "../support/classes.js";
import { expectError, expectRejection } from "../support/expectations.js";
import { repeat, repeatAsync } from "../support/timing.js";

const Clock = service("Clock");
const User = service("User", "request");

test.each(SCOPES)("works in a field, default parameter, constructor and factory in %s scope", (scope) => {
  @Injectable({ scope })
  class Orders {
    field = inject(Clock);
    body: unknown;
    constructor(readonly parameter = inject(Clock)) {
      [this.body] = inject([Clock]);
    }
  }
  const container = new Container().register({ provide: "made", useFactory: () => inject(Clock), scope });
  repeat(() => {
    const [{ field, body, parameter }, made] = container.createScope().resolve([Orders, "made"]);
    for (const clock of [field, body, parameter, made]) expect(clock).toBe(container.resolve(Clock));
  });
});

test("sees the scope that was asked", () => {
  const container = new Container().register({
    provide: "id",
    useFactory: () => inject("user"),
    scope: "request",
  });
  repeat((useValue) =>
    expect(container.createScope({ provide: "user", useValue }).resolve("id")).toBe(useValue),
  );
});

test("in a singleton sees the container that registered it", () => {
  const parent = new Container().register(
    { provide: "a", useFactory: () => inject("b") },
    { provide: "b", useValue: "parent" },
  );
  expect(parent.createChild({ provide: "b", useValue: "child" }).resolve("a")).toBe("parent");
});

test("goes on in the outer container after a constructor has used another", () => {
  const inner = new Container().register(
    { provide: "name", useValue: "inner" },
    { provide: "read", useFactory: () => inject("name"), scope: "transient" },
  );
  const outer = new Container().register(
    { provide: "name", useValue: "outer" },
    { provide: "both", useFactory: () => [inner.resolve("read"), inject("name")], scope: "transient" },
  );
  repeat(() => expect(outer.resolve("both")).toEqual(["inner", "outer"]));
});

test("goes on after an error that the constructor caught", () => {
  const container = new Container().register(
    { provide: "broken", useFactory: () => JSON.parse("{"), scope: "transient" },
    {
      provide: "careful",
      useFactory: () => [expectError(() => inject("broken"), "PROVIDER_FAILED"), inject(Clock)],
      scope: "transient",
    },
  );
  repeat(() => expect(container.resolve("careful")[1]).toBeInstanceOf(Clock));
});

test("works in a class that had to wait for an async dependency", async () => {
  @Injectable({ scope: "request", deps: ["slow"] })
  class Orders {
    user = inject(User);
  }
  const container = new Container().register({
    provide: "slow",
    useFactory: async () => 1,
    scope: "transient",
  });
  await repeatAsync(async () => {
    const scopes = [container.createScope(), container.createScope()];
    const orders = await Promise.all(scopes.map((scope) => scope.resolveAsync(Orders)));
    scopes.forEach((scope, index) => expect(orders[index].user).toBe(scope.resolve(User)));
  });
});

test("is refused after the build, after a failed one, and after an await", async () => {
  const container = new Container().register(
    { provide: "later", useFactory: () => () => inject(Clock) },
    { provide: "broken", useFactory: () => JSON.parse("{") },
    { provide: "awaits", useFactory: () => Promise.resolve().then(() => inject(Clock)) },
  );
  expectError(container.resolve("later"), "NO_INJECTION_CONTEXT");
  expectError(() => container.resolve("broken"), "PROVIDER_FAILED");
  expectError(() => inject(Clock), "NO_INJECTION_CONTEXT");
  const { cause } = await expectRejection(container.resolveAsync("awaits"), "PROVIDER_FAILED");
  expect(cause).toMatchObject({ code: "NO_INJECTION_CONTEXT" });
});

test("reports what is missing with the whole path", () => {
  const container = new Container().register({
    provide: "middle",
    useFactory: () => inject("absent"),
    scope: "transient",
  });
  const Top = service("Top", "transient", ["middle"]);
  repeat(() => expectError(() => container.resolve(Top), "MISSING_PROVIDER", ["Top", "middle", "absent"]));
});

describe("cannot make a singleton hold a request's instance", () => {
  test.each([
    ["directly", () => inject(User), ["cache", "User"]],
    [
      "through a transient",
      () => inject(service("Helper", "transient", [User])),
      ["cache", "Helper", "User"],
    ],
    ["through a transient's own inject()", () => inject("injects"), ["cache", "injects", "User"]],
    ["through lazy", () => inject(lazy(User)), ["cache", "User"]],
  ])("%s", (_, useFactory, path) => {
    const container = new Container().register(
      { provide: "cache", useFactory },
      { provide: "injects", useFactory: () => inject(User), scope: "transient" },
    );
    repeat(() => expectError(() => container.createScope().resolve("cache"), "CAPTIVE_DEPENDENCY", path));
  });

  test("through a transient that is built later", () => {
    const Cache = service("Cache", "singleton", [lazy("injects")]);
    const container = new Container().register({
      provide: "injects",
      useFactory: () => inject(User),
      scope: "transient",
    });
    expect(container.createScope().resolve(Cache).deps[0]).toThrow(/CAPTIVE_DEPENDENCY|NO_REQUEST_SCOPE/);
  });
});

describe("cannot wait", () => {
  @Injectable()
  class Orders {
    database = inject("database");
  }
  const database = { provide: "database", useFactory: async () => "connected" };

  test("so an unfinished async provider is an error", async () => {
    await expectRejection(new Container().register(database).resolveAsync(Orders), "ASYNC_PROVIDER", [
      "Orders",
      "database",
    ]);
  });

  test("but init() builds what may be async first", async () => {
    const container = new Container().register(Orders, database);
    await container.init();
    expect(container.resolve(Orders).database).toBe("connected");
  });
});

test("what it gives is disposed of after its consumer", async () => {
  const { closed, closable } = disposalLog();
  const [Pool, Temporary] = [closable("Pool"), closable("Temporary", "transient")];
  const container = new Container().register({
    provide: "orders",
    useFactory: () => inject([Pool, Temporary]),
    dispose: () => closed.push("orders"),
  });
  container.resolve("orders");
  await container.dispose();
  expect(closed).toEqual(["orders", "Temporary", "Pool"]);
});
