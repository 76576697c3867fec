import { Container, Inject, inject, Injectable, TenonError, token } from "@tenon/core";
import { SCOPES, service } from "../support/classes.js";
import { expectError, expectRejection } from "../support/expectations.js";
import { repeat, repeatAsync } from "../support/timing.js";

describe("a provider that throws", () => {
  test.each(SCOPES)("in %s scope leaves the container usable, and the next attempt starts clean", (scope) => {
    const cause = new Error("not yet");
    let failing = true;
    @Injectable({ scope })
    class Flaky {
      constructor() {
        if (failing) throw cause;
      }
    }
    const Top = service("Top", "transient", [service("Before", scope), service("Middle", scope, [Flaky])]);
    const container = new Container();
    repeat((run) => {
      const request = container.createScope();
      failing = true;
      if (scope !== "singleton" || run === 0) {
        expect(expectError(() => request.resolve(Top), "PROVIDER_FAILED", ["Top", "Middle", "Flaky"]).cause).toBe(cause);
      }
      failing = false;
      expect(request.resolve(Top).deps[1].deps[0]).toBeInstanceOf(Flaky);
    });
  });

  test.each([[undefined], [null], ["text"], [Symbol("symbol")], [Object.create(null)], [{ status: 401 }], [{ message: Symbol() }]])(
    "has %p as its cause",
    async (thrown) => {
      const fail = () => {
        throw thrown;
      };
      const container = new Container().register({ provide: "sync", useFactory: fail, scope: "transient" }, { provide: "async", useFactory: async () => fail() });
      await repeatAsync(async () => {
        for (const name of ["sync", "async"]) {
          const error = await expectRejection(container.resolveAsync(name), "PROVIDER_FAILED", [name]);
          expect(Object.hasOwn(error, "cause") && error.cause).toBe(thrown);
        }
      });
    },
  );

  test("is blamed itself when it throws after a dependency was built", () => {
    const container = new Container().register({ provide: "top", useFactory: () => inject("fine") && JSON.parse("{"), inject: ["fine"], scope: "transient" }, { provide: "fine", useClass: service("Fine", "transient") });
    repeat(() => expectError(() => container.resolve("top"), "PROVIDER_FAILED", ["top"]));
  });
});

test("a TenonError is an Error that names itself and points at the caller", () => {
  const error = expectError(() => new Container().resolve("absent"), "MISSING_PROVIDER");
  expect(error).toBeInstanceOf(Error);
  expect([error.name, "cause" in error]).toEqual(["TenonError", false]);
  expect(error.stack).toContain("errors.test.ts");
  for (const other of [new Error(), undefined, "text"]) expect(other instanceof TenonError).toBe(false);
});

describe("messages say what happened, where, and how to fix it", () => {
  const messageOf = (action: () => unknown, code: TenonError["code"]) => expectError(action, code).message;
  const CurrentUser = service("CurrentUser", "request");

  test("MISSING_PROVIDER, with a near match", () => {
    const container = new Container().register({ provide: token("DATABASE_URL"), useValue: "" });
    const Orders = service("Orders", "request", [service("Database", "singleton", ["DATABASE_URI"])]);
    expect(messageOf(() => container.createScope().resolve(Orders), "MISSING_PROVIDER")).toMatchInlineSnapshot();
  });

  test("MISSING_PROVIDER, with another token of the same name", () => {
    const container = new Container().register(class Mailer {});
    expect(messageOf(() => container.resolve(class Mailer {}), "MISSING_PROVIDER")).toMatchInlineSnapshot();
  });

  test("MISSING_PROVIDER, for a scope that lacks its value", () => {
    const container = new Container().register({ provide: token("USER"), fromScope: true });
    const [{ token: USER }] = container.registrations();
    expect(messageOf(() => container.createScope().resolve(service("Orders", "request", [USER])), "MISSING_PROVIDER")).toMatchInlineSnapshot();
  });

  test("CIRCULAR_DEPENDENCY", () => {
    const container = new Container().register({ provide: "Orders", useClass: service("Orders", undefined, [service("Invoices", undefined, ["Orders"])]) });
    expect(messageOf(() => container.resolve("Orders"), "CIRCULAR_DEPENDENCY")).toMatchInlineSnapshot();
  });

  test("CAPTIVE_DEPENDENCY", () => {
    const ReportCache = service("ReportCache", undefined, [service("Formatter", "transient", [service("Clock"), CurrentUser])]);
    expect(messageOf(() => new Container().resolve(ReportCache), "CAPTIVE_DEPENDENCY")).toMatchInlineSnapshot();
  });

  test("NO_REQUEST_SCOPE", () => {
    expect(messageOf(() => new Container().resolve(CurrentUser), "NO_REQUEST_SCOPE")).toMatchInlineSnapshot();
  });

  test("ASYNC_PROVIDER", () => {
    const container = new Container().register({ provide: "Pool", useFactory: async () => 1 });
    expect(messageOf(() => container.resolve(service("Orders", undefined, ["Pool"])), "ASYNC_PROVIDER")).toMatchInlineSnapshot();
  });

  test("UNKNOWN_PARAMETER_TYPE", () => {
    interface Settings {
      url: string;
    }
    @Injectable()
    class Database {
      constructor(readonly settings: Settings) {}
    }
    expect(messageOf(() => new Container().resolve(Database), "UNKNOWN_PARAMETER_TYPE")).toMatchInlineSnapshot();
  });

  test("INVALID_PROVIDER", () => {
    expect(messageOf(() => new Container().register({ provide: "Pool", useFactory: () => 1, scope: "session" }), "INVALID_PROVIDER")).toMatchInlineSnapshot();
  });

  test("DUPLICATE_PROVIDER", () => {
    expect(messageOf(() => new Container().register(CurrentUser, CurrentUser), "DUPLICATE_PROVIDER")).toMatchInlineSnapshot();
  });

  test("PROVIDER_FAILED", () => {
    const container = new Container().register({ provide: "Pool", useFactory: () => { throw new Error("connection refused"); } });
    expect(messageOf(() => container.resolve(service("Orders", undefined, ["Pool"])), "PROVIDER_FAILED")).toMatchInlineSnapshot();
  });

  test("DISPOSED", async () => {
    const container = new Container();
    await container.dispose();
    expect(messageOf(() => container.resolve(CurrentUser), "DISPOSED")).toMatchInlineSnapshot();
  });

  test("INVALID_GRAPH", async () => {
    const container = new Container().register(service("Cache", undefined, [CurrentUser]), service("Orders", "request", [class Mailer {}]));
    expect((await expectRejection(container.init(), "INVALID_GRAPH")).message).toMatchInlineSnapshot();
  });

  test("INVALID_TOKEN", () => {
    expect(messageOf(() => new Container().resolve(3), "INVALID_TOKEN")).toMatchInlineSnapshot();
  });

  test("INVALID_DECORATOR", () => {
    const declare = () => {
      class Orders {
        list(@Inject("user") _user: string) {}
      }
      return Orders;
    };
    expect(messageOf(declare, "INVALID_DECORATOR")).toMatchInlineSnapshot();
  });

  test("INVALID_ARGUMENT", () => {
    expect(messageOf(() => new Container().on("created", () => {}), "INVALID_ARGUMENT")).toMatchInlineSnapshot();
  });

  test("NO_INJECTION_CONTEXT", () => {
    expect(messageOf(() => inject(CurrentUser), "NO_INJECTION_CONTEXT")).toMatchInlineSnapshot();
  });
});
