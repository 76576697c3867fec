import {
  all,
  Assisted,
  assisted,
  consumer,
  Container,
  factory,
  forwardRef,
  Inject,
  inject,
  Injectable,
  lazy,
  optional,
  tagged,
} from "@tenon/core";
import { service } from "../support/classes.js";
import { expectError } from "../support/expectations.js";
import { repeat, repeatAsync } from "../support/timing.js";

const plugin = (useValue: unknown) => ({ provide: "plugin", useValue, multi: true });

describe("every word works in every place", () => {
  const Made = service("Made", "transient");
  const WORDS = [
    ["optional", optional("one"), (given) => given, 1],
    ["an absent optional", optional("none"), (given) => given, undefined],
    ["all", all("plugin"), (given) => given, ["a", "b"]],
    ["tagged", tagged("tag"), (given) => given, [1]],
    ["lazy", lazy("one"), (given) => given(), 1],
    ["forwardRef", forwardRef(() => "one"), (given) => given, 1],
    ["factory", factory(Made), (given) => given() instanceof Made, true],
    ["lazy(all)", lazy(all("plugin")), (given) => given(), ["a", "b"]],
    ["lazy(optional)", lazy(optional("none")), (given) => given(), undefined],
    ["optional(lazy)", optional(lazy("none")), (given) => given, undefined],
    ["optional(forwardRef)", optional(forwardRef(() => "none")), (given) => given, undefined],
    ["Container", Container, (given) => given.resolve("one"), 1],
  ];

  test.each(WORDS)("%s", (_, word, read, expected) => {
    @Injectable({ scope: "transient" })
    class Everywhere {
      @Inject(word) property: unknown;
      field = inject(word);
      constructor(@Inject(word) readonly parameter: unknown) {}
    }
    const ByDeps = service("ByDeps", "transient", [word]);
    const container = new Container().register(
      { provide: "one", useValue: 1, tags: ["tag"] },
      { provide: "byFactory", useFactory: (given) => given, inject: [word], scope: "transient" },
      plugin("a"),
      plugin("b"),
    );
    repeat(() => {
      const [{ property, field, parameter }, { deps }, ...rest] = container.resolve([
        Everywhere,
        ByDeps,
        "byFactory",
        word,
      ]);
      expect([property, field, parameter, deps[0], ...rest].map(read)).toEqual(Array(6).fill(expected));
    });
  });
});

describe("optional", () => {
  test("covers absence alone: what exists and fails is reported", () => {
    const container = new Container().register(
      { provide: "throws", useFactory: () => JSON.parse("{") },
      { provide: "incomplete", useFactory: () => 1, inject: ["absent"] },
      { provide: "request", useFactory: () => 1, scope: "request" },
    );
    repeat(() => {
      expectError(() => container.resolve(optional("throws")), "PROVIDER_FAILED", ["throws"]);
      expectError(() => container.resolve(optional("incomplete")), "MISSING_PROVIDER", [
        "incomplete",
        "absent",
      ]);
      expectError(() => container.resolve(optional("request")), "NO_REQUEST_SCOPE", ["request"]);
    });
  });

  test("sees a provider that comes later", () => {
    const Consumer = service("Consumer", "transient", [optional("late")]);
    const container = new Container();
    repeat(() => expect(container.resolve(Consumer).deps).toEqual([undefined]));
    expect(container.register({ provide: "late", useValue: 1 }).resolve(Consumer).deps).toEqual([1]);
  });

  test("gives undefined for a fromScope value that this scope was not given", () => {
    const container = new Container().register({ provide: "user", fromScope: true });
    expect(container.createScope().resolve(optional("user"))).toBeUndefined();
    expect(container.createScope({ provide: "user", useValue: 1 }).resolve(optional("user"))).toBe(1);
  });
});

describe("all", () => {
  test("gives the parent's providers first, each container's in registration order", () => {
    const parent = new Container().register(plugin(1));
    const child = parent.createChild(plugin(3), { provide: "plugin", useFactory: () => 4, multi: true });
    const scope = child.createScope(
      { provide: "plugin", useExisting: "five", multi: true },
      { provide: "five", useValue: 5 },
    );
    parent.register(plugin(2));
    repeat(() => expect(scope.resolve(all("plugin"))).toEqual([1, 2, 3, 4, 5]));
    expect(parent.resolve(all("plugin"))).toEqual([1, 2]);
  });

  test.each([[[]], [[1]]])("gives each consumer its own array of %p", (values) => {
    const Consumer = service("Consumer", "transient", [all("plugin")]);
    const container = new Container().register(...values.map(plugin));
    repeat(() => {
      const [list] = container.resolve(Consumer).deps;
      expect(list).toEqual(values);
      list.push("spoiled");
    });
  });

  test("keeps each provider's scope", () => {
    const container = new Container().register(
      { provide: "plugin", useFactory: () => ({}), multi: true },
      { provide: "plugin", useFactory: () => ({}), multi: true, scope: "transient" },
    );
    const lists = repeat(() => container.resolve(all("plugin")));
    expect(new Set(lists.flat()).size).toBe(1 + lists.length);
  });

  test("waits for async members and keeps their order", async () => {
    const container = new Container().register(
      { provide: "plugin", useFactory: async () => 1, multi: true, scope: "transient" },
      plugin(2),
    );
    await repeatAsync(async () => expect(await container.resolveAsync(all("plugin"))).toEqual([1, 2]));
  });

  test("multi and single cannot be mixed on one token, in one container or across two", () => {
    const single = { provide: "plugin", useValue: 0 };
    for (const [first, second] of [
      [single, plugin(1)],
      [plugin(1), single],
    ]) {
      for (const method of ["register", "override", "createChild", "createScope"] as const) {
        expectError(() => new Container().register(first)[method](second), "INVALID_PROVIDER", ["plugin"]);
      }
    }
    expectError(() => new Container().register(single).resolve(all("plugin")), "INVALID_PROVIDER");
    expectError(() => new Container().register(plugin(1)).resolve("plugin"), "INVALID_PROVIDER");
  });

  test("a scope's single value is refused although earlier scopes had it before the token became multi", () => {
    const container = new Container();
    container.createScope({ provide: "plugin", useValue: 0 });
    container.register(plugin(1));
    expectError(() => container.createScope({ provide: "plugin", useValue: 0 }), "INVALID_PROVIDER");
  });
});

describe("tagged", () => {
  const job = (provide: string, useValue: unknown, tags: (string | symbol)[] = ["job"]) => ({
    provide,
    useValue,
    tags,
  });

  test("gives the parent's first, in registration order, without what a child shadows", () => {
    const parent = new Container().register(job("a", 1), job("b", 2), job("x", 0, ["other"]), job("c", 3));
    const child = parent.createChild(job("d", 4), job("b", 5), job("c", 6, []));
    repeat(() => expect(child.resolve(tagged("job"))).toEqual([1, 4, 5]));
    expect(parent.resolve([tagged("job"), tagged("none")])).toEqual([[1, 2, 3], []]);
  });

  test("takes symbols, and sees later providers", () => {
    const TAG = Symbol();
    const container = new Container().register(job("a", 1, [TAG]));
    const word = tagged(TAG);
    repeat(() => expect(container.resolve(word)).toEqual([1]));
    expect(container.register(job("b", 2, [TAG])).resolve(word)).toEqual([1, 2]);
  });

  test("gives the same answer whatever was auto-registered before", () => {
    @Injectable({ tags: ["job"] })
    class Cleanup {}
    const [early, late] = [new Container(), new Container()];
    early.resolve(tagged("job"));
    for (const container of [early, late]) container.resolve(Cleanup);
    expect(early.resolve(tagged("job"))).toEqual(late.resolve(tagged("job")));
  });
});

describe("lazy", () => {
  test("builds at the first call, once for each holder", () => {
    let count = 0;
    const Holder = service("Holder", "transient", [lazy("number")]);
    const container = new Container().register({
      provide: "number",
      useFactory: () => count++,
      scope: "transient",
    });
    repeat((run) => {
      const [get] = container.resolve(Holder).deps;
      expect(count).toBe(run);
      expect([get(), get()]).toEqual([run, run]);
    });
  });

  test("is checked before anything is built", () => {
    const Holder = service("Holder", "singleton", [lazy("absent")]);
    expectError(() => new Container().resolve(Holder), "MISSING_PROVIDER", ["Holder", "absent"]);
  });

  test("does not keep a failure", () => {
    const useFactory = jest.fn(() => 1).mockImplementationOnce(() => JSON.parse("{"));
    const get = new Container().register({ provide: "flaky", useFactory }).resolve(lazy("flaky"));
    expectError(get, "PROVIDER_FAILED", ["flaky"]);
    expect(get()).toBe(1);
  });

  test("stays with the scope that it was made in", () => {
    const container = new Container().register({ provide: "user", fromScope: true });
    const Holder = service("Holder", "request", [lazy("user")]);
    const getters = repeat(
      (useValue) => container.createScope({ provide: "user", useValue }).resolve(Holder).deps[0],
    );
    getters.forEach((get, run) => expect(get()).toBe(run));
  });

  test("sees an override that comes before its first call", () => {
    const container = new Container().register({ provide: "a", useValue: 1 });
    const get = container.resolve(lazy("a"));
    container.override({ provide: "a", useValue: 2 });
    expect(get()).toBe(2);
  });
});

describe("factory and create", () => {
  @Injectable()
  class Clock {}

  @Injectable()
  class Upload {
    @Inject() property!: Clock;
    constructor(
      @Assisted() readonly name: string,
      readonly clock: Clock,
      @Assisted() readonly size = 10,
    ) {}
  }

  test("fill the assisted parameters in order and inject the rest", () => {
    const container = new Container();
    const [make] = container.resolve(service("Uploads", "singleton", [factory(Upload)])).deps;
    const clock = container.resolve(Clock);
    repeat((size) => {
      expect(make("a", size)).toEqual({ name: "a", clock, size, property: clock });
      expect(container.create(Upload, "b")).toEqual({ name: "b", clock, size: 10, property: clock });
    });
  });

  test("assisted() marks a parameter in deps", () => {
    const Listed = service("Listed", undefined, [Clock, assisted()]);
    expect(new Container().create(Listed, "given").deps).toEqual([expect.any(Clock), "given"]);
  });

  test("give a new instance of a singleton, and register nothing", () => {
    class Plain {}
    const container = new Container().register(Clock);
    expect(container.create(Clock)).not.toBe(container.resolve(Clock));
    expect(container.create(Plain)).toBeInstanceOf(Plain);
    expect(container.registrations().map(({ token }) => token)).toEqual([Clock]);
  });

  test("a class may build more of itself", () => {
    @Injectable()
    class Tree {
      readonly children: Tree[];
      constructor(
        @Inject(factory(Tree)) make: (depth: number) => Tree,
        @Assisted() readonly depth: number,
      ) {
        this.children = depth > 0 ? [make(depth - 1), make(depth - 1)] : [];
      }
    }
    const count = (tree: Tree): number => tree.children.reduce((sum, child) => sum + count(child), 1);
    expect(count(new Container().create(Tree, 7))).toBe(255);
  });

  test("a class with an assisted parameter cannot be resolved", () => {
    expectError(() => new Container().resolve(Upload), "INVALID_PROVIDER", ["Upload"]);
  });

  test("an assisted class does not spoil init() by having been made or asked about", async () => {
    const container = new Container();
    container.create(Upload, "a");
    container.has(Upload);
    await expect(container.init()).resolves.toBeUndefined();
  });
});

describe("consumer", () => {
  const Logger = service("Logger", "transient", [consumer()]);
  const toldOf = (holder: { deps: { deps: unknown[] }[] }) => holder.deps[0].deps[0];

  test("is the class that the transient is injected into, whatever its scope", () => {
    const consumers = [
      service("A", "singleton", [Logger]),
      service("B", "request", [Logger]),
      service("C", "transient", [Logger]),
    ];
    const Top = service("Top", "transient", consumers);
    const container = new Container();
    repeat(() => expect(container.createScope().resolve(Top).deps.map(toldOf)).toEqual(consumers));
  });

  test("is undefined for a direct call", () => {
    const container = new Container();
    repeat(() => expect(container.resolve(Logger).deps).toEqual([undefined]));
  });

  test("is seen through aliases, words, wrappers, inject() and async builds", async () => {
    @Injectable({ scope: "transient" })
    class Injecting {
      first = inject(Logger);
      owner = inject(consumer());
    }
    @Injectable({
      scope: "transient",
      deps: ["alias", optional(Logger), all("loggers"), lazy(Logger), Injecting, "async"],
    })
    class Orders extends service("Base") {
      injected = inject(Logger);
    }
    const container = new Container()
      .register(
        { provide: "alias", useExisting: Logger },
        { provide: "loggers", useClass: Logger, multi: true },
        { provide: "async", useFactory: async (owner) => owner, inject: [consumer()], scope: "transient" },
      )
      .wrap(Logger, (inner) => inner);
    await repeatAsync(async () => {
      const { deps, injected } = await container.resolveAsync(Orders);
      const [alias, maybe, [listed], get, injecting, awaited] = deps;
      for (const logger of [alias, maybe, listed, get(), injected]) expect(logger.deps).toEqual([Orders]);
      expect([injecting.owner, awaited, injecting.first.deps[0]]).toEqual([Orders, Orders, Injecting]);
    });
  });

  test.each(["singleton", "request"] as const)("is refused in a %s, which has many", (scope) => {
    const Shared = service("Shared", scope, [consumer()]);
    expectError(() => new Container().createScope().resolve(Shared), "INVALID_PROVIDER", ["Shared"]);
  });
});
