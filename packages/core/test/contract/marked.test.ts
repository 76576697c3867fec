import { Container, Inject, Injectable, oneOf, token } from "@tenon/core";
import { marked, type MarkedMethod, marker } from "@tenon/core/discover";
import { type Namespace } from "@tenon/core/extension";
import { type Call, Intercept } from "@tenon/core/intercept";
import { current, runInScope } from "@tenon/core/node";
import { Mixin } from "ts-mixer";
import { SCOPES, service } from "../support/classes.js";
import { expectError, expectRejection, reasonOf } from "../support/expectations.js";
import { gate, idle, repeatAsync } from "../support/timing.js";
import { recordedWarnings } from "../support/warnings.js";

const warnings = recordedWarnings();
const OnEvent = marker<string>("OnEvent");
const JOB = token<string>("JOB");

let log: string[];
beforeEach(() => void (log = []));

@Injectable()
class Events {
  constructor(@Inject(marked(OnEvent)) readonly listeners: MarkedMethod<string>[]) {}
}

@Injectable({ scope: "request" })
class Receipts {
  constructor(readonly events: Events) {
    log.push("built");
  }
  @OnEvent("placed")
  send(order) {
    log.push(`sent ${order}`);
    return "receipt";
  }
  onDispose() {
    log.push("closed");
  }
}

const listeners = (container: Container) => container.resolve(Events).listeners;
const listed = (...providers) =>
  listeners(new Container().register(...providers)).map(
    (each) => `${each.class.name}.${each.method} ${each.value}`,
  );

describe("the list", () => {
  const Cron = marker("Cron");
  class Base {
    @OnEvent("a") @OnEvent("b") @Cron() first() {}
    @OnEvent("c") second() {}
  }

  test("has each mark of each registered class in the order written, and builds none", () => {
    expect(listed(Base, Receipts)).toEqual([
      "Base.first a",
      "Base.first b",
      "Base.second c",
      "Receipts.send placed",
    ]);
    expect(log).toEqual([]);
    expect(new Container().register(Base).resolve(marked(Cron))).toMatchObject([{ value: undefined }]);
  });

  test("leaves out aliases, factories and what was only auto-registered", () => {
    const container = new Container().register(
      { provide: "alias", useExisting: Receipts },
      { provide: Base, useFactory: () => new Base() },
    );
    container.createScope().resolve("alias");
    expect(container.resolve(marked(OnEvent))).toEqual([]);
  });

  test("has a subclass's inherited marks, unless it marks the method again", () => {
    class Child extends Base {
      override first() {}
      @OnEvent("d") override second() {}
    }
    expect(listed(Child)).toEqual(["Child.first a", "Child.first b", "Child.second d"]);
    expect(listed(Base)).toHaveLength(3);
  });

  test("sees through wrappers, and finds methods that a mixin copied", async () => {
    function Shared(...args) {
      return new Base(...args);
    }
    Shared.prototype = Base.prototype;
    for (const type of [new Proxy(Base, {}), Shared, Mixin(Base, class {})]) {
      const found = listeners(new Container().register({ provide: type, useClass: type, deps: [] }));
      expect(found.map(({ value }) => value)).toEqual(["a", "b", "c"]);
      await found[0].call();
    }
  });

  test("of a child has its own providers too, while a parent's singleton has only the parent's", () => {
    const child = new Container().register(Events, Receipts).createChild(Base);
    expect([child.resolve(marked(OnEvent)).length, listeners(child).length]).toEqual([4, 1]);
  });

  test("is checked and drawn, and makes no cycle or captive dependency", () => {
    const container = new Container().register(Events, Receipts);
    expect(container.validate()).toEqual([]);
    const { nodes, edges } = container.graph();
    expect(edges.map(({ from, to }) => `${nodes[from].name} ${nodes[to].name}`)).toEqual([
      "Events Receipts",
      "Receipts Events",
    ]);

    @Injectable({ deps: ["absent"] })
    class Broken extends Base {}
    expect(new Container().register(Broken).validate(Events)).toMatchObject([
      { code: "MISSING_PROVIDER", path: ["Events", "Broken", "absent"] },
    ]);
  });
});

describe("call", () => {
  test.each(SCOPES)("runs a method of a %s provider in a scope that it then closes", async (scope) => {
    const [listener] = listeners(new Container().register({ provide: Receipts, useClass: Receipts, scope }));
    await repeatAsync(async (run) => {
      log = [];
      expect(await listener.call([run])).toBe("receipt");
      const sent = `sent ${run}`;
      expect(log).toEqual(scope !== "singleton" ? ["built", sent, "closed"] : run ? [sent] : ["built", sent]);
    });
  });

  test("supplies providers, waits for async ones, and goes through interceptors", async () => {
    @Injectable()
    class Upper {
      async intercept(call: Call) {
        return (await call.proceed<Promise<string>>()).toUpperCase();
      }
    }
    @Injectable({ scope: "request", deps: [JOB, "db", current(JOB), marked(OnEvent)] })
    @Intercept(Upper)
    class Worker {
      constructor(
        readonly job,
        readonly db,
        readonly running,
      ) {}
      @OnEvent("job") work() {
        return `${this.job} ${this.db} ${this.running()}`;
      }
    }
    const container = new Container().register(
      Worker,
      { provide: JOB, fromScope: true },
      { provide: "db", useFactory: async () => "db", scope: "request" },
    );
    // The list is had in a scope that lacks what the method needs.
    const [{ call }] = container.createScope().resolve(marked(OnEvent));
    await repeatAsync(async (run) =>
      expect(await call([], [{ provide: JOB, useValue: `j${run}` }])).toBe(`J${run} DB J${run}`),
    );
    await expectRejection(call(), "MISSING_PROVIDER");
    expect(warnings).toEqual([]);
  });

  test("reaches the very provider, among multi ones and in namespaces that share a token", async () => {
    class Named {
      constructor(readonly name) {}
      @OnEvent("any") tell() {
        return this.name;
      }
    }
    const [one, two] = ["one", "two"].map((name) => {
      const namespace: Namespace = { name, sources: () => [namespace] };
      return [
        { provide: "name", useValue: name, namespace },
        { provide: Named, useClass: Named, deps: ["name"], namespace },
      ];
    });
    const multi = ["x", "y"].flatMap((name) => [
      { provide: name, useValue: name },
      { provide: "plugins", useClass: Named, deps: [name], multi: true },
    ]);
    const found = listeners(new Container().register(...one, ...two, ...multi));
    await repeatAsync(async () =>
      expect(await Promise.all(found.map(({ call }) => call()))).toEqual(["one", "two", "x", "y"]),
    );
  });

  test("closes the scope when the method fails, and reports a failed disposal beside it", async () => {
    @Injectable({ scope: "request" })
    class Failing {
      @OnEvent("any") fail() {
        throw new Error("method");
      }
      onDispose() {
        throw new Error("disposal");
      }
    }
    const { errors } = await reasonOf(listeners(new Container().register(Failing))[0].call());
    expect(errors).toMatchObject([{ message: "method" }, { errors: [expect.anything()] }]);
  });

  test("is waited for by shutdown, and refused after it", async () => {
    const { passed, open } = gate();
    @Injectable()
    class Slow {
      @OnEvent("any") async work() {
        await passed;
        log.push("done");
      }
      onDispose() {
        log.push("closed");
      }
    }
    const container = new Container().register(Slow);
    const [{ call }] = listeners(container);
    const finished = Promise.all([call(), container.dispose()]);
    await idle();
    open();
    await finished;
    expect(log).toEqual(["done", "closed"]);
    await expectRejection(call(), "DISPOSED");
  });

  test("may be made by a request that shutdown is waiting for, and is then waited for too", async () => {
    const [request, listener] = [gate(), gate()];
    @Injectable()
    class Slow {
      @OnEvent("any") async work() {
        await listener.passed;
        log.push("done");
      }
      onDispose() {
        log.push("closed");
      }
    }
    const container = new Container().register(Slow);
    const [{ call }] = listeners(container);
    let called: Promise<unknown>;
    const served = runInScope(container, [], () => request.passed.then(() => void (called = call())));
    const disposed = container.dispose();
    expectError(() => container.createScope(), "DISPOSED");
    request.open();
    await served;
    await idle();
    listener.open();
    await Promise.all([called, disposed]);
    expect(log).toEqual(["done", "closed"]);
  });

  test("cannot keep shutdown waiting beyond its timeout by calling on", async () => {
    let again: Promise<unknown>;
    @Injectable()
    class Endless {
      @OnEvent("any") async work() {
        await idle();
        again = call().catch(({ code }) => code);
      }
    }
    const container = new Container().register(Endless);
    const [{ call }] = listeners(container);
    await call();
    await container.dispose({ timeout: 5 });
    await idle();
    await idle();
    expect(await again).toBe("DISPOSED");
  });

  test("goes through a wrapper, which must have the method", async () => {
    const wrapped = (wrapper) => listeners(new Container().register(Receipts).wrap(Receipts, wrapper))[0];
    expect(await wrapped((inner) => ({ send: () => `wrapped ${inner.send()}` })).call()).toBe(
      "wrapped receipt",
    );
    await expectRejection(wrapped(() => ({})).call(), "INVALID_PROVIDER", ["Receipts"]);
  });

  test.each([
    [{ useValue: { send: () => "mock" } }, "mock"],
    [{ useFactory: () => ({ send: () => "mock" }) }, "mock"],
    [{ useClass: Object.assign(service("Fake").prototype, { send: () => "mock" }).constructor }, "mock"],
    [{ useValue: {} }, undefined],
  ])("runs the override %p, whether it came before the list or after", async (override, result) => {
    const container = new Container().register(Receipts);
    const [early] = listeners(container);
    const [late] = container.override({ provide: Receipts, ...override }).resolve(marked(OnEvent));
    expect([await early.call(), await late.call(), log]).toEqual([result, result, []]);
  });
});

describe("what is refused", () => {
  test.each([
    function staticMethod() {
      class Wrong {
        @OnEvent("a") static method() {}
      }
      return Wrong;
    },
    function field() {
      class Wrong {
        @OnEvent("a") field = () => {};
      }
      return Wrong;
    },
    function getter() {
      class Wrong {
        @OnEvent("a") get value() {
          return 1;
        }
      }
      return Wrong;
    },
    function wholeClass() {
      @OnEvent("a")
      class Wrong {}
      return Wrong;
    },
    function noParentheses() {
      class Wrong {
        @OnEvent method() {}
      }
      return Wrong;
    },
  ])("a mark on %p", (declare) => {
    expect(expectError(declare, "INVALID_DECORATOR").message).toContain("@OnEvent");
  });

  test("bad arguments", async () => {
    expectError(() => marker(""), "INVALID_ARGUMENT");
    expectError(() => marked(undefined), "INVALID_ARGUMENT");
    expectError(() => marked(OnEvent("a")), "INVALID_ARGUMENT");
    const [{ call }] = listeners(new Container().register(Receipts));
    await expectRejection(call("order"), "INVALID_ARGUMENT");
    await expectRejection(call([], [42]), "INVALID_PROVIDER");
  });
});

test("a singleton is started even if what lists its methods is a branch that is not chosen", async () => {
  @Injectable()
  class Cache {
    onInit() {
      log.push("warmed");
    }
    @OnEvent("changed") clear() {}
  }
  const container = new Container().register(Cache, Events, {
    provide: "bus",
    useExisting: oneOf("mode", { on: Events, off: "mode" }),
  });
  await container.register({ provide: "mode", useValue: "off" }).init();
  expect(log).toEqual(["warmed"]);
  expect(container.registrations().find(({ token }) => token === Events)).not.toHaveProperty("instance");
});
