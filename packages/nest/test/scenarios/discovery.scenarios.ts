import { Controller, Inject, Injectable, Scope, UseGuards } from "@nestjs/common";
import {
  APP_GUARD,
  ContextIdFactory,
  DiscoveryModule,
  DiscoveryService,
  ExternalContextCreator,
  LazyModuleLoader,
  ModuleRef,
  ModulesContainer,
  REQUEST,
} from "@nestjs/core";
import { Injector } from "@nestjs/core/injector/injector.js";
import { InstanceWrapper } from "@nestjs/core/injector/instance-wrapper.js";
import { both, moduleOf, pause, start, tenonOnly, thrownBy, until, using } from "./scenario";

const wrapperOf = (app, token) =>
  app
    .get(DiscoveryService)
    .getProviders()
    .find((each) => each.token === token);

/** Builds a handler for one request, the way that packages do. */
function loadFor(app, token, request, id = ContextIdFactory.create()) {
  const { instance, host } = wrapperOf(app, token);
  app.get(ModuleRef).registerRequestByContextId(request, id);
  return new Injector().loadPerContext(instance, host, host.providers, id);
}

both(
  "wrappers describe each kind of provider",
  [
    "Plain: class, scope 0, static, instance Plain",
    "Plain: class, scope 0, static, instance Plain",
    "Scoped: class, scope 2, instance Scoped",
    "Promoted: class, scope 0, instance Promoted",
    "Passing: class, scope 1, static, instance Passing",
    "value: value, scope 0, static, instance Number",
    "factory: factory, scope 0, static, instance String",
    "alias: alias, scope 0, static, instance Plain",
  ],
  () => {
    class Plain {}
    @Injectable({ scope: Scope.REQUEST })
    class Scoped {}
    @Injectable()
    class Promoted {
      constructor(readonly scoped: Scoped) {}
    }
    @Injectable({ scope: Scope.TRANSIENT })
    class Passing {}
    const providers = [
      Plain,
      { provide: "class", useClass: Plain },
      Scoped,
      Promoted,
      Passing,
      { provide: "value", useValue: 1 },
      { provide: "factory", useFactory: () => "" },
      { provide: "alias", useExisting: Plain },
    ];
    return using({ imports: [DiscoveryModule], providers }, (app) =>
      providers.map((provider) => {
        const wrapper = wrapperOf(app, provider.provide ?? provider);
        const kind = wrapper.isAlias
          ? "alias"
          : wrapper.inject
            ? "factory"
            : wrapper.metatype
              ? "class"
              : "value";
        const isStatic = wrapper instanceof InstanceWrapper && wrapper.isDependencyTreeStatic();
        return `${wrapper.name}: ${kind}, scope ${wrapper.scope ?? 0}, ${isStatic ? "static, " : ""}instance ${wrapper.instance.constructor.name}`;
      }),
    );
  },
);

both(
  "providers and controllers are found by a decorator's key",
  { providers: [["Marked", "p"]], controllers: [["Orders", "c"]] },
  () => {
    const Mark = DiscoveryService.createDecorator();
    @Mark("p")
    @Injectable()
    class Marked {}
    @Mark("c")
    @Controller()
    class Orders {}
    return using(
      { imports: [DiscoveryModule], providers: [Marked, class Unmarked {}], controllers: [Orders] },
      (app) => {
        const discovery = app.get(DiscoveryService);
        const describe = (wrapper) => [wrapper.name, discovery.getMetadataByDecorator(Mark, wrapper)];
        const options = { metadataKey: Mark.KEY };
        return {
          providers: discovery.getProviders(options).map(describe),
          controllers: discovery.getControllers(options).map(describe),
        };
      },
    );
  },
);

both(
  "the modules are listed before anything is built",
  ["InternalCoreModule", "SomeModule", "DiscoveryModule"],
  () => {
    const useFactory = (modules) => [...modules.values()].map(({ metatype }) => metatype.name);
    return using(
      {
        imports: [DiscoveryModule],
        providers: [{ provide: "names", useFactory, inject: [ModulesContainer] }],
      },
      (app) => app.get("names"),
    );
  },
);

both("a module gives its instance, imports, exports and ModuleRef", [true, true, ["A"], 1], () => {
  const inner = moduleOf({ providers: [{ provide: "A", useValue: 1 }], exports: ["A"] });
  return using({ imports: [DiscoveryModule, inner] }, (app) => {
    const { host } = wrapperOf(app, "A");
    const isImported = [...app.get(ModulesContainer).values()].some(({ imports }) => imports.has(host));
    return [
      host.instance instanceof inner,
      isImported,
      [...host.exports],
      host.getProviderByKey(ModuleRef).instance.get("A"),
    ];
  });
});

function handlerClass(log) {
  @Injectable({ scope: Scope.REQUEST })
  class Handler {
    #request;
    constructor(@Inject(REQUEST) request) {
      if (request === "bad") throw new RangeError("refused");
      this.#request = request;
    }
    async handle(work) {
      await work;
      log.push(`handled ${this.#request}`);
      return this.#request;
    }
    onDispose() {
      log.push(`disposed ${this.#request}`);
    }
  }
  return Handler;
}

both("loadPerContext builds a handler for each request", ["a", "b", "refused"], () => {
  const Handler = handlerClass([]);
  return using({ imports: [DiscoveryModule], providers: [Handler] }, async (app) => {
    const [a, b] = await Promise.all(["a", "b"].map((request) => loadFor(app, Handler, request)));
    return [await a.handle(), await b.handle(), (await thrownBy(() => loadFor(app, Handler, "bad"))).message];
  });
});

tenonOnly(
  "a handler is disposed of when its calls have ended, failed or not",
  ["handled a", "handled a", "disposed a", "disposed b"],
  () => {
    const log = [];
    const Handler = handlerClass(log);
    return using({ imports: [DiscoveryModule], providers: [Handler] }, async (app) => {
      const handler = await loadFor(app, Handler, "a");
      await handler.handle();
      await handler.handle(pause(10));
      await thrownBy(async () => (await loadFor(app, Handler, "b")).handle(Promise.reject(new Error("no"))));
      await until(() => log.length === 4);
      return [...log];
    });
  },
);

tenonOnly("close() waits for a handler that is still being built", ["handled a", "disposed a"], async () => {
  const log = [];
  const Handler = handlerClass(log);
  const app = await start({ imports: [DiscoveryModule], providers: [Handler] });
  const handled = loadFor(app, Handler, "a").then((handler) => handler.handle(pause(20)));
  await Promise.all([app.close(), handled]);
  return log;
});

tenonOnly("close() does not wait for a handler that is never called", ["disposed a"], async () => {
  const log = [];
  const Handler = handlerClass(log);
  const app = await start(
    { imports: [DiscoveryModule], providers: [Handler] },
    { shutdownTimeout: Infinity },
  );
  await loadFor(app, Handler, "a");
  await app.close();
  return log;
});

both(
  "ExternalContextCreator runs application-wide guards and a method's own",
  ["global", "own 42", "Forbidden resource"],
  () => {
    const log = [];
    @Injectable()
    class Own {
      constructor(@Inject("answer") readonly answer) {}
      canActivate() {
        log.push(`own ${this.answer}`);
        return false;
      }
    }
    @Injectable()
    class Commands {
      @UseGuards(Own)
      run() {}
    }
    const global = { provide: APP_GUARD, useValue: { canActivate: () => log.push("global") > 0 } };
    return using({ providers: [Commands, global, { provide: "answer", useValue: 42 }] }, async (app) => {
      const commands = app.get(Commands);
      const error = await thrownBy(app.get(ExternalContextCreator).create(commands, commands.run, "run"));
      return [...log, error.message];
    });
  },
);

tenonOnly(
  "a member that is not supplied names itself",
  ["Module.addProvider", "Module.distance", "InstanceWrapper.instance", "NestContainer.addModule"],
  () =>
    using({ imports: [DiscoveryModule], providers: [{ provide: "A", useValue: 1 }] }, (app) => {
      const wrapper = wrapperOf(app, "A");
      const actions = [
        () => wrapper.host.addProvider(class {}),
        () => wrapper.host.distance,
        () => (wrapper.instance = 2),
        () => app.get(ModuleRef).container.addModule(class {}),
      ];
      return Promise.all(actions.map(async (action) => (await thrownBy(action)).path[0]));
    }),
);

tenonOnly(
  "a lazy module that failed is not discovered, and one that is tried again is found once",
  [0, 0, 1, 1],
  () => {
    const Task = DiscoveryService.createDecorator();
    let tries = 0;
    @Task()
    @Injectable()
    class Flaky {
      constructor() {
        if (tries++ === 0) throw new Error("no");
      }
    }
    const lazy = moduleOf({ providers: [Flaky] });
    return using({ imports: [DiscoveryModule] }, async (app) => {
      const discovery = app.get(DiscoveryService);
      const counts = () => [
        discovery.getProviders().filter(({ token }) => token === Flaky).length,
        discovery.getProviders({ metadataKey: Task.KEY }).length,
      ];
      const load = () => app.get(LazyModuleLoader).load(() => lazy);
      await thrownBy(load);
      const afterFailure = counts();
      await load();
      return [...afterFailure, ...counts()];
    });
  },
);
