import { all, Container, Inject, Injectable, tagged, token } from "@tenon/core";
import { createApplication, ModuleRef } from "@tenon/modules";
import { createTestContainer } from "@tenon/testing";

const connected = jest.fn();
beforeEach(() => connected.mockClear());

@Injectable({ tags: ["health"] })
class Database {
  constructor() {
    connected();
  }
}

@Injectable()
class Orders {
  constructor(readonly database: Database) {}
}

@Injectable({ scope: "request" })
class Handler {
  constructor(readonly orders: Orders) {}
}

const production = () => new Container().register(Database, Orders, Handler);

test("a mock reaches transitive and request-scoped consumers, and the real provider never runs", async () => {
  const container = createTestContainer(production());
  const partial = { query: jest.fn() };
  expect(container.mock(Database, partial)).toBe(partial);
  await container.init();
  expect(container.createScope().resolve(Handler).orders.database).toBe(partial);
  expect(connected).not.toHaveBeenCalled();
});

test("tests share nothing with the source or with each other", async () => {
  const source = production();
  const real = source.resolve(Orders);
  const [first, second] = [createTestContainer(source), createTestContainer(source)];
  first.mock(Database, {});
  await first.dispose();
  expect(second.resolve(Orders)).not.toBe(real);
  expect(second.resolve(Orders).database).toBeInstanceOf(Database);
  expect(source.resolve(Orders)).toBe(real);
});

test("a mock keeps the tags of what it replaces", () => {
  const container = createTestContainer(production());
  const database = container.mock(Database, {});
  expect(container.resolve(tagged("health"))[0]).toBe(database);
});

test("a mock takes the place of all multi providers", () => {
  const providers = [1, 2].map((useValue) => ({ provide: "plugin", useValue, multi: true }));
  const container = createTestContainer(new Container().register(...providers));
  container.mock("plugin", 3);
  expect(container.resolve(all("plugin"))).toEqual([3]);
});

test.each([0, "", false, null, undefined, Promise.resolve()])("%p is a mock like any other", (value) => {
  const container = createTestContainer(production());
  container.mock(Database, value);
  expect(container.resolve(Orders).database).toBe(value);
});

test("a mock supplies what a scope would", () => {
  const container = createTestContainer(new Container().register({ provide: "user", fromScope: true }));
  container.mock("user", "user-1");
  expect(container.createScope().resolve("user")).toBe("user-1");
});

describe("a token that nothing provides", () => {
  const URL = token<string>("URL");
  abstract class Transport {}

  @Injectable()
  class Client {
    constructor(
      @Inject(URL) readonly url: string,
      readonly transport: Transport,
    ) {}
  }

  test("is mocked for a class that is yet to be auto-registered", () => {
    const container = createTestContainer();
    container.mock(URL, "first");
    container.mock(URL, "second");
    const transport = container.mock(Transport, {});
    expect(container.registrations()).toHaveLength(2);
    expect(container.resolve(Client)).toEqual({ url: "second", transport });
  });

  test("is refused if nothing needs it", () => {
    const container = createTestContainer(production());
    expect(() => container.mock(token("unknown"), {})).toThrow("There is no unknown to override");
    expect(() => container.mock("Databse", {})).toThrow("Did you mean Database?");
    expect(() => container.mock(undefined, {})).toThrow("no token");
  });

  test("is refused if the class that needs it cannot be auto-registered", () => {
    const container = createTestContainer(new Container({ autoRegister: false }));
    expect(() => container.mock(URL, "")).toThrow("There is no URL to override");
  });
});

test("a copy of an application mocks private providers, and its ModuleRef looks in the copy", async () => {
  const ref = { provide: "ref", useExisting: ModuleRef };
  const imports = [{ module: class OrdersModule {}, providers: [Database, Orders, ref] }];
  const application = await createApplication({ module: class AppModule {}, imports });
  const container = createTestContainer(application);
  const database = container.mock(Database, {});
  expect(container.resolve("ref").get(Orders).database).toBe(database);
  expect(application.get(Orders).database).toBeInstanceOf(Database);
});

test.each([null, {}, Orders])("a source of %p is refused", (source) => {
  expect(() => createTestContainer(source)).toThrow("takes a container, an application or nothing");
});
