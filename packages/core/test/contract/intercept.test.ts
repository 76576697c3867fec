import { Container, factory, forwardRef, inject, Injectable, lazy, Service } from "@tenon/core";
import { type Namespace, within } from "@tenon/core/extension";
import { type Call, Intercept, interceptAll } from "@tenon/core/intercept";
import { flow, makeObservable } from "mobx";
import { Mixin } from "ts-mixer";
import { SCOPES, service } from "../support/classes.js";
import { expectError, expectRejection } from "../support/expectations.js";
import { repeat, repeatAsync } from "../support/timing.js";

let log: string[];
beforeEach(() => void (log = []));

/** An interceptor that logs its name and the method. */
function logging(name: string, scope?, deps = []) {
  const made = service(name, scope, deps);
  made.prototype.intercept = (call: Call) => (log.push(`${name} ${call.method}`), call.proceed());
  return made;
}

function interceptor(intercept: (call: Call) => unknown) {
  const made = service("Interceptor");
  return Object.assign(made.prototype, { intercept }).constructor;
}

describe.each(SCOPES.flatMap((scope) => [true, false].map((compile) => [scope, compile] as const)))(
  "in %s scope (compile: %s)",
  (scope, compile) => {
    const [All, OfClass, First, Second, Third] = ["all", "class", "first", "second", "third"].map((name) =>
      logging(name),
    );

    @Injectable({ scope })
    @Intercept(OfClass)
    class Orders extends Service {
      #count = 0;
      constructor() {
        super();
        this.reset();
      }
      reset() {}
      @Intercept(First, Second) @Intercept(Third) place(amount: number) {
        return (this.#count += amount);
      }
      placeTwice() {
        return this.place(1) + this.place(1);
      }
      onInit() {}
      onDispose() {}
    }

    test("interceptors run outermost first, also for calls on this and in the constructor", async () => {
      const container = new Container({ compile }).register(interceptAll(All));
      await repeatAsync(async () => {
        await using child = container.createChild(Orders);
        await using request = (scope === "singleton" ? child : container).createScope();
        const orders = request.resolve(Orders);
        expect(log.splice(0)).toEqual(["all reset", "class reset"]);
        expect(orders.placeTwice()).toBe(3);
        const place = ["all", "class", "first", "second", "third"].map((name) => `${name} place`);
        expect(log.splice(0)).toEqual(["all placeTwice", "class placeTwice", ...place, ...place]);
      });
      expect(log).toEqual([]);
    });

    test("the instance looks like any other, and the class is unchanged", () => {
      Reflect.defineMetadata("roles", ["buyer"], Orders.prototype.place);
      const orders = new Container({ compile }).createScope().resolve(Orders);
      expect([orders instanceof Orders, orders.constructor, orders.place.name, orders.place.length]).toEqual([
        true,
        Orders,
        "place",
        1,
      ]);
      expect(Reflect.getMetadata("roles", orders.place)).toEqual(["buyer"]);
      expect(Reflect.getMetadata("design:paramtypes", orders, "place")).toEqual([Number]);
      log = [];
      const byHand = new Orders();
      expect(Reflect.ownKeys({ ...orders })).toEqual(Reflect.ownKeys(byHand));
      expect([byHand.place(2), log]).toEqual([2, []]);
    });

    test.each([
      ["a Proxy", (Target) => new Proxy(Target, {})],
      [
        "a Proxy that ignores new.target",
        (Target) => new Proxy(Target, { construct: (real, args) => new real(...args) }),
      ],
      ["a subclass", (Target) => class extends Target {}],
      [
        "a function with its prototype",
        (Target) =>
          Object.assign(
            function (...args) {
              return new Target(...args);
            },
            { prototype: Target.prototype },
          ),
      ],
    ])("a class that another decorator replaces with %s keeps them", (_, wrap) => {
      @Injectable({ scope })
      @wrap
      @Intercept(OfClass)
      class Above {
        @Intercept(First) run() {}
      }
      @Intercept(OfClass)
      @wrap
      @Injectable({ scope })
      class Below {
        @Intercept(First) run() {}
      }
      const container = new Container({ compile });
      repeat(() => {
        for (const each of container.createScope().resolve([Above, Below])) each.run();
        expect(log.splice(0)).toEqual(["class run", "first run", "class run", "first run"]);
      });
    });

    test.each([
      ["a Proxy of the instance", (self) => new Proxy(self, {})],
      ["a frozen instance", Object.freeze],
    ])("they run for %s", (_, change) => {
      @Injectable({ scope })
      class Odd {
        constructor() {
          return change(this);
        }
        @Intercept(First) run() {}
      }
      new Container({ compile }).createScope().resolve(Odd).run();
      expect(log).toEqual(["first run"]);
    });
  },
);

test.each([true, false])(
  "a call can be read, changed, repeated or answered (compile: %s)",
  async (compile) => {
    const calls = [];
    const Retry = interceptor(
      ({ proceed, ...call }) => (calls.push(call), proceed<Promise<unknown>>().catch(() => proceed(2))),
    );
    @Injectable()
    class Prices {
      @Intercept(Retry) async of(quantity: number) {
        return quantity === 1 ? JSON.parse("{") : quantity * 10;
      }
      @Intercept(interceptor(() => "cached")) list() {
        throw new Error("never runs");
      }
    }
    const prices = new Container({ compile }).resolve(Prices);
    expect([await prices.of(1), prices.list()]).toEqual([20, "cached"]);
    expect(calls).toEqual([{ instance: prices, class: Prices, method: "of", args: [1] }]);
  },
);

test("each request's instance has that request's interceptors", async () => {
  @Injectable({ scope: "request", deps: ["user"] })
  class AsUser {
    constructor(readonly user: number) {}
    intercept(call: Call) {
      return call.proceed(this.user);
    }
  }
  @Injectable({ scope: "request" })
  class Basket {
    @Intercept(AsUser) owner(user?: number) {
      return user;
    }
  }
  const container = new Container().register({
    provide: "user",
    useFactory: async (id) => id,
    inject: ["id"],
    scope: "request",
  });
  const baskets = [];
  await repeatAsync(async (useValue) =>
    baskets.push(await container.createScope({ provide: "id", useValue }).resolveAsync(Basket)),
  );
  expect(baskets.map((basket) => basket.owner())).toEqual(baskets.map((_, id) => id));
  const { owner } = baskets[0];
  expect(expectError(owner, "INVALID_ARGUMENT").message).toContain(
    "Basket.owner was called apart from its instance",
  );
});

test("a subclass inherits them, on an overriding method too, and runs each once", () => {
  const [Base, More] = [logging("base"), logging("more")];
  class Store {
    @Intercept(Base) save() {}
    @Intercept(Base) load() {}
  }
  @Injectable()
  class Files extends Store {
    override save() {
      super.save();
    }
    @Intercept(More, Base) override load() {}
  }
  const files = new Container().resolve(factory(Files))();
  files.save();
  files.load();
  expect(log).toEqual(["base save", "more load", "base load"]);
});

test("a method that a mixin copies keeps its interceptors", () => {
  class Saves {
    @Intercept(logging("method")) save() {}
    load() {}
  }
  class Prints {
    print() {}
  }
  @Injectable({ deps: [] })
  class Orders extends Mixin(Saves, Prints) {}
  const orders = new Container().resolve(Orders);
  orders.save();
  orders.load();
  orders.print();
  expect(log).toEqual(["method save"]);
});

test("a MobX flow is intercepted, and stays a flow", async () => {
  @Injectable({ scope: "transient" })
  class Cart {
    constructor() {
      makeObservable(this, { load: flow });
    }
    @Intercept(logging("method")) *load() {
      return yield Promise.resolve("loaded");
    }
  }
  const carts = [...new Container().resolve([Cart, Cart]), new Container().resolve(Cart), new Cart()];
  for (const cart of carts) expect(await cart.load()).toBe("loaded");
  expect(log).toEqual(Array(3).fill("method load"));
});

test("standard decorators work too", () => {
  class Orders {
    place() {}
  }
  const metadata = {};
  Intercept(logging("method"))(Orders.prototype.place, {
    kind: "method",
    name: "place",
    static: false,
    private: false,
    metadata,
  });
  Intercept(logging("class"))(Orders, { kind: "class", name: "Orders", metadata });
  Object.defineProperty(Orders, Symbol.metadata, { value: metadata });
  new Container().register(Orders).resolve(Orders).place();
  expect(log).toEqual(["class place", "method place"]);
});

describe("interceptAll", () => {
  const withMethod = (name: string, deps = []) => {
    const made = service(name, undefined, deps);
    return Object.assign(made.prototype, { [name]() {} }).constructor;
  };

  test("reaches the class providers that it accepts, but not what its interceptor needs", async () => {
    const Sink = withMethod("sink");
    const Logger = withMethod("logger", [lazy(Sink)]);
    const [Orders, Mailer] = [withMethod("orders", [Logger]), withMethod("mailer")];
    const Tracing = logging("trace", undefined, [Logger]);
    const container = new Container().register(
      Orders,
      interceptAll(Tracing, (provider) => provider.class !== Mailer),
      interceptAll(Tracing, () => false),
    );
    await container.init();
    for (const Each of [Sink, Logger, Orders, Mailer]) container.resolve(Each)[Each.name]();
    expect(log).toEqual(["trace orders"]);
    expect(container.graph().edges.filter(({ site }) => site === "interceptor")).toHaveLength(1);
  });

  test("reaches every namespace, and finds its interceptor's dependencies in its own", () => {
    const [shop, tracing] = ["Shop", "Tracing"].map((name) => {
      const namespace: Namespace = { name, sources: () => [namespace] };
      return namespace;
    });
    const container = new Container({ autoRegister: false }).register(
      { provide: "orders", useClass: withMethod("orders"), namespace: shop },
      { provide: "exporter", useValue: {}, namespace: tracing },
      { ...interceptAll(logging("trace", undefined, ["exporter"])), namespace: tracing },
    );
    container.resolve(within(shop, "orders")).orders();
    expect(log).toEqual(["trace orders"]);
  });

  test("says what to do when only inject() shows what its interceptor needs", async () => {
    const Logger = withMethod("logger");
    @Injectable()
    class Tracing {
      logger = inject(Logger);
      intercept() {}
    }
    const { message } = await expectRejection(
      new Container().register(Logger, interceptAll(Tracing)).init(),
      "CIRCULAR_DEPENDENCY",
    );
    expect(message).toContain("cannot foresee an inject() call");
  });
});

describe("misuse is found before anything is built", () => {
  const problemsWith = (Used, ...providers) => {
    @Injectable()
    class Orders {
      @Intercept(Used) place() {}
    }
    return new Container()
      .register(Orders, { provide: "orders", useExisting: Orders }, ...providers)
      .validate();
  };

  test("an interceptor without intercept", () => {
    const [Bare, Mocked] = [service("Bare"), logging("Mocked")];
    const expected = [
      {
        code: "INVALID_PROVIDER",
        path: ["Orders"],
        message: expect.stringMatching(/has no intercept method[^]*interceptor/),
      },
    ];
    expect(problemsWith(Bare)).toMatchObject(expected);
    expect(
      problemsWith(
        forwardRef(() => Mocked),
        { provide: Mocked, useValue: {} },
      ),
    ).toMatchObject(expected);
  });

  test("a singleton with a request-scoped interceptor", () => {
    expect(problemsWith(logging("PerRequest", "request"))).toMatchObject([
      { code: "CAPTIVE_DEPENDENCY", path: ["Orders", "PerRequest"] },
    ]);
  });

  test("a cycle through an interceptor", () => {
    expect(problemsWith(logging("Audit", undefined, ["orders"]))).toMatchObject([
      {
        code: "CIRCULAR_DEPENDENCY",
        message: expect.stringContaining("An interceptor cannot need what it intercepts"),
      },
    ]);
  });

  test("a filter that throws", () => {
    expect(
      problemsWith(
        logging("Audit"),
        interceptAll(logging("Tracing"), () => JSON.parse("{")),
      ),
    ).toMatchObject([
      { code: "INVALID_PROVIDER", message: expect.stringContaining("interceptAll(Tracing) threw") },
    ]);
  });

  test("a decorator in the wrong place, or without a class", () => {
    class Orders {
      static create() {}
    }
    const decorate = Intercept(logging("Audit"));
    for (const args of [
      [Orders.prototype, "field", undefined],
      [Orders.prototype, "total", { get() {} }],
      [Orders, "create", { value: Orders.create }],
      [Orders, undefined, 0],
      [() => {}, { kind: "method", name: "#hidden", private: true, metadata: {} }],
      [undefined, { kind: "field", name: "field", metadata: {} }],
    ]) {
      expectError(() => decorate(...args), "INVALID_DECORATOR");
    }
    for (const args of [[], [undefined], [Orders.prototype, "place", {}]])
      expectError(() => Intercept(...args), "INVALID_DECORATOR");
    for (const args of [[undefined], [Orders, "traced"]])
      expectError(() => interceptAll(...args), "INVALID_ARGUMENT");
  });
});

test("a factory's interceptor without intercept fails the build of its consumer", () => {
  const Made = logging("Made");
  @Injectable()
  class Orders {
    @Intercept(Made) place() {}
  }
  const container = new Container().register({ provide: Made, useFactory: () => ({}) });
  expect(expectError(() => container.resolve(Orders), "PROVIDER_FAILED").message).toContain(
    "has no intercept method",
  );
});
