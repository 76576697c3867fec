import {
  all,
  Container,
  forwardRef,
  Inject,
  inject,
  Injectable,
  lazy,
  optional,
  type Ref,
  tagged,
} from "@tenon/core";
import { SCOPES, service } from "../support/classes.js";
import { expectError, expectRejection } from "../support/expectations.js";
import { gate, repeat, repeatAsync } from "../support/timing.js";

const Keeper = service("Keeper");
const link = (provide: string, deps: unknown[], scope?: string) => ({
  provide,
  useClass: Keeper,
  deps,
  scope,
});

describe.each(SCOPES)("in %s scope", (scope) => {
  test.each([
    ["a class", link("b", ["a"], scope), "b"],
    ["a factory", { provide: "b", useFactory: () => 1, inject: ["a"], scope }, "b"],
    ["an async factory", { provide: "b", useFactory: async () => 1, inject: ["a"], scope }, "b"],
    ["an alias", { provide: "b", useExisting: "a" }, "b"],
    ["optional", link("b", ["a"], scope), optional("b")],
    ["all", { ...link("b", ["a"], scope), multi: true }, all("b")],
    ["tagged", { ...link("b", ["a"], scope), tags: ["tag"] }, tagged("tag")],
    ["inject()", { provide: "b", useFactory: () => inject("a"), scope }, "b"],
    ["Container", { provide: "b", useFactory: (own) => own.resolve("a"), inject: [Container], scope }, "b"],
    [
      "a lazy that is called at once",
      { provide: "b", useFactory: (get) => get(), inject: [lazy("a")], scope },
      "b",
    ],
  ])("a cycle through %s is an error with the full path", async (_, b, dependency) => {
    const container = new Container().register(
      link("top", ["a"], "transient"),
      link("a", [dependency], scope),
      b,
    );
    await repeatAsync(async () => {
      const request = container.createScope();
      expectError(() => request.resolve("top"), "CIRCULAR_DEPENDENCY", ["top", "a", "b", "a"]);
      await expectRejection(request.resolveAsync("a"), "CIRCULAR_DEPENDENCY", ["a", "b", "a"]);
    });
  });

  test("a cycle that is entered from both ends at once fails at both", async () => {
    const slow = gate();
    const container = new Container()
      .register(
        { provide: "slow", useFactory: () => slow.passed },
        link("a", ["slow", "b"], scope),
        link("b", ["slow", "a"], scope),
      )
      .createScope();
    await Promise.all([
      expectRejection(container.resolveAsync("a"), "CIRCULAR_DEPENDENCY", ["a", "b", "a"]),
      expectRejection(container.resolveAsync("b"), "CIRCULAR_DEPENDENCY", ["b", "a", "b"]),
    ]);
  });

  test("a cycle that only inject() reveals, after both ends have waited, does not hang", async () => {
    const container = new Container()
      .register(
        { provide: "slow", useFactory: async () => 1 },
        { provide: "a", useFactory: () => inject("b"), inject: ["slow"], scope },
        { provide: "b", useFactory: () => inject("a"), inject: ["slow"], scope },
      )
      .createScope();
    const outcomes = await Promise.allSettled([container.resolveAsync("a"), container.resolveAsync("b")]);
    for (const { reason } of outcomes) expect(reason.code).toMatch(/CIRCULAR_DEPENDENCY|ASYNC_PROVIDER/);
  });

  test("a factory that calls resolveAsync for itself before any await does not hang", async () => {
    const container = new Container().register(
      { provide: "a", useFactory: async (own) => await own.resolveAsync("b"), inject: [Container], scope },
      link("b", ["a"], scope),
    );
    await expectRejection(container.createScope().resolveAsync("a"), "CIRCULAR_DEPENDENCY", ["a", "b", "a"]);
  });

  test("a provider that needs itself is a cycle", () => {
    const container = new Container().register(link("a", ["a"], scope), {
      provide: "b",
      useFactory: () => inject("b"),
      scope,
    });
    expectError(() => container.createScope().resolve("a"), "CIRCULAR_DEPENDENCY", ["a", "a"]);
    expectError(() => container.createScope().resolve("b"), "CIRCULAR_DEPENDENCY", ["b", "b"]);
  });

  test("a diamond is no cycle, nor is asking twice", () => {
    const container = new Container().register(
      {
        provide: "top",
        useFactory: (...sides) => [...sides, inject("left"), inject("left")],
        inject: ["left", "right"],
        scope,
      },
      link("left", ["bottom"], scope),
      link("right", ["bottom"], scope),
      link("bottom", [], scope),
    );
    repeat(() => expect(container.createScope().resolve("top")).toHaveLength(4));
  });

  test("lazy breaks a cycle", () => {
    const container = new Container().register(link("a", [lazy("b")], scope), link("b", ["a"], scope));
    expect(container.validate()).toEqual([]);
    repeat(() => {
      const a = container.createScope().resolve("a");
      expect(a.deps[0]().deps[0] === a).toBe(scope !== "transient");
    });
  });
});

test("aliases that name each other are a cycle, reported once", () => {
  const container = new Container().register(
    { provide: "a", useExisting: "b" },
    { provide: "b", useExisting: "a" },
  );
  expect(container.validate()).toMatchObject([{ code: "CIRCULAR_DEPENDENCY", path: ["a", "b", "a"] }]);
});

test("aliases that name each other through forwardRef are still a cycle", () => {
  const container = new Container().register(
    { provide: "a", useExisting: forwardRef(() => "b") },
    { provide: "b", useExisting: "a" },
  );
  expect(() => container.resolve("a").anything).toThrow(/CIRCULAR_DEPENDENCY/);
});

test("a child's override can make a cycle, and undo one, for that child alone", () => {
  const parent = new Container().register(link("a", ["b"], "transient"), link("b", [], "transient"));
  const child = parent.createChild(link("b", ["a"], "transient"));
  expectError(() => child.resolve("a"), "CIRCULAR_DEPENDENCY", ["a", "b", "a"]);
  expect(parent.validate()).toEqual([]);
  expect(child.createChild({ provide: "b", useValue: 1 }).resolve("a").deps).toEqual([1]);
});

describe.each(["singleton", "request"] as const)("forwardRef on a cycle of %s providers", (scope) => {
  @Injectable({ scope })
  class Orders {
    #count = 0;
    label = "orders";
    constructor(@Inject(forwardRef(() => Invoices)) readonly invoices: Ref<Invoices>) {}
    add() {
      return ++this.#count;
    }
    get count() {
      return this.#count;
    }
  }

  @Injectable({ scope })
  class Invoices {
    label = "invoices";
    constructor(@Inject(forwardRef(() => Orders)) readonly orders: Ref<Orders>) {}
  }

  test.each([[Orders], [Invoices]])("forwards to the one real instance when %p is asked first", (first) => {
    const container = new Container();
    repeat(() => {
      const request = container.createScope();
      request.resolve(first);
      const [orders, invoices] = request.resolve([Orders, Invoices]);
      expect(invoices.orders).toBeInstanceOf(Orders);
      expect(invoices.orders.add()).toBe(orders.count);
      expect(invoices.orders.count).toBe(orders.count);
      orders.invoices.label = "changed";
      expect(invoices.label).toBe("changed");
      expect(Object.keys(orders.invoices)).toEqual(Object.keys(invoices));
    });
  });

  test("gives the real instance if that is already built", () => {
    const request = new Container().createScope();
    const orders = request.resolve(Orders);
    expect(request.resolve(Invoices).orders === orders).toBe(true);
  });

  test("is whole when resolveAsync ends, although a member is async", async () => {
    const container = new Container().register(link("a", [forwardRef(() => "b")], scope), {
      provide: "b",
      useFactory: async (a) => ({ a, ready: true }),
      inject: ["a"],
      scope,
    });
    await repeatAsync(async () =>
      expect((await container.createScope().resolveAsync("a")).deps[0].ready).toBe(true),
    );
  });

  test("is whole when the cycle is reached through inject()", () => {
    const useFactory = jest.fn((a) => ({ a }));
    const container = new Container().register(
      { provide: "top", useFactory: () => inject("a"), scope },
      link("a", [forwardRef(() => "b")], scope),
      { provide: "b", useFactory, inject: ["a"], scope },
    );
    const a = container.createScope().resolve("top");
    expect(a.deps[0].a).toBe(a);
    expect(useFactory).toHaveBeenCalledTimes(1);
  });

  test("using the stand-in while the cycle is being built is an error", () => {
    const container = new Container().register(
      { provide: "a", useFactory: (b) => b.anything, inject: [forwardRef(() => "b")], scope },
      link("b", ["a"], scope),
    );
    repeat(() =>
      expectError(() => container.createScope().resolve("a"), "CIRCULAR_DEPENDENCY", ["a", "b", "a"]),
    );
  });
});

test("forwardRef gives the real instance where there is no cycle", () => {
  const container = new Container().register(link("a", [forwardRef(() => "b")]), link("b", []));
  expect(container.resolve("a").deps[0]).toBe(container.resolve("b"));
});

test.each(["request", "transient"])(
  "what one request's %s factory injected makes no cycle for another request",
  (scope) => {
    const container = new Container().register(
      { provide: "a", useFactory: (first) => (first === "a" ? "a" : inject("b")), inject: ["first"], scope },
      { provide: "b", useFactory: (first) => (first === "b" ? "b" : inject("a")), inject: ["first"], scope },
    );
    repeat((run) => {
      const useValue = run % 2 ? "a" : "b";
      expect(container.createScope({ provide: "first", useValue }).resolve(["a", "b"])).toEqual([
        useValue,
        useValue,
      ]);
    });
  },
);

test("a built instance may resolve its own consumers while something else is being built", () => {
  @Injectable({ scope: "request" })
  class Bus {
    constructor(readonly scope: Container) {}
    publish() {
      return this.scope.resolve("handler");
    }
  }
  const container = new Container().register(link("handler", [Bus], "transient"), {
    provide: "top",
    useFactory: (bus) => bus.publish(),
    inject: [Bus],
    scope: "request",
  });
  repeat(() => {
    const scope = container.createScope();
    expect(scope.resolve("top").deps[0]).toBe(scope.resolve(Bus));
  });
});

describe.each(["singleton", "request"] as const)(
  "%s providers that start late and call resolveAsync",
  (scope) => {
    const slow = { provide: "slow", useFactory: async () => 1, scope: "transient" } as const;
    const asks = (provide: string, other: string) => ({
      provide,
      useFactory: async (container) => [await container.resolveAsync(other)],
      inject: [Container, "slow"],
      scope,
    });

    test("are a cycle if they ask for each other, from one end or both", async () => {
      const container = new Container().register(slow, asks("a", "b"), asks("b", "a"));
      await repeatAsync(async () => {
        await expectRejection(container.createScope().resolveAsync("a"), "CIRCULAR_DEPENDENCY", [
          "a",
          "b",
          "a",
        ]);
        await expectRejection(container.createScope().resolveAsync(["a", "b"]), "CIRCULAR_DEPENDENCY");
      });
    });

    test("are a cycle through onInit and through a consumer that is waiting", async () => {
      class Starter {
        constructor(readonly container: Container) {}
        onInit() {
          return this.container.resolveAsync("b");
        }
      }
      const container = new Container().register(
        slow,
        { provide: "a", useClass: Starter, deps: [Container, "slow"], scope },
        asks("b", "c"),
        link("c", ["a"], scope),
      );
      await expectRejection(container.createScope().resolveAsync("a"), "CIRCULAR_DEPENDENCY", [
        "a",
        "b",
        "c",
        "a",
      ]);
    });

    test("are no cycle if they form a diamond", async () => {
      const container = new Container().register(slow, asks("a", "c"), asks("b", "c"), asks("c", "slow"));
      await repeatAsync(async () => {
        expect(await container.createScope().resolveAsync(["a", "b", "c"])).toEqual([[[1]], [[1]], [1]]);
      });
    });
  },
);

test("a singleton that starts late and asks a scope for itself is a cycle", async () => {
  const container = new Container().register(
    { provide: "slow", useFactory: async () => 1 },
    { provide: "a", useFactory: (root) => root.createScope().resolveAsync("a"), inject: [Container, "slow"] },
  );
  await expectRejection(container.init(), "CIRCULAR_DEPENDENCY", ["a", "a"]);
});

describe.each(["singleton", "request"] as const)("an unused stand-in for a %s", (scope) => {
  function partners(seen: string[] = []) {
    const member = (provide: string, other: string) => ({
      provide,
      scope,
      useFactory: (partner) => ({ name: provide, partner }),
      inject: [forwardRef(() => other)],
      dispose: ({ partner }) => seen.push(partner.name),
    });
    return new Container().register(member("orders", "invoices"), member("invoices", "orders"));
  }

  test("reaches its partner in a disposer, and after it", async () => {
    const seen = [];
    const [first, second] = [
      partners(seen),
      partners().override({
        provide: "orders",
        scope,
        useFactory: (partner) => ({ partner }),
        inject: [forwardRef(() => "invoices")],
      }),
    ];
    first.createScope().resolve("orders");
    const request = second.createScope();
    const orders = request.resolve("orders");
    await Promise.all([first.dispose(), request.dispose()]);
    expect([seen.sort(), orders.partner.name]).toEqual([["invoices", "orders"], "invoices"]);
  });

  test("keeps its partner after an override", () => {
    const container = partners();
    const orders = container.createScope().resolve("orders");
    container.override({ provide: "invoices", useValue: { name: "fake" } });
    expect(orders.partner.name).toBe("invoices");
  });
});
