import { all, group, inject, optional, tagged } from "@tenon/core";
import { within } from "@tenon/core/extension";
import { current, runInScope } from "@tenon/core/node";
import {
  ConfigurableModuleBuilder,
  ContextIdFactory,
  createApplication,
  Inject,
  Injectable,
  ModuleRef,
  provide,
  REQUEST,
} from "@tenon/modules";
import { moduleOf } from "./module-of";

@Injectable()
class Session {
  disposed = false;
  constructor(@Inject(REQUEST) readonly request: unknown) {}
  onDispose() {
    this.disposed = true;
  }
}

const start = (metadata) => createApplication(moduleOf(metadata));
const holding = (provide, ...inject) => ({ provide, useFactory: (...values) => values, inject });

describe("core's vocabulary inside modules", () => {
  const plugin = (useValue, exports = ["plugin"]) =>
    moduleOf({ providers: [{ provide: "plugin", useValue, multi: true, tags: ["tag"] }], exports });

  test("multi and tagged providers gather across the modules in view", async () => {
    const passedOn = plugin("re-exported");
    const consumer = moduleOf({
      imports: [
        plugin("imported"),
        plugin("private", []),
        moduleOf({ imports: [passedOn], exports: [passedOn] }),
      ],
      providers: [
        holding("seen", all("plugin"), tagged("tag")),
        { provide: "plugin", useValue: "own", multi: true },
      ],
    });
    const app = await start({
      imports: [consumer, { module: plugin("global"), global: true }, plugin("apart")],
    });
    expect(app.get("seen")).toEqual([
      ["own", "imported", "re-exported", "global"],
      ["imported", "re-exported", "global"],
    ]);
    expect(app.get(all("plugin"))).toHaveLength(6);
    expect(await app.resolve("plugin", undefined, { each: true })).toHaveLength(6);
  });

  test("tagged everywhere gathers what no module exports, and group follows the module's view", async () => {
    const hidden = moduleOf({ providers: [provide("hidden", { useValue: "hidden", tags: ["job"] })] });
    const inject = [
      tagged("job"),
      tagged("job", { everywhere: true }),
      group({ own: "own", hidden: optional("hidden") }),
    ];
    const providers = [
      provide("own", { useValue: "own", tags: ["job"] }),
      { provide: "seen", useFactory: (...values) => values, inject },
    ];
    const application = await createApplication(moduleOf({ imports: [hidden], providers }));
    expect(application.get("seen")).toEqual([["own"], ["own", "hidden"], { own: "own", hidden: undefined }]);
  });

  test("inject() sees what the module sees", async () => {
    const hidden = moduleOf({ providers: [{ provide: "B", useValue: 2 }] });
    const seen = { provide: "seen", useFactory: () => [inject("A"), inject(optional("B"))] };
    const app = await start({ imports: [hidden], providers: [seen, { provide: "A", useValue: 1 }] });
    expect(app.get("seen")).toEqual([1, undefined]);
  });

  test("current() keeps a provider a singleton", async () => {
    const app = await start({ providers: [Session, holding("audit", current(Session))] });
    const [session] = app.get("audit");
    expect(await runInScope(app, [{ provide: REQUEST, useValue: 7 }], () => session().request)).toBe(7);
  });
});

test("controllers are listed with the namespace that they resolve in", async () => {
  @Injectable()
  class Controller {
    constructor(@Inject("name") readonly name: string) {}
  }
  const named = (name) =>
    moduleOf({ controllers: [Controller], providers: [{ provide: "name", useValue: name }] });
  const app = await start({ imports: [named("first"), named("second")] });
  const scope = app.createScope();
  const built = app.controllers.map(({ controller, namespace }) =>
    scope.resolve(within(namespace, controller)),
  );
  expect(built).toEqual([{ name: "first" }, { name: "second" }]);
});

describe("a context id", () => {
  test("disposes of its instances, and then resolves no more", async () => {
    const app = await start({ providers: [Session] });
    const id = ContextIdFactory.create();
    const session = await app.resolve(Session, id);
    await id[Symbol.asyncDispose]();
    expect(session.disposed).toBe(true);
    await expect(app.resolve(Session, id)).rejects.toThrow("[DISPOSED]");
  });

  test("is kept apart by two applications", async () => {
    const apps = [await start({ providers: [Session] }), await start({ providers: [Session] })];
    const id = ContextIdFactory.create();
    const sessions = await Promise.all([...apps, ...apps].map((app) => app.resolve(Session, id)));
    expect(sessions.map((session) => sessions.indexOf(session))).toEqual([0, 1, 0, 1]);
  });

  test("of a request shares the scope on that request, and leaves it open", async () => {
    const app = await start({ providers: [Session] });
    const request = {};
    request.scope = app.createScope({ provide: REQUEST, useValue: request });
    const id = ContextIdFactory.getByRequest(request);
    expect(await app.resolve(Session, id)).toBe(request.scope.resolve(Session));
    await id[Symbol.asyncDispose]();
    expect(request.scope.resolve(Session).disposed).toBe(false);
  });

  test("of a request with another application's scope has a scope of its own", async () => {
    const [app, other] = [await start({ providers: [Session] }), await start({ providers: [Session] })];
    const request = { scope: other.createScope({ provide: REQUEST, useValue: "other" }) };
    const session = await app.resolve(Session, ContextIdFactory.getByRequest(request));
    expect(session.request).toBe(request);
    expect(await app.resolve(Session, ContextIdFactory.getByRequest(request))).toBe(session);
  });

  test("does not keep a transient's failure", async () => {
    const useFactory = jest.fn().mockRejectedValueOnce(new Error("not yet")).mockResolvedValue("built");
    const app = await start({ providers: [{ provide: "A", useFactory, scope: "transient" }] });
    const id = ContextIdFactory.create();
    await expect(app.resolve("A", id)).rejects.toThrow("not yet");
    expect(await app.resolve("A", id)).toBe("built");
  });

  test.each([null, "request-1", { strict: false }])("of %j is refused", async (id) => {
    const app = await start({ providers: [Session] });
    await expect(app.resolve(Session, id)).rejects.toThrow("ContextIdFactory.create()");
  });
});

test("a transient that is resolved without a context id belongs to the caller", async () => {
  const onDispose = jest.fn();
  const app = await start({
    providers: [{ provide: "A", useFactory: () => ({ onDispose }), scope: "transient" }],
  });
  await app.resolve("A");
  await app.close();
  expect(onDispose).not.toHaveBeenCalled();
});

test("a refused lookup says what to do", async () => {
  const mail = moduleOf({ providers: [{ provide: "A", useValue: 1 }] }, "MailModule");
  const app = await start({ imports: [{ module: mail }, { module: mail }], providers: [Session] });
  expect(() => app.get(Session)).toThrow(
    "Session is request-scoped, so get() has no one instance to give. Use",
  );
  expect(() => app.get("A", { strict: true })).toThrow("MailModule#2 does. Pass { strict: false }");
  expect(() => app.get("B")).toThrow("Nothing provides B");
  expect(() => app.get(undefined)).toThrow("[INVALID_TOKEN]");
  expect(() => app.get(ModuleRef).introspect("B")).toThrow("[MISSING_PROVIDER] Nothing provides B");
  expect(() => app.select(mail)).toThrow("Select the very object that was imported");
  expect(() => app.select(Session)).toThrow("Session is not a module of this application");
});

test("moduleRef.create asks for a context id when the class needs a request", async () => {
  const ref = (await start({})).get(ModuleRef);
  await expect(ref.create(Session)).rejects.toMatchObject({
    code: "NO_REQUEST_SCOPE",
    message: expect.stringContaining("create(Session, contextId)"),
  });
});

test("select takes the class of a module that has one dynamic form", async () => {
  const module = moduleOf({});
  const app = await start({ imports: [{ module, providers: [{ provide: "A", useValue: 1 }] }] });
  expect(app.select(module).get("A", { strict: true })).toBe(1);
});

test("registerAsync refuses options that give it no way to go", async () => {
  class MailModule extends new ConfigurableModuleBuilder().build().ConfigurableModuleClass {}
  expect(() => MailModule.registerAsync({})).toThrow(
    "MailModule.registerAsync() has no way to get its options",
  );
  const imports = [MailModule.registerAsync({ useClass: class {} })];
  await expect(start({ imports })).rejects.toThrow("has no method create()");
});

test.each([
  [{ inject: Session }, 'has "inject" of the wrong type'],
  [{ inject: [Session], provideInjectionTokensFrom: [undefined] }, "of the dynamic MailModule is undefined"],
])("a mistake in the lists of registerAsync is reported like any other: %#", async (lists, message) => {
  class MailModule extends new ConfigurableModuleBuilder().build().ConfigurableModuleClass {}
  const imports = [MailModule.registerAsync({ useFactory: () => ({}), ...lists })];
  await expect(start({ imports })).rejects.toThrow(message);
});

test("classes that another copy of Tenon decorated load, with its ModuleRef", async () => {
  let copy;
  jest.isolateModules(() => (copy = jest.requireActual("@tenon/modules")));
  expect(copy.ModuleRef).not.toBe(ModuleRef);
  class Root {}
  copy.Module({ providers: [holding("A", copy.ModuleRef, copy.REQUEST)] })(Root);
  const app = await createApplication(Root);
  const [ref, request] = await app.resolve("A", copy.ContextIdFactory.getByRequest({ url: "/" }));
  expect([ref.get(Root), request]).toEqual([app.get(Root), { url: "/" }]);
});

describe("5,000 modules start", () => {
  test.each([
    ["in a chain of imports", (previous) => ({ imports: previous }), (index) => index - 1],
    [
      "in a chain of re-exports",
      (previous) => ({ imports: previous, exports: previous }),
      (index) => index >> 1,
    ],
    ["as globals", (previous) => ({ imports: previous, global: true }), (index) => index >> 1],
  ])("%s", async (_, link, neededBy) => {
    const started = [];
    let previous = [];
    for (let index = 0; index < 5000; index++) {
      const { exports = [], ...rest } = link(previous);
      const providers = [
        { provide: `value ${index}`, useValue: { onModuleInit: () => started.push(index) } },
        holding(`seen ${index}`, `value ${Math.max(0, neededBy(index))}`),
      ];
      previous = [{ module: class {}, ...rest, providers, exports: [`value ${index}`, ...exports] }];
    }
    const app = await createApplication(previous[0]);
    expect(app.get("seen 4999")[0]).toBe(app.get(`value ${neededBy(4999)}`));
    expect(new Set(started).size).toBe(5000);
  });
});

test("get and resolve follow an override that changes a provider's scope", async () => {
  const application = await createApplication(moduleOf({ providers: [{ provide: "A", useValue: 0 }] }));
  let count = 0;
  expect(application.get("A")).toBe(0);
  application.container.override({ provide: "A", useFactory: () => ++count, scope: "request" });
  expect(() => application.get("A")).toThrow("Use await resolve(A)");
  expect(await application.resolve("A")).toBe(1);
  application.container.override({ provide: "A", useValue: "fixed" });
  expect(application.get("A")).toBe("fixed");
});

describe("a provider object", () => {
  const start = (key) =>
    createApplication(moduleOf({ providers: [{ provide: "A", useFactory: () => 1, [key]: [] }] }));

  test.each(["targetEntitySchema", "name", "type", "store", "description", "durable"])(
    "may have the key %s",
    async (key) => {
      expect((await start(key)).get("A")).toBe(1);
    },
  );

  test.each(["injects", "Inject", "injcet", "scopes", "mutli", "tag", "useFactroy", "disposer", "deps"])(
    "may not have the key %s",
    async (key) => {
      await expect(start(key)).rejects.toThrow(`"${key}"`);
    },
  );
});
