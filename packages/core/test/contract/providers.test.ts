import { all, Container, Inject, Injectable, optional, token } from "@tenon/core";
import { SCOPES, service } from "../support/classes.js";
import { expectError } from "../support/expectations.js";
import { repeat, repeatAsync } from "../support/timing.js";

const FALSY = [0, -0, "", false, null, NaN, undefined];

describe("tokens", () => {
  abstract class Abstract {}

  test.each([
    ["a class", class {}],
    ["an abstract class", Abstract],
    ["token()", token("NAME")],
    ["a string", "name"],
    ["the empty string", ""],
    ["a symbol", Symbol()],
    ["an object", {}],
    ["an object without a prototype", Object.create(null)],
    ["a function", () => {}],
  ])("%s is a token", (_, provide) => {
    expectError(() => new Container().resolve(provide), "MISSING_PROVIDER");
    expect(new Container().register({ provide, useValue: 1 }).resolve(provide)).toBe(1);
  });

  test("are compared by identity, never by name", () => {
    const tokens = [token("Name"), token("Name"), "Name", Symbol("Name"), service("Name"), service("Name")];
    const container = new Container().register(...tokens.map((provide, useValue) => ({ provide, useValue })));
    expect(container.resolve(tokens)).toEqual([0, 1, 2, 3, 4, 5]);
  });

  test.each(["__proto__", "constructor", "then", "toString", "hasOwnProperty", '"];throw 1;//', "${x}\n`"])(
    "the key %j is an ordinary token",
    (key) => {
      const Consumer = service(key, "transient", [key]);
      const container = new Container();
      expect(container.has(key)).toBe(false);
      repeat((run) =>
        expect(container.createScope({ provide: key, useValue: run }).resolve(Consumer).deps).toEqual([run]),
      );
      container.register({ provide: key, useValue: "value" });
      repeat(() => expect(container.resolve(Consumer).deps).toEqual(["value"]));
    },
  );
});

describe("a class provider", () => {
  @Injectable()
  class Engine {}

  @Injectable({ scope: "transient" })
  class Car {
    @Inject("colour") colour!: string;
    constructor(readonly engine: Engine) {}
  }

  const colour = { provide: "colour", useValue: "red" };

  test("is given what its constructor's types name", () => {
    const container = new Container().register(Car, Engine, colour);
    repeat(() => expect(container.resolve(Car).engine).toBe(container.resolve(Engine)));
  });

  test("needs no decorator if it is registered and has no parameters", () => {
    class Plain {}
    expect(new Container().register(Plain).resolve(Plain)).toBeInstanceOf(Plain);
  });

  test("may be a constructor function", () => {
    function Legacy(this: { colour: string }, given: string) {
      this.colour = given;
    }
    const container = new Container().register(colour, {
      provide: "legacy",
      useClass: Legacy,
      deps: ["colour"],
    });
    expect(container.resolve("legacy")).toEqual({ colour: "red" });
  });

  test("has an instance for each token that it is registered under", () => {
    const container = new Container().register(Engine, { provide: "spare", useClass: Engine });
    expect(container.resolve("spare")).toBeInstanceOf(Engine);
    expect(container.resolve("spare")).not.toBe(container.resolve(Engine));
  });

  test("takes its scope from the decorator, unless the provider states one", () => {
    const container = new Container().register(
      colour,
      { provide: "many", useClass: Car },
      { provide: "one", useClass: Car, scope: "singleton" },
    );
    expect(container.resolve("many")).not.toBe(container.resolve("many"));
    expect(container.resolve("one")).toBe(container.resolve("one"));
  });

  test("deps replaces the constructor's dependencies and leaves the properties", () => {
    const container = new Container().register(colour, { provide: Car, useClass: Car, deps: ["colour"] });
    repeat(() => expect(container.resolve(Car)).toEqual({ engine: "red", colour: "red" }));
  });

  test.each([0, 1, 2, 3, 4, 5, 30, 500])("is given exactly its %i arguments, in order", (count) => {
    const numbers = Array.from({ length: count }, (_, index) => index);
    const Wide = service("Wide", "transient", numbers.map(String));
    const container = new Container().register(
      ...numbers.map((index) => ({
        provide: String(index),
        useFactory: () => index,
        scope: SCOPES[index % 3],
      })),
    );
    repeat(() => expect(container.createScope().resolve(Wide).deps).toEqual(numbers));
  });

  test("builds dependencies from left to right, each before its consumer", () => {
    const built: string[] = [];
    const step = (name: string, deps: object[] = []) => ({
      provide: name,
      scope: "transient",
      deps,
      useClass: class {
        constructor() {
          built.push(name);
        }
      },
    });
    const container = new Container().register(
      step("a", ["b", "d"]),
      step("b", ["c"]),
      step("c"),
      step("d", ["c"]),
    );
    repeat(() => {
      container.resolve("a");
      expect(built.splice(0)).toEqual(["c", "b", "c", "d", "a"]);
    });
  });
});

describe("a factory provider", () => {
  test("is called with exactly what it lists", () => {
    const container = new Container().register(
      { provide: "a", useValue: 1 },
      { provide: "list", useFactory: (...args) => args, inject: ["a", optional("b")], scope: "transient" },
      { provide: "none", useFactory: (...args) => args, scope: "transient" },
    );
    repeat(() => expect(container.resolve(["list", "none"])).toStrictEqual([[1, undefined], []]));
  });

  describe.each(["singleton", "request"] as const)("in %s scope", (scope) => {
    test.each(FALSY)("is cached when it returns %p", (value) => {
      const useFactory = jest.fn(() => value);
      const Consumer = service("Consumer", "transient", ["value", "value"]);
      const container = new Container().register({ provide: "value", useFactory, scope });
      const runs = repeat(() => {
        const request = container.createScope();
        expect(request.resolve(Consumer).deps).toStrictEqual([value, value]);
        expect(request.resolve("value")).toBe(value);
      });
      expect(useFactory).toHaveBeenCalledTimes(scope === "singleton" ? 1 : runs.length);
    });

    test.each(FALSY)("is cached when its promise gives %p", async (value) => {
      const useFactory = jest.fn(async () => value);
      const request = new Container().register({ provide: "value", useFactory, scope }).createScope();
      expect(await request.resolveAsync("value")).toBe(value);
      repeat(() => expect(request.resolve("value")).toBe(value));
      expect(useFactory).toHaveBeenCalledTimes(1);
    });
  });
});

describe("a value provider", () => {
  test.each(FALSY)("gives %p as a provider, an override and a scope's value", (useValue) => {
    const Consumer = service("Consumer", "transient", ["value", optional("value")]);
    const other = () => new Container().register({ provide: "value", useValue: "other" });
    for (const container of [
      new Container().register({ provide: "value", useValue }),
      other().override({ provide: "value", useValue }),
      other().createChild({ provide: "value", useValue }),
      other().createScope({ provide: "value", useValue }),
    ]) {
      expect(container.has("value")).toBe(true);
      repeat(() => expect(container.resolve(Consumer).deps).toStrictEqual([useValue, useValue]));
    }
  });

  test("never calls a function, builds a class or awaits a promise", async () => {
    const values = [jest.fn(), class {}, new Promise(() => {})];
    const container = new Container().register(
      ...values.map((useValue) => ({ provide: "all", useValue, multi: true })),
    );
    await container.init();
    const given = await container.resolveAsync(all("all"));
    values.forEach((value, index) => expect(given[index]).toBe(value));
    expect(values[0]).not.toHaveBeenCalled();
  });
});

describe("things that only look like promises", () => {
  const then = jest.fn();
  const answersEverything = jest.fn();
  class Query {
    then = then;
  }
  class Client {
    constructor() {
      return new Proxy(this, { get: () => answersEverything });
    }
  }

  describe.each(SCOPES)("in %s scope", (scope) => {
    test.each([
      ["a value with then", { useValue: new Query() }],
      ["an instance with then", { useClass: Query, scope }],
      ["a factory's result with then", { useFactory: () => new Query(), scope }],
      ["an instance with then that waited for a dependency", { useClass: Query, deps: ["slow"], scope }],
      ["a catch-all Proxy as a value", { useValue: new Client() }],
      ["a catch-all Proxy as an instance", { useClass: Client, deps: ["slow"], scope }],
      ["a catch-all Proxy from a factory", { useFactory: () => new Client(), scope }],
    ])("%s reaches its consumer unchanged in an async graph", async (_, how) => {
      const Consumer = service("Consumer", "transient", ["odd", "slow"]);
      const container = new Container().register(
        { provide: "odd", ...how },
        { provide: "slow", useFactory: async () => 1, scope: "transient" },
      );
      await repeatAsync(async () => {
        await using request = container.createScope();
        const [consumer, odd] = await request.resolveAsync([Consumer, "odd"]);
        expect(typeof consumer.deps[0].then).toBe("function");
        expect(typeof odd.then).toBe("function");
      });
      await container.dispose();
      expect(then).not.toHaveBeenCalled();
      expect(answersEverything).not.toHaveBeenCalled();
    });
  });

  test("resolveAsync of a bare thenable gives what the language unwraps it to", async () => {
    const container = new Container().register({ provide: "promise", useValue: Promise.resolve("inside") });
    expect(await container.resolveAsync("promise")).toBe("inside");
    expect((await container.resolveAsync(["promise"]))[0]).toBeInstanceOf(Promise);
  });
});

describe("an alias", () => {
  test.each(SCOPES)("lives as long as its %s target", (scope) => {
    const Target = service("Target", scope);
    const container = new Container().register(
      { provide: "far", useExisting: "near" },
      { provide: "near", useExisting: Target },
    );
    const seen = repeat(() => container.createScope().resolve(["far", "near", Target])).flat();
    expect(new Set(seen).size).toBe(
      { singleton: 1, request: seen.length / 3, transient: seen.length }[scope],
    );
  });

  test("follows its target when that is overridden or shadowed", () => {
    const container = new Container().register(
      { provide: "a", useExisting: "b" },
      { provide: "b", useValue: 1 },
    );
    repeat(() => expect(container.resolve("a")).toBe(1));
    expect(container.createChild({ provide: "b", useValue: 2 }).resolve("a")).toBe(2);
    expect(container.override({ provide: "b", useValue: 3 }).resolve("a")).toBe(3);
  });

  test("appears in the path to a missing target", () => {
    const container = new Container().register({ provide: "a", useExisting: "b" });
    expectError(() => container.resolve("a"), "MISSING_PROVIDER", ["a", "b"]);
  });
});
