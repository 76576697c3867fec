import { all, tagged } from "@tenon/core";
import { Intercept } from "@tenon/core/intercept";
import { forwardRef, Inject, Injectable, Module, REQUEST } from "@tenon/modules";
import { Test } from "@tenon/testing";

// What NestJS's builder does too is compared with it in the differential suite of @tenon/modules.

const connected = jest.fn();

@Injectable({ tags: ["health"] })
class Mailer {
  constructor() {
    connected();
  }
}

@Injectable({ scope: "request" })
class Orders {
  constructor(readonly mailer: Mailer) {}
}

@Module({ providers: [Mailer], exports: [Mailer] })
class MailModule {}

@Module({ providers: [{ provide: Mailer, useValue: "fake" }], exports: [Mailer] })
class FakeMailModule {}

@Module({ imports: [MailModule], providers: [Orders] })
class OrdersModule {}

const builder = (metadata = { imports: [OrdersModule] }) => Test.createTestingModule(metadata);

test("an override reaches a request-scoped consumer and keeps tags, and the real provider never runs", async () => {
  connected.mockClear();
  const module = await builder().overrideProvider(Mailer).useValue("fake").compile();
  expect(module.createScope().resolve(Orders).mailer).toBe("fake");
  expect(module.get(tagged("health"))).toEqual(["fake"]);
  expect(connected).not.toHaveBeenCalled();
});

test("each compile has its own instances, and no override outlives its builder", async () => {
  const overridden = builder()
    .overrideProvider(Mailer)
    .useClass(class Fake {});
  const [first, second] = [await overridden.compile(), await overridden.compile()];
  expect(first.get(Mailer)).not.toBe(second.get(Mailer));
  expect((await builder().compile()).get(Mailer)).toBeInstanceOf(Mailer);
});

test("an override supplies a token that is needed but not provided, before the mocker is asked", async () => {
  const mocker = jest.fn();
  const onModuleInit = jest.fn();
  const module = await builder({ providers: [Orders] })
    .useMocker(mocker)
    .overrideProvider(Mailer)
    .useValue({ onModuleInit })
    .compile();
  await module.init();
  expect((await module.resolve(Orders)).mailer).toEqual({ onModuleInit });
  expect(onModuleInit).toHaveBeenCalledTimes(1);
  expect(mocker).not.toHaveBeenCalled();
});

test("an override may supply what only a later override needs", async () => {
  const module = await builder()
    .overrideProvider("sender")
    .useValue("fake")
    .overrideProvider(Mailer)
    .useFactory({ factory: (sender) => sender, inject: ["sender"] })
    .compile();
  expect(module.get(Mailer)).toBe("fake");
});

test("an override does not hide a missing export", async () => {
  const imports = [{ module: class Private {}, providers: [Mailer] }];
  const compiled = builder({ imports, providers: [Orders] })
    .overrideProvider(Mailer)
    .useValue("fake")
    .compile();
  await expect(compiled).rejects.toThrow("Private provides it but does not export it");
});

test("an override takes the place of a module's multi providers", async () => {
  const providers = [1, 2].map((useValue) => ({ provide: "plugin", useValue, multi: true }));
  const module = await builder({ providers }).overrideProvider("plugin").useValue(3).compile();
  expect(module.get(all("plugin"))).toEqual([3]);
});

test("the mocker is not asked for REQUEST", async () => {
  const providers = [{ provide: "A", useFactory: (request) => request, inject: [REQUEST] }];
  const module = await builder({ providers })
    .useMocker(() => "mock")
    .compile();
  expect(module.createScope({ provide: REQUEST, useValue: "real" }).resolve("A")).toBe("real");
  expect(await module.resolve("A")).toBeUndefined();
});

test("a replaced module is found through forwardRef, promises, re-exports and select", async () => {
  const imports = [forwardRef(() => MailModule), Promise.resolve({ module: MailModule })];
  const shared = { module: class Shared {}, imports, exports: [MailModule] };
  const module = await builder({ imports: [shared], providers: [Orders] })
    .overrideModule(MailModule)
    .useModule(FakeMailModule)
    .compile();
  expect((await module.resolve(Orders)).mailer).toBe("fake");
  expect(module.get(Mailer, { each: true })).toEqual(["fake"]);
  expect(module.select(MailModule).get(Mailer, { strict: true })).toBe("fake");
});

test("a replacement may import what it replaces", async () => {
  const replacement = { module: class Wrapper {}, imports: [MailModule], exports: [MailModule] };
  const module = await builder().overrideModule(MailModule).useModule(replacement).compile();
  expect((await module.resolve(Orders)).mailer).toBeInstanceOf(Mailer);
});

test("overriding what is not there is an error", async () => {
  await expect(builder().overrideProvider("Mailr").useValue(1).compile()).rejects.toThrow(
    /There is no Mailr to override.*Did you mean Mailer/s,
  );
  await expect(builder().overrideModule(FakeMailModule).useModule(MailModule).compile()).rejects.toThrow(
    "There is no FakeMailModule to override",
  );
});

test("mistakes in modules come without those that the overrides mend", async () => {
  const compiled = builder({ imports: [undefined], providers: [Orders] })
    .overrideProvider(Mailer)
    .useValue("fake")
    .compile();
  await expect(compiled).rejects.toMatchObject({ problems: [{ code: "INVALID_MODULE" }] });
});

test("bad arguments are refused", async () => {
  expect(() => builder().overrideProvider(undefined)).toThrow("overrideProvider() was given undefined");
  expect(() => builder().overrideProvider(Mailer).useFactory(connected)).toThrow("{ factory, inject }");
  expect(() => builder().overrideModule(MailModule).useModule(undefined)).toThrow(
    "useModule() was given undefined",
  );
  expect(() => builder().useMocker({})).toThrow("Give it a function");
  await expect(builder().overrideProvider(Mailer).useClass({}).compile()).rejects.toThrow("Make it a class");
});

test("a module in place of metadata is refused", () => {
  expect(() => builder(OrdersModule)).toThrow("Give it { imports: [OrdersModule] }");
});

test("what is wrong with an override of a module is not blamed on the root", async () => {
  await expect(builder().overrideModule(Mailer).useModule(FakeMailModule).compile()).rejects.toThrow(
    "The module to override is Mailer, which is a provider",
  );
  await expect(builder().overrideModule(MailModule).useModule({}).compile()).rejects.toThrow(
    "The replacement for MailModule is an object",
  );
});

test("a closed module cannot be started", async () => {
  const module = await builder().compile();
  await module.close();
  await expect(module.init()).rejects.toThrow("[DISPOSED]");
});

test("a close that the first start hook begins waits for the start to end", async () => {
  const log = [];
  let closed;
  const useValue = {
    async onModuleInit() {
      closed = module.close();
      await new Promise((resolve) => setImmediate(resolve));
      log.push("started");
    },
    onModuleDestroy: () => log.push("stopped"),
  };
  const module = await Test.createTestingModule({ providers: [{ provide: "worker", useValue }] }).compile();
  await module.init();
  await closed;
  expect(log).toEqual(["started", "stopped"]);
});

test("a module whose container is disposed of cannot be started", async () => {
  const module = await builder().compile();
  await module.container.dispose();
  await expect(module.init()).rejects.toThrow("[DISPOSED]");
});

describe("useMocker and interceptors", () => {
  @Injectable()
  class Tracing {
    constructor(@Inject("tracer") readonly tracer) {}
    intercept(call) {
      this.tracer.record();
      return call.proceed();
    }
  }

  @Injectable()
  class Prices {
    @Intercept(Tracing) gross(net) {
      return net * 2;
    }
  }

  test("the real interceptor runs, with its dependencies mocked", async () => {
    const mock = { record: jest.fn(), intercept() {} };
    const module = await Test.createTestingModule({ providers: [Prices] })
      .useMocker(() => mock)
      .compile();
    expect(module.get(Prices).gross(10)).toBe(20);
    expect(mock.record).toHaveBeenCalledTimes(1);
  });

  test("a mock that takes the call is used", async () => {
    const module = await Test.createTestingModule({ providers: [Prices] })
      .useMocker((token) => (token === Tracing ? { intercept: (call) => call.proceed() + 1 } : undefined))
      .compile();
    expect(module.get(Prices).gross(10)).toBe(21);
  });

  test("an override still replaces it", async () => {
    const module = await Test.createTestingModule({ providers: [Prices] })
      .useMocker(() => ({}))
      .mock(Tracing, { intercept: () => 0 })
      .compile();
    expect(module.get(Prices).gross(10)).toBe(0);
  });
});
