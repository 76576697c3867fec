import { Injectable } from "@tenon/core";
import { Intercept, interceptAll } from "@tenon/core/intercept";
import { createApplication, Inject, inspectModules, REQUEST } from "@tenon/modules";
import { Test } from "@tenon/testing";
import { moduleOf } from "./module-of";

let log;
beforeEach(() => (log = []));

@Injectable()
class Tracing {
  constructor(@Inject("prefix") readonly prefix: string) {}
  onModuleInit() {
    log.push("tracing started");
  }
  intercept(call) {
    log.push(`${this.prefix} ${String(call.method)}`);
    return call.proceed();
  }
}

@Injectable({ tags: ["traced"] })
class Orders {
  onModuleInit() {
    log.push("orders started");
  }
  place() {
    return "placed";
  }
}

const isTraced = ({ tags }) => tags.includes("traced");
const tracing = (useValue, interceptor = Tracing) =>
  moduleOf(
    { providers: [interceptAll(interceptor, isTraced), { provide: "prefix", useValue }] },
    "TracingModule",
  );
const OrdersModule = moduleOf({ providers: [Orders] }, "OrdersModule");

describe("interceptAll among a module's providers", () => {
  test("reaches another module's private providers, with what its own module sees, and starts before them", async () => {
    const application = await createApplication(moduleOf({ imports: [OrdersModule, tracing("trace")] }));
    expect(application.get(Orders).place()).toBe("placed");
    expect(log).toEqual(["tracing started", "orders started", "trace place"]);
  });

  test("may be listed by several modules", async () => {
    const application = await createApplication(
      moduleOf({ imports: [tracing("a"), OrdersModule, tracing("b", class extends Tracing {})] }),
    );
    log = [];
    application.get(Orders).place();
    expect(log).toEqual(["a place", "b place"]);
  });

  test("has its missing dependencies reported before anything is built", async () => {
    const { problems } = await inspectModules(
      moduleOf({ imports: [OrdersModule], providers: [interceptAll(Tracing, isTraced)] }),
    );
    expect(problems).toMatchObject([{ code: "MISSING_PROVIDER", path: expect.arrayContaining(["prefix"]) }]);
  });

  test("is replaced by overrideProvider", async () => {
    const module = await Test.createTestingModule({ imports: [OrdersModule, tracing("trace")] })
      .overrideProvider(Tracing)
      .useValue({ intercept: () => "intercepted" })
      .compile();
    expect(module.get(Orders).place()).toBe("intercepted");
  });
});

test("a request-scoped interceptor promotes what it intercepts", async () => {
  @Injectable()
  class AsUser {
    constructor(@Inject(REQUEST) readonly user: string) {}
    intercept(call) {
      return `${call.proceed()} by ${this.user}`;
    }
  }
  @Injectable()
  class Checkout {
    @Intercept(AsUser)
    place() {
      return "placed";
    }
  }
  const root = moduleOf({ providers: [Checkout, AsUser] });
  expect((await inspectModules(root)).warnings.map(({ path }) => path)).toContainEqual([
    "Checkout",
    "AsUser",
    "REQUEST",
  ]);
  const scope = (await createApplication(root)).createScope({ provide: REQUEST, useValue: "user-1" });
  expect(scope.resolve(Checkout).place()).toBe("placed by user-1");
});
