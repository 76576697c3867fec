import { assisted, Container, factory, Injectable, token } from "@tenon/core";
import { copyContainer } from "@tenon/core/extension";
import { service } from "../support/classes.js";
import { expectError } from "../support/expectations.js";
import { repeat } from "../support/timing.js";

const Clock = service("Clock");
const Charge = service("Charge", undefined, [Clock, assisted()]);
const Fake = service("Fake", undefined, [assisted()]);
const Till = service("Till", "transient", [factory(Charge)]);

/** What both ways of creating give for the argument 5. */
const createBothWays = (container: Container, key = Charge) =>
  repeat(() => [container.create(key, 5), container.resolve(factory(key))(5)]).flat();

describe("a token that is registered with useClass", () => {
  abstract class Payment {}

  test.each([token("PAYMENT"), "payment", Payment])("gives a new instance of that class: %p", async (key) => {
    const container = new Container().register({ provide: key, useClass: Charge });
    await container.init();
    const made = createBothWays(container, key);
    expect(new Set(made).size).toBe(made.length);
    for (const each of made)
      expect([each.constructor, ...each.deps]).toEqual([Charge, container.resolve(Clock), 5]);
  });

  test("has its other dependencies checked, and cannot be injected without arguments", () => {
    const container = new Container().register({
      provide: "payment",
      useClass: Charge,
      deps: ["absent", assisted()],
    });
    expect(container.validate()).toMatchObject([{ code: "MISSING_PROVIDER", path: ["payment", "absent"] }]);
    container.register({ provide: "absent", useValue: 1 });
    expectError(() => container.resolve("payment"), "INVALID_PROVIDER", ["payment"]);
  });

  test("is needed: any other is refused", () => {
    const container = new Container().register({ provide: "payment", useValue: 1 });
    for (const key of ["payment", "absent"])
      expect(expectError(() => container.create(key), "INVALID_TOKEN").message).toContain("useClass");
  });
});

describe("an override takes the real class's place", () => {
  test.each([
    ["a class", { useClass: Fake }, new Fake(5)],
    ["a value", { useValue: "mock" }, "mock"],
    [
      "a factory, which is also given the arguments",
      { useFactory: (...args) => args, inject: ["name"] },
      ["name", 5],
    ],
    ["an alias", { useExisting: "name" }, "name"],
  ])("with %s", async (_, how, expected) => {
    const container = new Container()
      .register(Till, { provide: "name", useValue: "name" })
      .override({ provide: Charge, ...how });
    await container.init();
    for (const made of [...createBothWays(container), copyContainer(container).resolve(Till).deps[0](5)])
      expect(made).toStrictEqual(expected);
  });

  test("even if the class is neither decorated nor registered", () => {
    class Plain {}
    const container = new Container().register(service("Maker", undefined, [factory(Plain)]));
    expect(container.override({ provide: Plain, useValue: "mock" }).create(Plain)).toBe("mock");
  });

  test("but may itself create the real one", () => {
    const container = new Container().override({
      provide: Charge,
      useFactory: (own) => own.create(Charge, 7),
      inject: [Container],
    });
    for (const made of [container.resolve(Charge), container.create(Charge)]) expect(made.deps[1]).toBe(7);
  });
});

test("a class that is registered with a value or factory is still built", () => {
  for (const how of [{ useValue: "usual" }, { useFactory: () => "usual" }]) {
    expect(new Container().register({ provide: Charge, ...how }).create(Charge, 5)).toBeInstanceOf(Charge);
  }
});

test("a subclass that provides its parent's token may create the parent", () => {
  @Injectable()
  class Store {}
  const Cached = service("Cached", undefined, [factory(Store)]);
  expect(
    new Container().register({ provide: Store, useClass: Cached }).resolve(Store).deps[0](),
  ).toBeInstanceOf(Store);
});
