import { Container, Inject, Injectable } from "@tenon/core";
import { expectError } from "../support/expectations.js";
import { recordedWarnings } from "../support/warnings.js";

const warnings = recordedWarnings();

@Injectable()
class Db {}

@Injectable()
class Clock {}

const build = (type) => new Container().register(type).createScope().resolve(type);

describe("a later container notices", () => {
  function built() {
    @Injectable()
    class Store {
      constructor(readonly first: Db) {}
    }
    class Child extends Store {}
    expect([build(Store).first, build(Child).first]).toStrictEqual([new Db(), new Db()]);
    return [Store, Child];
  }

  test.each([
    ["deps", (Store) => Injectable({ deps: [Clock] })(Store)],
    ["a token for a parameter", (Store) => Inject(Clock)(Store, undefined, 0)],
    ["an injected field", (Store) => Inject(Clock)(Store.prototype, "first")],
  ])("%s, on the class or on its parent", (_, decorate) => {
    const [Store, Child] = built();
    decorate(Store);
    expect([build(Store).first, build(Child).first]).toStrictEqual([new Clock(), new Clock()]);
  });

  test("types that were defined again", () => {
    const [Store] = built();
    Reflect.defineMetadata("design:paramtypes", [Clock], Store);
    expect(build(Store).first).toBeInstanceOf(Clock);
  });
});

test("a module that is given as a bare class is warned of, and one that is named as useClass is not", () => {
  const Orders = Object.defineProperty(class Orders {}, Symbol.for("tenon.module"), { value: true });
  new Container().createChild({ provide: Orders, useClass: Orders });
  expect(warnings).toEqual([]);
  expect(new Container().createChild(Orders).resolve(Orders)).toBeInstanceOf(Orders);
  expect(warnings).toMatchObject([{ code: "MODULE_AS_PROVIDER", path: ["Orders"] }]);
});

test("an abstract class that the compiler saw is auto-registered only if it lacks no member", () => {
  const abstract = (type, members) => {
    Injectable()(
      Object.defineProperty(type, Symbol.for("tenon.compiled"), { get: () => ({ abstract: members }) }),
    );
    return type;
  };
  const Store = abstract(class Store {}, ["find"]);
  const Unfinished = abstract(class Unfinished extends Store {}, []);
  const Finished = abstract(
    class Finished extends Store {
      find() {}
    },
    [],
  );
  for (const type of [Store, Unfinished])
    expectError(() => new Container().resolve(type), "MISSING_PROVIDER");
  expect(new Container().resolve(Finished)).toBeInstanceOf(Store);
});
