import { all, Container, Injectable, optional, tagged } from "@tenon/core";
import { SCOPES, service } from "../support/classes.js";
import { expectError, expectRejection } from "../support/expectations.js";
import { repeat } from "../support/timing.js";

const value = (provide: unknown, useValue: unknown) => ({ provide, useValue });

describe("register", () => {
  test("is chainable, and takes providers in any order", () => {
    const container = new Container();
    expect(container.register({ provide: "a", useExisting: "b" }).register().register(value("b", 1))).toBe(
      container,
    );
    expect(container.resolve("a")).toBe(1);
  });

  test("refuses a second provider for a token, and then adds none of the list", () => {
    const container = new Container().register(value("a", 1), { ...value("many", 1), multi: true });
    for (const target of [container, container.createScope(value("a", 1))]) {
      expectError(
        () => target.register(value("b", 2), { ...value("many", 2), multi: true }, value("a", 3)),
        "DUPLICATE_PROVIDER",
        ["a"],
      );
      expectError(() => target.register(value("b", 2), undefined), "INVALID_PROVIDER");
      expect(target.resolve(["a", optional("b"), all("many")])).toEqual([1, undefined, [1]]);
    }
  });

  test("takes effect at once, in existing children and scopes too", () => {
    const Consumer = service("Consumer", "transient", ["late"]);
    const root = new Container();
    const family = [root, root.createChild(), root.createChild().createScope(value("a", 1))];
    for (const each of family) repeat(() => expectError(() => each.resolve(Consumer), "MISSING_PROVIDER"));
    root.register(value("late", 1));
    for (const each of family) expect(each.resolve(Consumer).deps).toEqual([1]);
  });

  test("may be called by a factory that is running", () => {
    const container = new Container().register({
      provide: "plugin",
      useFactory: (own) => own.register(value("added", 1)).resolve("added"),
      inject: [Container],
    });
    expect(container.resolve(["plugin", "added", "plugin"])).toEqual([1, 1, 1]);
  });

  test("is not changed by later changes to what it was given", () => {
    const provider = { provide: "a", useFactory: (given) => given, inject: ["b"], tags: ["tag"] };
    const container = new Container().register(provider, value("b", 1));
    provider.inject[0] = "absent";
    provider.tags.pop();
    expect(container.resolve(tagged("tag"))).toEqual([1]);
  });
});

describe("autoRegister", () => {
  const Clock = service("Clock");

  test("gives an @Injectable class to the root, whoever asks first", async () => {
    const root = new Container();
    const child = root.createChild();
    const clock = child.createScope().resolve(Clock);
    await child.dispose();
    expect(root.resolve(Clock)).toBe(clock);
  });

  test("leaves an undecorated class missing", () => {
    expectError(() => new Container().resolve(class Plain {}), "MISSING_PROVIDER", ["Plain"]);
  });

  test("can be switched off, for descendants too", () => {
    const child = new Container({ autoRegister: false }).createChild();
    expectError(() => child.resolve(Clock), "MISSING_PROVIDER", ["Clock"]);
    expect(child.resolve(optional(Clock))).toBeUndefined();
    expect(child.register(Clock).resolve(Clock)).toBeInstanceOf(Clock);
  });

  test("yields to a later registration, keeping the singleton if that names the same class", () => {
    const [same, other] = [new Container(), new Container()];
    const clock = same.resolve(Clock);
    other.resolve(Clock);
    expect(same.register(Clock).resolve(Clock)).toBe(clock);
    expect(other.register(value(Clock, "fake")).resolve(Clock)).toBe("fake");
  });

  test("keeps an async singleton that is registered while it is being built", async () => {
    const onInit = jest.fn(async () => {});
    @Injectable()
    class Database {
      onInit = onInit;
    }
    const container = new Container();
    const first = container.resolveAsync(Database);
    expect(await container.register(Database).resolveAsync(Database)).toBe(await first);
    expect(onInit).toHaveBeenCalledTimes(1);
  });

  test("does not make the root invalid for a class that only a scope used", async () => {
    const Handler = service("Handler", "request", ["body"]);
    const root = new Container();
    root.createScope(value("body", 1)).resolve(Handler);
    expect(root.validate()).toEqual([]);
  });
});

describe("override", () => {
  test.each(SCOPES)("reaches new instances of a %s, while built ones keep what they have", (scope) => {
    const Consumer = service("Consumer", scope, ["name"]);
    const container = new Container().register(value("name", "old"));
    const child = container.createChild();
    repeat(() => child.createScope().resolve(Consumer));
    const open = child.createScope();
    open.resolve(Consumer);

    container.override(value("name", "new"));
    expect(open.resolve("name")).toBe("new");
    expect(open.resolve(Consumer).deps).toEqual([scope === "transient" ? "new" : "old"]);
    expect(child.createScope().resolve(Consumer).deps).toEqual([scope === "singleton" ? "old" : "new"]);
  });

  test("replaces a built singleton, and the real provider never runs again", () => {
    const useFactory = jest.fn(() => "real");
    const container = new Container().register({ provide: "a", useFactory });
    container.resolve("a");
    expect(container.override(value("a", "fake")).resolve("a")).toBe("fake");
    expect(useFactory).toHaveBeenCalledTimes(1);
  });

  test("in a child or scope leaves the parent and other scopes alone", () => {
    const parent = new Container().register(value("a", 1));
    expect(parent.createChild().override(value("a", 2)).resolve("a")).toBe(2);
    expect(parent.createScope().override(value("a", 3)).resolve("a")).toBe(3);
    expect(parent.createScope().resolve("a")).toBe(1);
  });

  test("replaces all multi providers of a token", () => {
    const many = (useValue: number) => ({ provide: "many", useValue, multi: true });
    const parent = new Container().register(many(1), many(2));
    expect(parent.createChild().override(many(3), many(4)).resolve(all("many"))).toEqual([3, 4]);
    expect(parent.override(many(5)).register(many(6)).resolve(all("many"))).toEqual([5, 6]);
  });

  test("keeps the provider's place among tagged ones", () => {
    const job = (provide: string, useValue: number) => ({ provide, useValue, tags: ["job"] });
    expect(
      new Container().register(job("a", 1), job("b", 2)).override(job("a", 3)).resolve(tagged("job")),
    ).toEqual([3, 2]);
  });

  test("takes an @Injectable class, and a token that something needs", () => {
    const Clock = service("Clock");
    const container = new Container().register(
      service("Consumer", "transient", ["needed", optional("wanted")]),
    );
    container.override(value(Clock, 1), value("needed", 2), value("wanted", 3));
    expect(container.resolve([Clock, "needed", "wanted"])).toEqual([1, 2, 3]);
  });

  test("refuses a token that nothing provides or needs, and then changes nothing", () => {
    const container = new Container().register(value("mailer", 1));
    const { message } = expectError(
      () => container.override(value("mailer", 2), value("maler", 3)),
      "MISSING_PROVIDER",
      ["maler"],
    );
    expect(message).toContain("mailer");
    expect(container.resolve("mailer")).toBe(1);
  });
});

describe("wrap", () => {
  test("decorates a provider under its own token, the last wrapper outermost", () => {
    const Consumer = service("Consumer", "transient", ["text"]);
    const container = new Container()
      .register(value("text", "a"), value("suffix", "c"))
      .wrap("text", (inner) => `${inner}b`)
      .wrap("text", (inner, suffix) => inner + suffix, ["suffix"]);
    repeat(() => expect(container.resolve(Consumer).deps).toEqual(["abc"]));
  });

  test.each(SCOPES)("lives as long as the %s that it wraps, in a child too", (scope) => {
    const Inner = service("Inner", scope);
    for (const container of [new Container(), new Container().createChild()]) {
      container.wrap(Inner, (inner) => ({ inner }));
      const seen = repeat(() => container.createScope().resolve([Inner, Inner])).flat();
      const count = { singleton: 1, request: seen.length / 2, transient: seen.length }[scope];
      expect([new Set(seen).size, new Set(seen.map(({ inner }) => inner)).size]).toEqual([count, count]);
    }
  });

  test("wraps the singleton that is already built", () => {
    const Inner = service("Inner");
    const container = new Container();
    const inner = container.resolve(Inner);
    expect(container.wrap(Inner, (given) => [given]).resolve(Inner)[0]).toBe(inner);
  });

  test("in a child or scope leaves the parent alone, and follows the parent's override", () => {
    const parent = new Container().register({ provide: "n", useFactory: () => 1, scope: "transient" });
    const wrapped = [parent.createChild(), parent.createScope()].map((each) => each.wrap("n", (n) => -n));
    expect([...wrapped, parent, parent.createScope()].map((each) => each.resolve("n"))).toEqual([
      -1, -1, 1, 1,
    ]);
    parent.override({ provide: "n", useFactory: () => 2, scope: "transient" });
    expect(wrapped.map((each) => each.resolve("n"))).toEqual([-2, -2]);
  });

  test("may be async, and keeps the provider's tags", async () => {
    const container = new Container()
      .register({ provide: "n", useFactory: async () => 1, tags: ["tag"] })
      .wrap("n", async (n) => n + 1);
    expect(await container.resolveAsync(tagged("tag"))).toEqual([2]);
  });

  test("is replaced by an override, together with what it wraps", () => {
    expect(
      new Container()
        .register(value("n", 1))
        .wrap("n", (n) => -n)
        .override(value("n", 2))
        .resolve("n"),
    ).toBe(2);
  });

  test("refuses what is missing, multi or fromScope", () => {
    const container = new Container().register(
      { ...value("many", 1), multi: true },
      { provide: "given", fromScope: true },
    );
    expectError(() => container.wrap("absent", (inner) => inner), "MISSING_PROVIDER", ["absent"]);
    expectError(() => container.wrap("many", (inner) => inner), "INVALID_PROVIDER", ["many"]);
    expectError(() => container.wrap("given", (inner) => inner), "INVALID_PROVIDER", ["given"]);
  });

  test("wraps the value that a scope was given", () => {
    const container = new Container().register({ provide: "given", fromScope: true });
    expect(
      container
        .createScope(value("given", 1))
        .wrap("given", (n) => -n)
        .resolve("given"),
    ).toBe(-1);
  });
});

describe("invoke", () => {
  const container = new Container().register(value("a", 1), { provide: "b", useFactory: async () => 2 });

  test("awaits the dependencies and gives the result", async () => {
    expect(await container.invoke(["a", "b", optional("c")], (...args) => args)).toEqual([1, 2, undefined]);
  });

  test("does not call the function if one is missing, and leaves the function's own error as it is", async () => {
    const error = new Error("mine");
    const action = jest.fn(() => Promise.reject(error));
    await expectRejection(container.invoke(["absent"], action), "MISSING_PROVIDER");
    expect(action).not.toHaveBeenCalled();
    await expect(container.invoke([], action)).rejects.toBe(error);
  });
});

test("has tells whether anything provides a token, and builds nothing", () => {
  const useFactory = jest.fn();
  const parent = new Container().register(
    { provide: "incomplete", useFactory, inject: ["absent"] },
    { ...value("many", 1), multi: true },
  );
  const child = parent.createChild(value("own", undefined));
  for (const token of ["incomplete", "many", "own", service("Auto"), Container])
    expect(child.has(token)).toBe(true);
  for (const token of ["absent", "own", class {}, undefined]) expect(parent.has(token)).toBe(false);
  expect(useFactory).not.toHaveBeenCalled();
});

test("registrations lists token, scope, tags, class and the instance once it is built", () => {
  const [Clock, User] = [service("Clock"), service("User", "request")];
  const parent = new Container().register(
    { provide: "clock", useClass: Clock, tags: ["tag"] },
    User,
    value("a", 1),
  );
  const scope = parent.createScope(value("a", undefined));
  expect(scope.registrations()).toMatchObject([
    { token: "clock", scope: "singleton", tags: ["tag"], class: Clock },
    { token: User, scope: "request", tags: [], class: User },
    { token: "a", scope: "request", class: undefined },
  ]);
  expect(scope.registrations().map((each) => "instance" in each)).toEqual([false, false, true]);

  const instances = scope.resolve(["clock", User, "a"]);
  scope.registrations().forEach(({ instance }, index) => expect(instance).toBe(instances[index]));
  expect(parent.registrations().map((each) => "instance" in each)).toEqual([true, false, true]);
});

describe("proxy", () => {
  test("resolves a property when it is read", () => {
    let count = 0;
    const { proxy } = new Container().register({
      provide: "next",
      useFactory: () => ++count,
      scope: "transient",
    });
    expect([Object.keys(proxy), "next" in proxy, "other" in proxy, count]).toEqual([
      ["next"],
      true,
      false,
      0,
    ]);
    const { next } = proxy;
    expect([next, proxy.next, { ...proxy }]).toEqual([1, 2, { next: 3 }]);
  });

  test("enumerates the string keys in view, once each", () => {
    const parent = new Container().register(
      value("a", 1),
      value(Symbol(), 2),
      service("Clock"),
      value("__proto__", 3),
      { ...value("many", 4), multi: true },
    );
    const { proxy } = parent.createScope(value("a", 5), value("b", 6));
    expect(Object.fromEntries(Object.entries(proxy))).toEqual(
      JSON.parse('{ "__proto__": 3, "a": 5, "b": 6 }'),
    );
  });

  test("throws for a key that nothing provides, but may be awaited and printed", async () => {
    const { proxy } = new Container().register(value("a", 1));
    expectError(() => proxy.absent, "MISSING_PROVIDER", ["absent"]);
    expect((await proxy).a).toBe(1);
    expect(JSON.stringify(proxy)).toBe('{"a":1}');
  });

  test("cannot be written to", () => {
    const { proxy } = new Container().register(value("a", 1));
    expect(() => (proxy.a = 2)).toThrow();
    expect(() => delete proxy.a).toThrow();
    expect(proxy.a).toBe(1);
  });
});
