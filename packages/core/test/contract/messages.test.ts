import { Container, inject, type TenonError, token } from "@tenon/core";
import { service } from "../support/classes.js";
import { expectError, expectRejection } from "../support/expectations.js";
// Jest cannot write inline snapshots into a file that has decorators.
import { Database, injectIntoMethod } from "../support/mistakes.js";

describe("messages say what happened, where, and how to fix it", () => {
  const messageOf = (action: () => unknown, code: TenonError["code"]) => expectError(action, code).message;
  const CurrentUser = service("CurrentUser", "request");

  test("MISSING_PROVIDER, with a near match", () => {
    const container = new Container().register({ provide: token("DATABASE_URL"), useValue: "" });
    const Orders = service("Orders", "request", [service("Database", "singleton", ["DATABASE_URI"])]);
    expect(messageOf(() => container.createScope().resolve(Orders), "MISSING_PROVIDER"))
      .toMatchInlineSnapshot(`
     "[MISSING_PROVIDER] Nothing provides DATABASE_URI, which Database needs.

       Orders (request), parameter 0
       └─ Database (singleton), parameter 0
          └─ DATABASE_URI

     Did you mean DATABASE_URL?
     Register { provide: "DATABASE_URI", useValue: ... }, or fromScope: true if each request supplies it."
    `);
  });

  test("MISSING_PROVIDER, with another token of the same name", () => {
    const container = new Container().register(class Mailer {});
    expect(messageOf(() => container.resolve(class Mailer {}), "MISSING_PROVIDER")).toMatchInlineSnapshot(`
     "[MISSING_PROVIDER] Nothing provides Mailer.

       Mailer

     Another token is also named Mailer. Tokens are compared by identity, so look for two definitions or two copies of a package.
     Register Mailer, or decorate it with @Injectable()."
    `);
  });

  test("MISSING_PROVIDER, for a scope that lacks its value", () => {
    const container = new Container().register({ provide: token("USER"), fromScope: true });
    const [{ token: USER }] = container.registrations();
    expect(
      messageOf(
        () => container.createScope().resolve(service("Orders", "request", [USER])),
        "MISSING_PROVIDER",
      ),
    ).toMatchInlineSnapshot(`
     "[MISSING_PROVIDER] This scope was not given USER.

       Orders (request), parameter 0
       └─ USER (request)

     Pass it when the scope opens: createScope({ provide: USER, useValue: ... })."
    `);
  });

  test("MISSING_PROVIDER, for a singleton that needs what only a scope has", () => {
    const scope = new Container().createScope({ provide: "USER", useValue: "user-1" });
    expect(messageOf(() => scope.resolve(service("Cache", undefined, ["USER"])), "MISSING_PROVIDER"))
      .toMatchInlineSnapshot(`
     "[MISSING_PROVIDER] Nothing provides USER, which Cache needs.

       Cache (singleton), parameter 0
       └─ USER

     A child or scope has USER, but the singleton Cache only sees the container that registered it. Register USER there, or make Cache request-scoped or transient."
    `);
  });

  test("GRAPH_TOO_DEEP", () => {
    let top = service("Link");
    for (let count = 0; count < 1501; count++) top = service("Link", undefined, [top]);
    expect(messageOf(() => new Container().resolve(top), "GRAPH_TOO_DEEP")).toMatchInlineSnapshot(`
     "[GRAPH_TOO_DEEP] A chain of dependencies is deeper than the limit of 1500, or than the stack allows.

       Link (singleton), parameter 0
       └─ Link (singleton)

     Shorten it, or cut it with lazy()."
    `);
  });

  test("CIRCULAR_DEPENDENCY", () => {
    const container = new Container().register({
      provide: "Orders",
      useClass: service("Orders", undefined, [service("Invoices", undefined, ["Orders"])]),
    });
    expect(messageOf(() => container.resolve("Orders"), "CIRCULAR_DEPENDENCY")).toMatchInlineSnapshot(`
     "[CIRCULAR_DEPENDENCY] Orders depends on itself.

       Orders (singleton), parameter 0
       └─ Invoices (singleton), parameter 0
          └─ Orders (singleton)

     Move what they share into another provider, or inject one link as lazy() and call it after construction."
    `);
  });

  test("CAPTIVE_DEPENDENCY", () => {
    const ReportCache = service("ReportCache", undefined, [
      service("Formatter", "transient", [service("Clock"), CurrentUser]),
    ]);
    expect(messageOf(() => new Container().resolve(ReportCache), "CAPTIVE_DEPENDENCY"))
      .toMatchInlineSnapshot(`
     "[CAPTIVE_DEPENDENCY] ReportCache is a singleton, so it would keep the first request's CurrentUser.

       ReportCache (singleton), parameter 0
       └─ Formatter (transient), parameter 1
          └─ CurrentUser (request)

     Make ReportCache request-scoped, or inject current(CurrentUser) and call it when needed."
    `);
  });

  test("NO_REQUEST_SCOPE", () => {
    expect(messageOf(() => new Container().resolve(CurrentUser), "NO_REQUEST_SCOPE")).toMatchInlineSnapshot(`
     "[NO_REQUEST_SCOPE] CurrentUser is request-scoped, but this container is no request scope.

       CurrentUser (request)

     Resolve it from container.createScope(), or inside runInScope()."
    `);
  });

  test("ASYNC_PROVIDER", () => {
    const container = new Container().register({ provide: "Pool", useFactory: async () => 1 });
    expect(messageOf(() => container.resolve(service("Orders", undefined, ["Pool"])), "ASYNC_PROVIDER"))
      .toMatchInlineSnapshot(`
     "[ASYNC_PROVIDER] Pool is async and has not finished.

       Orders (singleton), parameter 0
       └─ Pool (singleton)

     Use resolveAsync(), or await init() first. inject() and lazy() cannot wait: where they ask for it, make it a constructor parameter or an entry of deps."
    `);
  });

  test("UNKNOWN_PARAMETER_TYPE", () => {
    expect(messageOf(() => new Container().resolve(Database), "UNKNOWN_PARAMETER_TYPE"))
      .toMatchInlineSnapshot(`
     "[UNKNOWN_PARAMETER_TYPE] Parameter 0 of Database has a type that was erased to Object.

       Database (singleton), parameter 0

     It is an interface, a union, a primitive or an "import type". Name a token with @Inject(TOKEN). If it is a class, import it as a value. If it is imported, two files probably import each other: write @Inject(forwardRef(() => Other)) other: Ref<Other>."
    `);
  });

  test("INVALID_PROVIDER", () => {
    expect(
      messageOf(
        () => new Container().register({ provide: "Pool", useFactory: () => 1, scope: "session" }),
        "INVALID_PROVIDER",
      ),
    ).toMatchInlineSnapshot(
      `"[INVALID_PROVIDER] Pool has the unknown scope "session". Use "singleton", "request" or "transient"."`,
    );
  });

  test("DUPLICATE_PROVIDER", () => {
    expect(
      messageOf(() => new Container().register(CurrentUser, CurrentUser), "DUPLICATE_PROVIDER"),
    ).toMatchInlineSnapshot(
      `"[DUPLICATE_PROVIDER] CurrentUser is already registered in this container. Use override() to replace it, or multi: true to have both."`,
    );
  });

  test("PROVIDER_FAILED", () => {
    const container = new Container().register({
      provide: "Pool",
      useFactory: () => {
        throw new Error("connection refused");
      },
    });
    expect(messageOf(() => container.resolve(service("Orders", undefined, ["Pool"])), "PROVIDER_FAILED"))
      .toMatchInlineSnapshot(`
     "[PROVIDER_FAILED] Pool could not be built: connection refused

       Orders (singleton), parameter 0
       └─ Pool (singleton)

     The original error is this one's cause. Nothing was cached, so the next attempt starts afresh."
    `);
  });

  test("DISPOSED", async () => {
    const container = new Container();
    await container.dispose();
    expect(messageOf(() => container.resolve(CurrentUser), "DISPOSED")).toMatchInlineSnapshot(
      `"[DISPOSED] Cannot resolve CurrentUser: the container has been disposed of. Finish the work before dispose(), or use a new container or scope."`,
    );
  });

  test("INVALID_GRAPH", async () => {
    const container = new Container().register(
      service("Cache", undefined, [CurrentUser]),
      service("Orders", "request", [class Mailer {}]),
    );
    expect((await expectRejection(container.init(), "INVALID_GRAPH")).message).toMatchInlineSnapshot(`
     "[INVALID_GRAPH] Found 2 problems; nothing was built.

     1. [CAPTIVE_DEPENDENCY] Cache is a singleton, so it would keep the first request's CurrentUser.

          Cache (singleton), parameter 0
          └─ CurrentUser (request)

        Make Cache request-scoped, or inject current(CurrentUser) and call it when needed.

     2. [MISSING_PROVIDER] Nothing provides Mailer, which Orders needs.

          Orders (request), parameter 0
          └─ Mailer

        Register Mailer, or decorate it with @Injectable()."
    `);
  });

  test("INVALID_TOKEN", () => {
    expect(messageOf(() => new Container().resolve(3), "INVALID_TOKEN")).toMatchInlineSnapshot(`
     "[INVALID_TOKEN] What was asked for is 3, which is no token.

     Use a class, token(), a string, a symbol or an object."
    `);
  });

  test("INVALID_DECORATOR", () => {
    expect(messageOf(injectIntoMethod, "INVALID_DECORATOR")).toMatchInlineSnapshot(
      `"[INVALID_DECORATOR] @Inject() cannot go on Orders.list. Put it on a constructor parameter or an instance field. On a route's parameter, write @Injected() from @tenon/http."`,
    );
  });

  test("INVALID_ARGUMENT", () => {
    expect(
      messageOf(() => new Container().on("created", () => {}), "INVALID_ARGUMENT"),
    ).toMatchInlineSnapshot(
      `"[INVALID_ARGUMENT] Cannot listen to created. Give one of register, create, inject, dispose, and a function."`,
    );
  });

  test("NO_INJECTION_CONTEXT", () => {
    expect(messageOf(() => inject(CurrentUser), "NO_INJECTION_CONTEXT")).toMatchInlineSnapshot(
      `"[NO_INJECTION_CONTEXT] inject(CurrentUser) was called while no container was building anything. Call it in a field initialiser, constructor or factory, before any await."`,
    );
  });
});
