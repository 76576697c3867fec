import { all, Container, factory, inject, Injectable, lazy, optional, tagged, token } from "@tenon/core";
import {
  beforeClose,
  consumerAs,
  copyContainer,
  displayName,
  fresh,
  injectableClasses,
  injectableOptions,
  invalidGraph,
  markRunning,
  type Namespace,
  needsScope,
  registrationOf,
  resolveSoon,
  scopeToken,
  within,
} from "@tenon/core/extension";
import { current, runInScope } from "@tenon/core/node";
import { disposalLog, service } from "../support/classes.js";
import { expectError, reasonOf } from "../support/expectations.js";
import { idle, repeat } from "../support/timing.js";

function namespaceOf(name: string, imports: Namespace[] = [], more: Partial<Namespace> = {}): Namespace {
  const namespace = { name, sources: () => [namespace, ...imports], ...more };
  return namespace;
}

describe("a namespace", () => {
  const storage = namespaceOf("Storage");
  const mail = namespaceOf("Mail", [], { explainMissing: () => "Import Storage into Mail." });
  const shop = namespaceOf("Shop", [storage]);
  const application = () =>
    new Container({ autoRegister: false }).register(
      { provide: "url", useValue: "storage", namespace: storage, tags: ["tag"] },
      { provide: "name", useValue: "storage", namespace: storage },
      { provide: "name", useValue: "shop", namespace: shop },
      { provide: "everywhere", useValue: 1 },
    );

  test("sees its own providers, then those of its sources, and those in no namespace", () => {
    const container = application();
    repeat(() =>
      expect(container.resolve(["name", "url", "everywhere"].map((each) => within(shop, each)))).toEqual([
        "shop",
        "storage",
        1,
      ]),
    );
    expect(
      container.resolve([optional("url"), within(mail, tagged("tag")), within(shop, tagged("tag"))]),
    ).toEqual([undefined, [], ["storage"]]);
  });

  test.each([
    ["its list", { useFactory: (url) => url, inject: ["url"] }],
    ["inject()", { useFactory: () => inject("url") }],
    ["lazy", { useFactory: () => inject(lazy("url"))() }],
    ["factory", { useFactory: () => inject(factory(service("Job", undefined, ["url"])))().deps[0] }],
  ])("decides what a provider gets through %s", (_, how) => {
    const container = application().register(
      ...[shop, mail].map((namespace) => ({ provide: "read", scope: "transient", namespace, ...how })),
    );
    repeat(() => {
      expect(container.resolve(within(shop, "read"))).toBe("storage");
      expect(
        expectError(() => container.resolve(within(mail, "read")), "MISSING_PROVIDER").message,
      ).toContain("Import Storage into Mail.");
    });
  });

  test("decides what current() gives", async () => {
    const container = application();
    expect(await runInScope(container, [], container.resolve(within(shop, current("name"))))).toBe("shop");
  });

  test("may be the view of a container's direct calls", () => {
    const container = new Container({ namespace: shop }).register({
      provide: "url",
      useValue: 1,
      namespace: storage,
    });
    expect(container.createScope().resolve("url")).toBe(1);
    expect(container.wrap("url", (n) => -n).resolve(within(storage, "url"))).toBe(-1);
  });

  test("gathers multi providers from all its sources in registration order", () => {
    const container = new Container().register(
      ...[storage, mail, shop].map((namespace) => ({
        provide: "rule",
        useValue: namespace.name,
        multi: true,
        namespace,
      })),
    );
    expect(container.resolve(within(shop, all("rule")))).toEqual(["Storage", "Shop"]);
  });

  test("may supply a provider for what is missing", () => {
    const fallback = jest.fn((provide) =>
      provide === "logger" ? { provide, useFactory: () => ({}) } : undefined,
    );
    const namespace = namespaceOf("Logs", [], { fallback });
    const container = new Container();
    expect(container.resolve(within(namespace, "logger"))).toBe(
      container.createScope().resolve(within(namespace, "logger")),
    );
    expectError(() => container.resolve(within(namespace, "other")), "MISSING_PROVIDER");
  });

  test("that promotes makes a provider request-scoped if it states no scope and needs a request", () => {
    const namespace = namespaceOf("Shop", [], { promotes: true });
    const User = service("User", "request");
    const container = new Container().register(
      { provide: "promoted", useFactory: (user) => [user], inject: [User], namespace },
      { provide: "stated", useFactory: (user) => [user], inject: [User], namespace, scope: "singleton" },
    );
    repeat(() => {
      const scope = container.createScope();
      expect(scope.resolve(within(namespace, "promoted"))[0]).toBe(scope.resolve(User));
    });
    expect(container.validate()).toMatchObject([{ code: "CAPTIVE_DEPENDENCY", path: ["stated", "User"] }]);
    expect(container.graph().nodes[0]).toMatchObject({ scope: "request", namespace: "Shop", promotedBy: 2 });
  });
});

test("scopeToken is the same wherever it is made, and needs no declaration", () => {
  const Handler = service("Handler", "request", [scopeToken("JOB")]);
  const container = new Container({ autoRegister: false }).register(Handler);
  expect(container.validate()).toEqual([]);
  repeat((useValue) =>
    expect(container.createScope({ provide: scopeToken("JOB"), useValue }).resolve(Handler).deps).toEqual([
      useValue,
    ]),
  );
  expectError(() => container.createScope().resolve(Handler), "MISSING_PROVIDER", ["Handler", "JOB"]);
});

test("fresh gives a new instance of a class, registered or not", async () => {
  const Report = service("Report", "singleton", ["slow"]);
  const container = new Container({ autoRegister: false }).register({
    provide: "slow",
    useFactory: async () => 1,
  });
  const [first, second] = await container.resolveAsync([fresh(Report), fresh(Report)]);
  expect(first.deps).toEqual([1]);
  expect(first).not.toBe(second);
});

test("consumerAs gives what its function makes of the consumer", () => {
  const Logger = service("Logger", "transient", [consumerAs((owner) => owner?.name)]);
  const Orders = service("Orders", "transient", [Logger]);
  const container = new Container();
  repeat(() => expect(container.resolve(Orders).deps[0].deps).toEqual(["Orders"]));
});

test("resolveSoon answers at once unless something is async", async () => {
  const container = new Container().register(
    { provide: "sync", useFactory: () => 1 },
    { provide: "async", useFactory: async () => 2 },
  );
  expect(resolveSoon(container, ["sync"])).toEqual([1]);
  expectError(() => resolveSoon(container, ["absent"]), "MISSING_PROVIDER");
  await expect(resolveSoon(container, ["sync", "async"])).resolves.toEqual([1, 2]);
  expect(resolveSoon(container, ["async"])).toEqual([2]);
});

test("registrationOf and needsScope look through aliases and build nothing", () => {
  const User = service("User", "request");
  const container = new Container().register(
    { provide: "alias", useExisting: User },
    { provide: "loop", useExisting: "loop" },
  );
  expect(registrationOf(container, "alias")).toMatchObject({ token: User, scope: "request" });
  for (const none of ["absent", "loop", all("many")]) expect(registrationOf(container, none)).toBeUndefined();
  expect(
    [service("Helper", "transient", ["alias"]), service("Clock"), current(User)].map((each) =>
      needsScope(container, each),
    ),
  ).toEqual([true, false, false]);
});

describe("copyContainer", () => {
  test("copies providers, wrappers and options, but no instance", () => {
    const Clock = service("Clock");
    const parent = new Container({ autoRegister: false }).register(Clock, { provide: "n", useValue: 1 });
    const source = parent
      .createChild()
      .wrap("n", (n) => -n)
      .createScope({ provide: "user", useValue: 2 });
    const clock = source.resolve(Clock);
    const copy = copyContainer(source);
    expect(copy.resolve(["n", "user", optional(service("Auto"))])).toEqual([-1, 2, undefined]);
    expect(copy.resolve(Clock)).not.toBe(clock);
    copy.override({ provide: Clock, useValue: "fake" });
    expect(source.resolve(Clock)).toBe(clock);
  });

  test("leaves a value for the original to dispose of", async () => {
    const dispose = jest.fn();
    await copyContainer(new Container().register({ provide: "pool", useValue: 1, dispose })).dispose();
    expect(dispose).not.toHaveBeenCalled();
  });
});

test("markRunning makes the container's disposal wait for a scope", async () => {
  const { closed, closable } = disposalLog();
  const container = new Container();
  const scope = container.createScope();
  markRunning(scope);
  const ended = container.dispose();
  await idle();
  scope.resolve(closable("Pool"));
  await scope.dispose();
  await ended;
  expect(closed).toEqual(["Pool"]);
});

test("beforeClose steps run last first, after scopes and before the container's own instances", async () => {
  const { closed, closable } = disposalLog();
  const Pool = closable("Pool");
  const error = new Error("step");
  const container = new Container();
  container.createScope().resolve(closable("Session", "request"));
  beforeClose(container, () => container.resolve(Pool) && closed.push("first"));
  beforeClose(container, () => closed.push("second") && Promise.reject(error));
  expect(await reasonOf(container.dispose())).toMatchObject({ errors: [error] });
  expect(closed).toEqual(["Session", "second", "first", "Pool"]);
});

test("displayName, injectableOptions and injectableClasses tell what decorators said", () => {
  @Injectable({ name: "Orders" })
  class X {}
  class Child extends X {}
  expect([X, Child, token("URL"), "key"].map(displayName)).toEqual(["Orders", "Child", "URL", "key"]);
  expect([X, Child].map(injectableOptions)).toEqual([{ name: "Orders" }, undefined]);
  expect(injectableClasses().filter((each) => each === X || each === Child)).toEqual([X]);
});

test("invalidGraph lists problems in one error", () => {
  const problems = ["first", "second"].map((message) => ({ code: "INVALID_MODULE", path: [], message }));
  expect(invalidGraph(problems)).toMatchObject({
    code: "INVALID_GRAPH",
    problems,
    message: expect.stringMatching(/1\. first\s+2\. second/),
  });
});
