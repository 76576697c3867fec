import { all, Container, inject, lazy, optional } from "@tenon/core";
import { disposalLog, service } from "../support/classes.js";
import { expectError, reasonOf } from "../support/expectations.js";
import { gate, idle, repeat, repeatAsync } from "../support/timing.js";

function heard(container: Container, name: "register" | "create" | "inject" | "dispose") {
  const events = [];
  container.on(name, (event) => events.push(event));
  return events;
}

const Leaf = service("Leaf", "transient");
const Branch = service("Branch", "request", [Leaf, "name"]);
const withName = () => new Container().register({ provide: "name", useValue: "shop" });

test("register is heard for register, override, wrap and a scope's values", () => {
  const container = new Container();
  container.createScope({ provide: "given", useValue: 1 });
  const events = heard(container, "register");
  container
    .register(Leaf)
    .override({ provide: Leaf, useValue: 1 })
    .wrap(Leaf, (inner) => inner);
  container.createScope({ provide: "given", useValue: 1 });
  expect(events).toEqual([{ token: Leaf }, { token: Leaf }, { token: Leaf }, { token: "given" }]);
});

test("create is heard once for each instance, dependencies first", () => {
  const container = withName();
  const events = heard(container, "create");
  repeat(() => {
    const [branch] = container.createScope().resolve([Branch, Branch]);
    expect(events.splice(0)).toMatchObject([
      { token: Leaf, instance: branch.deps[0], scope: "transient" },
      { token: Branch, instance: branch, scope: "request" },
    ]);
  });
});

test("create is heard only when onInit has ended", async () => {
  const started = gate();
  class Database {
    onInit = () => started.passed;
  }
  const container = new Container().register(Database);
  const events = heard(container, "create");
  const ready = container.init();
  await idle();
  expect(events).toEqual([]);
  started.open();
  await ready;
  expect(events).toMatchObject([{ token: Database }]);
});

test("inject is heard for each dependency that is handed over", () => {
  const Top = service("Top", "transient", ["name", optional("absent"), optional(Leaf), all("many")]);
  const container = withName().register({ provide: "many", useValue: 1, multi: true });
  const events = heard(container, "inject");
  repeat(() => {
    container.resolve(Top);
    expect(events.splice(0)).toEqual([
      { token: "name", instance: "shop", consumer: Top },
      { token: Leaf, instance: expect.any(Leaf), consumer: Top },
      { token: "many", instance: 1, consumer: Top },
    ]);
  });
});

test("inject is heard for what inject() gives", () => {
  const container = withName().register({ provide: "top", useFactory: () => inject("name") });
  const events = heard(container, "inject");
  container.resolve("top");
  expect(events).toEqual([{ token: "name", instance: "shop", consumer: "top" }]);
});

test("inject never passes off a lazy function as the instance", () => {
  const container = new Container();
  const events = heard(container, "inject");
  container.resolve(service("Top", "transient", [lazy(Leaf)]));
  expect(events.filter(({ token, instance }) => token === Leaf && !(instance instanceof Leaf))).toEqual([]);
});

test("dispose is heard after each disposer", async () => {
  const { closed, closable } = disposalLog();
  const Pool = closable("Pool");
  const container = new Container();
  container.on("dispose", ({ token }) => closed.push(`heard ${token.name}`));
  container.createScope().resolve(closable("Session", "request", [Pool]));
  await container.dispose();
  expect(closed).toEqual(["Session", "heard Session", "Pool", "heard Pool"]);
});

test("a scope's listener hears neither its parent's other scopes nor later ones", () => {
  const container = withName();
  const scope = container.createScope();
  const events = heard(scope, "create");
  repeat(() => container.createScope().resolve(Branch));
  expect(events).toEqual([]);
  scope.resolve(Branch);
  expect(events).toHaveLength(2);
});

test("unsubscribing removes that subscription alone, and may be repeated", () => {
  const container = new Container();
  const listener = jest.fn();
  const stop = container.on("create", listener);
  container.on("create", listener);
  stop();
  stop();
  container.resolve(Leaf);
  expect(listener).toHaveBeenCalledTimes(1);
});

test("a listener may use the container", () => {
  const Audit = service("Audit", "transient", [Branch]);
  const container = withName();
  const audits = [];
  const scope = container.createScope();
  container.on("create", ({ token }) => token === Branch && audits.push(scope.resolve(Leaf)));
  scope.resolve(Audit);
  expect(audits).toEqual([expect.any(Leaf)]);
});

test("a create listener that resolves the new singleton gets that instance", () => {
  const Clock = service("Clock");
  const container = new Container();
  const seen = [];
  container.on("create", ({ token }) => seen.push(container.resolve(token)));
  const clock = container.resolve(Clock);
  expect(seen).toHaveLength(1);
  expect(seen[0]).toBe(clock);
});

test("a listener's error fails the build, or joins those of the disposal", async () => {
  const error = new Error("listener");
  const fail = () => {
    throw error;
  };
  const { closed, closable } = disposalLog();
  const container = new Container();
  container.resolve([closable("A"), closable("B")]);
  container.on("create", fail);
  container.on("dispose", fail);
  expect(expectError(() => container.resolve(Leaf), "PROVIDER_FAILED").cause).toBe(error);
  expect(await reasonOf(container.dispose())).toMatchObject({ errors: [error, error] });
  expect(closed).toEqual(["B", "A"]);
});

test("an inject listener may resolve what it hears of", () => {
  const Unit = service("Unit", "request");
  const Top = service("Top", "transient", [Leaf, Unit]);
  const scope = new Container().createScope();
  const seen = [];
  scope.on("inject", ({ token }) => seen.push(scope.resolve(token)));
  scope.resolve(Top);
  expect(seen).toEqual([expect.any(Leaf), expect.any(Unit)]);
});

test("a listener that comes while a provider waits for its inputs hears of its build", async () => {
  const container = new Container().register(
    { provide: "session", useFactory: async () => 1, scope: "request" },
    { provide: "orders", useClass: class {}, deps: ["session"], scope: "request" },
  );
  await repeatAsync(() => container.createScope().resolveAsync("orders"));
  const waiting = container.createScope().resolveAsync("orders");
  const heard = [];
  container.on("create", ({ token }) => heard.push(token));
  await waiting;
  expect(heard).toEqual(["session", "orders"]);
});
