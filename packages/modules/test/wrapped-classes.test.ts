import { createApplication, Global, inspectModules, Module } from "@tenon/modules";
import { moduleOf } from "./module-of";

/** What tracing and logging decorators return in place of a class. */
const WRAPPERS = Object.entries({
  "a Proxy": (type) => new Proxy(type, {}),
  "a subclass": (type) =>
    class extends type {
      constructor(...args) {
        super(...args);
      }
    },
  "a function with the same prototype": (type) => {
    function Wrapper(...args) {
      return new type(...args);
    }
    Wrapper.prototype = type.prototype;
    return Wrapper;
  },
});

const decorated = (...decorators) =>
  decorators.reduce((type, decorate) => decorate(type) ?? type, class Subject {});

describe.each(WRAPPERS)("a class that is replaced by %s", (_, wrap) => {
  const module = Module({ providers: [{ provide: "A", useValue: 1 }], exports: ["A"] });

  test.each([
    ["under both", [module, Global(), wrap]],
    ["between them", [Global(), wrap, module]],
    ["between two wrappers", [wrap, module, Global(), wrap]],
  ])("keeps @Module and @Global with the wrapper %s", async (_, decorators) => {
    const consumer = moduleOf({ providers: [{ provide: "B", useExisting: "A" }] });
    const application = await createApplication(moduleOf({ imports: [decorated(...decorators), consumer] }));
    expect(application.get("B")).toBe(1);
  });

  test("keeps what NestJS's decorators wrote", async () => {
    class Session {
      constructor(readonly user) {}
    }
    Reflect.defineMetadata("design:paramtypes", [Object], Session);
    Reflect.defineMetadata("self:paramtypes", [{ index: 0, param: "user" }], Session);
    Reflect.defineMetadata("self:properties_metadata", [{ key: "name", type: "user" }], Session);
    Reflect.defineMetadata("scope:options", { scope: 2 }, Session);
    const Wrapped = wrap(Session);
    const providers = [Wrapped, { provide: "user", useValue: "user-1" }];
    const application = await createApplication(
      wrap(decorated((type) => Reflect.defineMetadata("providers", providers, type))),
    );

    const [first, second] = [await application.resolve(Wrapped), await application.resolve(Wrapped)];
    expect(first).toMatchObject({ user: "user-1", name: "user-1" });
    expect(first).not.toBe(second);
  });
});

test("a library's class, and a subclass of it, are built with no arguments", async () => {
  class Client {
    readonly options;
    constructor(options) {
      this.options = options ?? "defaults";
    }
  }
  class Database extends Client {}
  const providers = [Database, { provide: "client", useClass: Client }];
  const application = await createApplication(moduleOf({ providers }));
  expect([application.get(Database).options, application.get("client").options]).toEqual([
    "defaults",
    "defaults",
  ]);
});

test("an imported class without @Module is named as a likely cause of a missing provider", async () => {
  const root = moduleOf({ imports: [class Billing {}], providers: [{ provide: "A", useExisting: "B" }] });
  expect((await inspectModules(root)).problems[0].message).toContain(
    "Billing is imported, but declares nothing",
  );
});
