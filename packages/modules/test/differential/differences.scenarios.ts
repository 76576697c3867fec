import { forwardRef, Inject, Injectable, Scope, Test } from "./framework";
import { attempt, different, exporting, logging, moduleOf, seeing, start, starts, value } from "./scenario";

different("nothing is built when the graph is broken", { nest: ["built"], tenon: [] }, async () => {
  const log = [];
  const healthy = { provide: "A", useFactory: () => log.push("built") };
  await starts({
    providers: [
      healthy,
      { provide: "B", useFactory: () => 1, inject: ["A", "C"] },
      { provide: "C", useExisting: "none" },
    ],
  });
  return log;
});

different(
  "a global's provider starts after what it depends on",
  {
    nest: ["onModuleInit cache", "onModuleInit database"],
    tenon: ["onModuleInit database", "onModuleInit cache"],
  },
  async () => {
    const log = [];
    const cache = { provide: "cache", useFactory: () => new (logging(log, "cache"))(), inject: ["database"] };
    const imports = [exporting("database", new (logging(log, "database"))())];
    await start({ imports: [{ module: moduleOf({ imports, providers: [cache] }), global: true }] });
    return log;
  },
);

different("an instance in two modules gets its hooks once", { nest: 2, tenon: 1 }, async () => {
  const log = [];
  const shared = new (logging(log, "shared"))();
  await start({ imports: [exporting("A", shared), exporting("B", shared)] });
  return log.length;
});

different("request-scoped instances are disposed of", { nest: false, tenon: true }, async () => {
  let disposed = false;
  const useFactory = () => ({ [Symbol.dispose]: () => (disposed = true) });
  const app = await start({ providers: [{ provide: "A", useFactory, scope: Scope.REQUEST }] });
  await app.resolve("A");
  await app.close();
  return disposed;
});

different(
  "a failed start rolls back",
  { nest: ["onModuleInit A"], tenon: ["onModuleInit A", "onModuleDestroy A"] },
  async () => {
    const log = [];
    const failing = value("B", { onModuleInit: () => Promise.reject(new Error("no")) });
    await starts({ imports: [moduleOf({ providers: [logging(log, "A")] })], providers: [failing] });
    return log;
  },
);

different("close runs the hooks once", { nest: 2, tenon: 1 }, async () => {
  const log = [];
  const app = await start({ providers: [logging(log, "A", ["onModuleDestroy"])] });
  await app.close();
  await app.close();
  return log.length;
});

different("close reports a failing hook", { nest: "closed", tenon: "refused" }, async () => {
  const app = await start({
    providers: [value("A", { onModuleDestroy: () => Promise.reject(new Error("no")) })],
  });
  return attempt(() => app.close().then(() => "closed"));
});

different("forwardRef keeps #private fields working", { nest: "refused", tenon: 42 }, async () => {
  @Injectable()
  class Left {
    #secret = 42;
    constructor(@Inject(forwardRef(() => Right)) readonly right: unknown) {}
    secret() {
      return this.#secret;
    }
  }
  @Injectable()
  class Right {
    constructor(@Inject(forwardRef(() => Left)) readonly left: { secret(): number }) {}
  }
  const app = await start({ providers: [Left, Right] });
  return attempt(() => app.get(Right).left.secret());
});

different(
  "a parent's @Inject stays out of a subclass's own constructor",
  { nest: "String", tenon: "Clock" },
  async () => {
    class Clock {}
    class Parent {
      constructor(@Inject("A") readonly a: string) {}
    }
    @Injectable()
    class Child extends Parent {
      constructor(readonly clock: Clock) {
        super("fixed");
      }
    }
    return (await start({ providers: [Child, Clock, value("A", "a")] })).get(Child).clock.constructor.name;
  },
);

different("missing metadata is an error", { nest: "started", tenon: "refused" }, () => {
  class WithoutTypes {
    constructor(readonly dependency: Date) {}
  }
  Injectable()(WithoutTypes);
  return starts({ providers: [WithoutTypes] });
});

different("a transient is new for each injection", { nest: 1, tenon: 2 }, async () => {
  const transient = { provide: "A", useFactory: () => ({}), scope: Scope.TRANSIENT };
  return new Set((await start({ providers: [transient, seeing("A", "A")] })).get("seen")).size;
});

different("multi providers gather", { nest: [2], tenon: [1, 2] }, async () => {
  const app = await start({ providers: [1, 2].map((number) => ({ ...value("A", number), multi: true })) });
  return app.get("A", { each: true });
});

different("overriding an unknown token is an error", { nest: "compiled", tenon: "refused" }, () =>
  attempt(() =>
    Test.createTestingModule({})
      .overrideProvider("A")
      .useValue(1)
      .compile()
      .then(() => "compiled"),
  ),
);

different("overrideModule catches dynamic forms", { nest: ["real"], tenon: ["fake"] }, async () => {
  const real = exporting("A", "real");
  const module = await Test.createTestingModule({ imports: [{ module: real }], providers: [seeing("A")] })
    .overrideModule(real)
    .useModule(exporting("A", "fake"))
    .compile();
  return module.get("seen");
});

different(
  "resolving a transient leaves the order of stopping alone",
  { nest: ["database", "logger"], tenon: ["logger", "database"] },
  async () => {
    const stopped = [];
    const stopping = (name) => () => ({ onModuleDestroy: () => stopped.push(name) });
    const app = await start({
      providers: [
        { provide: "database", useFactory: stopping("database") },
        { provide: "logger", useFactory: stopping("logger"), inject: ["database"], scope: Scope.TRANSIENT },
        seeing("logger"),
      ],
    });
    await app.resolve("logger");
    await app.close();
    return stopped;
  },
);

different("a stop hook cannot open a request", { nest: ["opened"], tenon: ["refused"] }, async () => {
  const log = [];
  const onModuleDestroy = async () => log.push(await attempt(() => app.resolve("A")));
  const app = await start({
    providers: [
      { provide: "A", useFactory: () => "opened", scope: Scope.REQUEST },
      value("B", { onModuleDestroy }),
    ],
  });
  await app.close();
  return log;
});
