import { Controller, Global, Inject, Injectable, Logger, Module, Scope, UseGuards } from "@nestjs/common";
import {
  APP_GUARD,
  ApplicationConfig,
  ContextIdFactory,
  HttpAdapterHost,
  LazyModuleLoader,
  ModuleRef,
  Reflector,
  REQUEST,
} from "@nestjs/core";
import { Controller as TenonController, Get, routesOf } from "@tenon/http";
import { both, moduleOf, pause, start, tenonOnly, Test, thrownBy, using } from "./scenario";

const value = (provide, useValue) => ({ provide, useValue });
const failure = new RangeError("no");
const fail = () => {
  throw failure;
};

both("a provider's own error is thrown as it is", [true, true, true, true], async () => {
  const scoped = { provide: "A", useFactory: fail, scope: Scope.REQUEST };
  const errors = [
    await thrownBy(() => start({ providers: [{ provide: "A", useFactory: fail }] })),
    await thrownBy(() => start({ providers: [{ provide: "A", useFactory: async () => fail() }] })),
    await thrownBy(() => start({ providers: [value("A", { onModuleInit: fail })] })),
    await thrownBy(() => using({ providers: [scoped] }, (app) => app.resolve("A"))),
  ];
  return errors.map((error) => error === failure);
});

both("get() works after close()", [1, true, 1, 1, 2, 1], async () => {
  const inner = moduleOf({ providers: [value("A", 2)] });
  const outer = moduleOf({
    imports: [inner],
    providers: [
      { provide: "B", useFactory: () => 1 },
      { provide: "alias", useExisting: "B" },
    ],
  });
  const app = await start(outer);
  const moduleRef = app.get(ModuleRef);
  await app.close();
  return [
    await app.resolve("B"),
    app.get(HttpAdapterHost) instanceof HttpAdapterHost,
    app.get("B"),
    app.get("alias"),
    app.select(inner).get("A", { strict: true }),
    moduleRef.get("B", { strict: false }),
  ];
});

both("a stop hook can open a request", ["opened"], async () => {
  const log = [];
  const onApplicationShutdown = async () => log.push(await app.resolve("A"));
  const providers = [
    { provide: "A", useFactory: () => "opened", scope: Scope.REQUEST },
    value("B", { onApplicationShutdown }),
  ];
  const app = await start({ providers });
  await app.close();
  return log;
});

both(
  "NestJS's built-ins can be injected",
  { adapter: null, isModuleRef: true, isReflector: true, request: "r", scope: Scope.REQUEST },
  () => {
    @Injectable()
    class Consumer {
      constructor(
        readonly host: HttpAdapterHost,
        readonly moduleRef: ModuleRef,
        @Inject("Reflector") readonly reflector,
        @Inject(REQUEST) readonly request,
      ) {}
    }
    return using({ providers: [Consumer] }, async (app) => {
      const id = ContextIdFactory.create();
      app.registerRequestByContextId("r", id);
      const { host, moduleRef, reflector, request } = await app.resolve(Consumer, id);
      const { scope } = moduleRef.introspect(Consumer);
      return {
        adapter: host.httpAdapter,
        isModuleRef: moduleRef instanceof ModuleRef,
        isReflector: reflector instanceof Reflector,
        request,
        scope,
      };
    });
  },
);

both("APP_* providers are built, and configure() is idle", { guards: [1, 2], configured: false }, () => {
  let configured = false;
  const guard = (id) => ({ provide: APP_GUARD, useFactory: () => ({ id, canActivate: () => true }) });
  @Module({ providers: [guard(1), guard(2), { provide: "config", useExisting: ApplicationConfig }] })
  class AppModule {
    configure() {
      configured = true;
    }
  }
  return using(AppModule, (app) => ({
    guards: app
      .get("config")
      .getGlobalGuards()
      .map(({ id }) => id),
    configured,
  }));
});

both("a module under providers is built as a class", true, () => {
  const listed = moduleOf({ providers: [value("A", 1)], exports: ["A"] });
  return using({ providers: [listed] }, (app) => app.get(listed) instanceof listed);
});

both("a subclass of a library's class is built with no arguments", 0, () => {
  class Client {
    count;
    constructor(_options) {
      this.count = arguments.length;
    }
  }
  @Injectable()
  class Database extends Client {}
  return using({ providers: [Database] }, (app) => app.get(Database).count);
});

both("bufferLogs holds logs back until useLogger()", [[], ["early"]], async () => {
  const lines = [];
  const app = await start(
    { providers: [value("A", { onModuleInit: () => new Logger("A").warn("early") })] },
    { bufferLogs: true },
  );
  const before = [...lines];
  app.useLogger({ log() {}, error() {}, warn: (line) => lines.push(line) });
  app.useLogger(false);
  return [before, lines];
});

@Injectable()
class Guard {
  constructor(@Inject("answer") readonly answer) {}
  canActivate() {
    return this.answer;
  }
}

@Controller()
class Orders {
  @UseGuards(Guard)
  list() {}
}

both("a guard is built with what its module sees", ["yes", true], async () => [
  await using({ controllers: [Orders], providers: [value("answer", "yes")] }, (app) => app.get(Guard).answer),
  (await thrownBy(() => start({ controllers: [Orders] }))) instanceof Error,
]);

both(
  "a testing module overrides providers and guards, and starts at init()",
  { before: [], after: ["fake"] },
  async () => {
    const log = [];
    const user = {
      provide: "user",
      useFactory: (name) => ({ onModuleInit: () => log.push(name) }),
      inject: ["name", HttpAdapterHost],
    };
    const module = await Test.createTestingModule({
      controllers: [Orders],
      providers: [user, value("name", "real")],
    })
      .overrideProvider("name")
      .useValue("fake")
      .overrideProvider("unknown")
      .useValue(1)
      .overrideGuard(Guard)
      .useValue({ canActivate: () => true })
      .compile();
    const before = [...log];
    await (await module.init()).close();
    return { before, after: log };
  },
);

const load = (app, module) => app.get(LazyModuleLoader).load(async () => module);

both(
  "a lazy module is built once, shares its imports and sees globals",
  { value: ["shared", "global"], log: ["shared", "lazy"], isSame: true },
  () => {
    const log = [];
    const shared = moduleOf({
      providers: [{ provide: "shared", useFactory: () => (log.push("shared"), "shared") }],
      exports: ["shared"],
    });
    const global = moduleOf({ providers: [value("global", "global")], exports: ["global"] });
    Global()(global);
    const useFactory = async (...values) => (
      await pause(),
      log.push("lazy"),
      { values, onModuleInit: () => log.push("hook") }
    );
    const lazy = moduleOf({
      imports: [shared],
      providers: [{ provide: "lazy", useFactory, inject: ["shared", "global"] }],
    });
    return using({ imports: [shared, global] }, async (app) => {
      const first = await load(app, lazy);
      const second = await load(app, lazy);
      return { value: first.get("lazy").values, log, isSame: first.get("lazy") === second.get("lazy") };
    });
  },
);

tenonOnly("concurrent and nested lazy loads share what they import", [1, 1, 1], () => {
  let builds = 0;
  const shared = moduleOf({
    providers: [{ provide: "count", useFactory: () => pause().then(() => ++builds) }],
    exports: ["count"],
  });
  const user = () => moduleOf({ imports: [shared], providers: [{ provide: "A", useExisting: "count" }] });
  const useFactory = async (loader) => (await loader.load(user)).get("A");
  const nesting = moduleOf({ providers: [{ provide: "A", useFactory, inject: [LazyModuleLoader] }] });
  return using({}, (app) =>
    Promise.all([user(), user(), nesting].map(async (each) => (await load(app, each)).get("A"))),
  );
});

both("a provider may load a module while the application starts", "lazy", () => {
  const lazy = moduleOf({ providers: [value("B", "lazy")] });
  const useFactory = async (loader) => (await loader.load(() => lazy)).get("B");
  return using({ providers: [{ provide: "A", useFactory, inject: [LazyModuleLoader] }] }, (app) =>
    app.get("A"),
  );
});

tenonOnly(
  "a failed lazy load leaves the application sound, and can be tried again",
  ["INVALID_GRAPH", true, "kept", "second"],
  () => {
    const broken = moduleOf({ providers: [{ provide: "A", useExisting: "nothing" }] });
    let tries = 0;
    const flaky = moduleOf({
      providers: [{ provide: "B", useFactory: async () => (tries++ === 0 ? fail() : "second") }],
    });
    return using({ providers: [value("A", "kept")] }, async (app) => [
      (await thrownBy(() => load(app, broken))).code,
      (await thrownBy(() => load(app, flaky))) === failure,
      app.get("A"),
      (await load(app, flaky)).get("B"),
    ]);
  },
);

tenonOnly("disposeContext disposes of a context id's instances", [0, 1], () => {
  let disposed = 0;
  const provider = {
    provide: "A",
    useFactory: () => ({ onDispose: () => disposed++ }),
    scope: Scope.REQUEST,
  };
  return using({ providers: [provider] }, async (app) => {
    const id = ContextIdFactory.create();
    await app.resolve("A", id);
    const before = disposed;
    await app.disposeContext(id);
    return [before, disposed];
  });
});

tenonOnly(
  "options and methods that are not supplied name themselves",
  [["The option preview"], ["TestingModule.createNestApplication"]],
  async () => {
    const module = await Test.createTestingModule({}).compile();
    return [
      (await thrownBy(() => start({}, { preview: true }))).path,
      (await thrownBy(() => module.createNestApplication())).path,
    ];
  },
);

tenonOnly(
  "an application with guards or middleware that would be dropped is not served",
  ["/health", "APP_GUARD", "Logging.configure()", "Guarded"],
  async () => {
    @TenonController("health")
    class Health {
      @Get()
      show() {}
    }
    @UseGuards({ canActivate: () => false })
    class Guarded extends Health {}
    class Logging {
      configure() {}
    }
    const serve = (metadata, pattern) =>
      using({ controllers: [Health], ...metadata }, (app) => routesOf(app)[0].path).catch(
        ({ message }) => message.match(pattern)?.[0] ?? message,
      );
    return [
      await serve({}, /^/),
      await serve({ providers: [value(APP_GUARD, { canActivate: () => false })] }, /APP_GUARD/),
      await serve({ imports: [Logging] }, /Logging\.configure\(\)/),
      await serve({ controllers: [Guarded] }, /Guarded/),
    ];
  },
);

tenonOnly(
  "a lazy module's controller is never served without its NestJS guards",
  ["refused", 0, 0],
  async () => {
    @TenonController("secret")
    @UseGuards(class Deny {})
    class Secret {
      @Get() read() {}
    }
    const lazy = moduleOf({ controllers: [Secret] });
    const loading = {
      provide: "A",
      useFactory: (loader) => loader.load(() => lazy).then(() => 1),
      inject: [LazyModuleLoader],
    };
    const duringStart = await using({ providers: [loading] }, (app) => routesOf(app).length).catch(
      ({ message }) => (message.includes("filters on Secret") ? "refused" : message),
    );
    return using({}, async (app) => {
      await load(app, lazy);
      return [duringStart, app.controllers.length, app.select(lazy).controllers.length];
    });
  },
);
