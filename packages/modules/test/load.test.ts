import { all, optional } from "@tenon/core";
import { runInScope } from "@tenon/core/node";
import { createApplication, forwardRef, Global, Inject, Injectable, ModuleRef } from "@tenon/modules";
import { planApplication } from "@tenon/modules/extension";
import { NEST_RULES } from "@tenon/modules/nest";
import { createTestContainer, Test } from "@tenon/testing";
import { moduleOf } from "./module-of";

const never = () => new Promise(() => {});
const turn = () => new Promise(setImmediate);
const value = (provide, useValue) => ({ provide, useValue });
const cause = new Error("no");
const fail = () => Promise.reject(cause);

let log;
beforeEach(() => (log = []));
afterEach(() => jest.useRealTimers());

const service = (name, inject = [], more = {}) => ({
  provide: name,
  inject,
  useFactory: (...dependencies) => ({
    dependencies,
    onModuleInit: () => log.push(`start ${name}`),
    onModuleDestroy: () => log.push(`stop ${name}`),
    onDispose: () => log.push(`dispose ${name}`),
    ...more,
  }),
});

/** A module that provides and exports one service. */
const moduleWith = (provider, imports = []) =>
  moduleOf({ imports, providers: [provider], exports: [provider.provide] }, `${provider.provide}Module`);

const start = (metadata = {}, options = {}) => createApplication(moduleOf(metadata), options);
const tokensOf = (application) => application.container.registrations().map(({ token }) => token);

describe("a loaded module", () => {
  test("shares the modules that are there, gets its hooks, and closes before them", async () => {
    const database = moduleWith(service("database"));
    const application = await start({ imports: [database] });
    const reports = await application.load(moduleWith(service("reports", ["database"]), [database]));
    expect(reports.get("reports").dependencies[0]).toBe(application.get("database"));
    expect(application.get("reports")).toBe(reports.get("reports"));
    await application.close();
    expect(log.join(", ")).toBe(
      "start database, start reports, stop reports, stop database, dispose reports, dispose database",
    );
  });

  test("may be a promise, a forwardRef or a dynamic module, and each context keeps to its own", async () => {
    const application = await start();
    const module = moduleOf({});
    const tenant = (name) => ({ module, providers: [value("tenant", name)] });
    const forms = [tenant("a"), Promise.resolve(tenant("b")), forwardRef(() => tenant("c"))];
    const contexts = await Promise.all(forms.map((each) => application.load(each)));
    expect(contexts.map((each) => each.get("tenant"))).toEqual(["a", "b", "c"]);
  });

  test("serves requests, and lists its controllers and multi providers", async () => {
    class Controller {}
    const plugin = (name) => ({ ...value("plugin", name), multi: true });
    const application = await start({ providers: [plugin("first")] });
    const providers = [plugin("late"), { provide: "job", useFactory: () => 1, scope: "request" }];
    await application.load(moduleOf({ providers, controllers: [Controller] }));
    expect(await runInScope(application, [], (scope) => scope.resolve("job"))).toBe(1);
    expect(application.get(all("plugin"))).toEqual(["first", "late"]);
    expect(application.controllers.map(({ controller }) => controller)).toEqual([Controller]);
  });

  test("that is global serves later loads, and changes nothing for earlier modules", async () => {
    const asker = (provide) => ({
      provide,
      useFactory: (found) => [found],
      inject: [optional("flag")],
      scope: "transient",
    });
    const global = moduleWith(value("flag", true));
    Global()(global);
    const application = await start({ providers: [asker("early")] });
    await application.load(global);
    await application.load(moduleWith(asker("late")));
    expect([await application.resolve("early"), await application.resolve("late")]).toEqual([
      [undefined],
      [true],
    ]);
  });

  test("that is global is named, with the import to add, to an earlier module that lacks it", async () => {
    @Injectable()
    class Asker {
      constructor(@Inject("flag") readonly flag) {}
    }
    const global = moduleWith(value("flag", true));
    Global()(global);
    const application = await start();
    await application.load(global);
    await expect(application.get(ModuleRef).create(Asker)).rejects.toThrow(
      "Add flagModule to the imports of AppModule.",
    );
  });

  test("gives hooks to the transients built for it, and to none built for others meanwhile", async () => {
    let count = 0;
    const useFactory = (id = ++count) => ({ onModuleInit: () => log.push(id) });
    const tools = moduleWith({ provide: "tool", useFactory, scope: "transient" });
    const application = await start({ imports: [tools] });
    const slow = { provide: "user", useFactory: () => turn().then(turn), inject: ["tool"] };
    const loading = application.load(moduleWith(slow, [tools]));
    await turn();
    await application.resolve("tool");
    await loading;
    expect([count, log]).toEqual([2, [1]]);
  });

  test("does not repeat the hooks of an instance that has had them", async () => {
    const shared = value("shared", { onModuleInit: () => log.push("start") });
    const application = await start({ providers: [shared] });
    await application.load(moduleWith(shared));
    expect(log).toEqual(["start"]);
  });

  test("nor those of one that a transient's factory gives again", async () => {
    const shared = { onModuleInit: () => log.push("start") };
    const tools = moduleWith({ provide: "tool", useFactory: () => shared, scope: "transient" });
    const user = () => moduleWith({ provide: "user", useFactory: () => 1, inject: ["tool"] }, [tools]);
    await (await start({ imports: [user()] })).load(user());
    expect(log).toEqual(["start"]);
  });

  describe("gives hooks to a singleton of its own that is first asked for", () => {
    class Host {
      onModuleInit() {
        log.push("start Host");
      }
      onModuleDestroy() {
        log.push("stop Host");
      }
    }

    test("by a request", async () => {
      const application = await start();
      const slow = { provide: "slow", useFactory: () => turn().then(turn) };
      const loading = application.load(moduleOf({ providers: [Host, slow] }));
      await turn();
      application.get(Host);
      await loading;
      await application.close();
      expect(log).toEqual(["start Host", "stop Host"]);
    });

    test("by a module that one of its factories loads", async () => {
      const application = await start();
      const useFactory = () => application.load(moduleWith(service("plugin", [Host]), [host]));
      const host = moduleOf({ providers: [Host, { provide: "plugins", useFactory }], exports: [Host] });
      await application.load(host);
      await application.close();
      expect(log).toEqual(["start plugin", "start Host", "stop plugin", "stop Host", "dispose plugin"]);
    });
  });
});

describe("loads at the same time", () => {
  test("of one module share one load, and its failure", async () => {
    const application = await start();
    const useFactory = jest.fn(fail);
    const module = moduleWith({ provide: "A", useFactory });
    const errors = await Promise.all([1, 2].map(() => application.load(module).catch((error) => error)));
    expect(errors[0]).toBe(errors[1]);
    expect(useFactory).toHaveBeenCalledTimes(1);
  });

  test("do not wait for one that hangs, if they need nothing of it", async () => {
    const application = await start();
    void application.load(never());
    void application.load(moduleWith({ provide: "A", useFactory: never }));
    expect((await application.load(moduleWith(value("B", 1)))).get("B")).toBe(1);
  });

  test("a hook may load a module that imports the hook's own, which then closes first", async () => {
    const application = await start();
    const onModuleInit = () => application.load(moduleWith(service("plugin", ["host"]), [host]));
    const host = moduleWith(service("host", [], { onModuleInit }));
    await application.load(host);
    await application.close();
    expect(log.slice(0, 3)).toEqual(["start plugin", "stop plugin", "stop host"]);
  });

  test("and such a module is undone if the outer load fails", async () => {
    const application = await start();
    const before = tokensOf(application);
    const onModuleInit = () => application.load(moduleWith(service("plugin", ["host"]), [host])).then(fail);
    const host = moduleWith(service("host", [], { onModuleInit }));
    await expect(application.load(host)).rejects.toMatchObject({ cause });
    expect(log).toEqual(["start plugin", "stop plugin", "dispose plugin", "dispose host"]);
    expect(tokensOf(application)).toEqual(before);
  });
});

describe("a load that fails leaves the application as it was", () => {
  test("with all of its mistakes named, and nothing built", async () => {
    const application = await start({ providers: [value("A", "kept")] });
    const before = tokensOf(application);
    const providers = [service("A"), service("B", ["lost"])];
    const error = await application.load(moduleOf({ providers, exports: ["stray"] })).catch((each) => each);
    expect(error).toMatchObject({ code: "INVALID_GRAPH", message: expect.stringMatching(/stray.*lost/s) });
    expect([log, tokensOf(application), application.get("A")]).toEqual([[], before, "kept"]);
  });

  test.each([[undefined], ["reports"], [{}]])("given %j", async (given) => {
    await expect((await start()).load(given)).rejects.toThrow("The root module is");
  });

  test.each([
    ["a factory", { provide: "B", useFactory: fail, inject: ["A"] }, ["dispose A"]],
    [
      "onModuleInit",
      service("B", ["A"], { onModuleInit: fail }),
      ["start A", "stop A", "dispose B", "dispose A"],
    ],
    [
      "onApplicationBootstrap",
      service("B", ["A"], { onApplicationBootstrap: fail }),
      ["start A", "start B", "stop B", "stop A", "dispose B", "dispose A"],
    ],
  ])("when %s fails", async (_, broken, expected) => {
    const old = moduleWith(service("old"));
    const application = await start({ imports: [old] });
    const before = tokensOf(application);
    const sound = moduleWith(service("A", ["old"]), [old]);
    log = [];
    await expect(application.load(moduleWith(broken, [sound]))).rejects.toMatchObject({
      code: "PROVIDER_FAILED",
      cause,
    });
    expect([log, tokensOf(application)]).toEqual([expected, before]);
    log = [];
    await application.load(sound);
    await application.close();
    expect(log).toEqual(["start A", "stop A", "stop old", "dispose A", "dispose old"]);
  });

  test("with the transients of other modules that were built for it closed", async () => {
    const tools = moduleWith({ ...service("tool"), scope: "transient" });
    const application = await start({ imports: [tools] });
    const module = moduleWith(service("A", ["tool"], { onModuleInit: fail }), [tools]);
    await expect(application.load(module)).rejects.toMatchObject({ cause });
    expect(log).toEqual(["start tool", "stop tool", "dispose A", "dispose tool"]);
  });

  test("and stopped, as after a failed start, if a factory fails", async () => {
    const tools = moduleWith({ ...service("tool", [], { onModuleInit: undefined }), scope: "transient" });
    const application = await start({ imports: [tools] });
    const module = moduleWith({ provide: "A", useFactory: fail, inject: ["tool"] }, [tools]);
    await expect(application.load(module)).rejects.toMatchObject({ cause });
    expect(log.sort()).toEqual(["dispose tool", "stop tool"]);
  });

  test("after startTimeout, and what ends later is closed", async () => {
    jest.useFakeTimers();
    let finish;
    const application = await start({}, { startTimeout: 50 });
    const useFactory = () => new Promise((resolve) => (finish = resolve));
    const failed = application.load(moduleWith({ provide: "broker", useFactory })).catch((error) => error);
    await jest.advanceTimersByTimeAsync(50);
    expect((await failed).message).toMatch(/START_TIMEOUT.*did not load within 50 ms.*broker/s);
    finish({ onDispose: () => log.push("closed") });
    await jest.advanceTimersByTimeAsync(0);
    expect(log).toEqual(["closed"]);
  });
});

describe("a plan's load, which is LazyModuleLoader's,", () => {
  async function build(metadata = {}, options = {}) {
    const plan = await planApplication(moduleOf(metadata), options, {}, { rules: NEST_RULES });
    const application = await plan.build();
    await application.init();
    return { plan, application };
  }

  function globalWith(provider, imports = []) {
    const module = moduleWith(provider, imports);
    Global()(module);
    return module;
  }

  test("may take longer than startTimeout", async () => {
    jest.useFakeTimers();
    const { plan, application } = await build({}, { startTimeout: 50 });
    const useFactory = () => new Promise((resolve) => setTimeout(resolve, 100, "ready"));
    await Promise.all([
      plan.load(moduleWith({ provide: "slow", useFactory })),
      jest.advanceTimersByTimeAsync(100),
    ]);
    expect(application.get("slow")).toBe("ready");
  });

  test("serves earlier modules with a global one, unless it fails", async () => {
    const asker = {
      provide: "asker",
      useFactory: (flag) => [flag],
      inject: [optional("flag")],
      scope: "transient",
    };
    const { plan, application } = await build({ providers: [asker] });
    await expect(plan.load(globalWith({ provide: "flag", useFactory: fail }))).rejects.toThrow();
    expect(await application.resolve("asker")).toEqual([undefined]);
    await plan.load(globalWith(value("flag", true)));
    expect(await application.resolve("asker")).toEqual([true]);
  });

  test("sees the global module of an earlier call that has not ended", async () => {
    const { plan, application } = await build();
    const slowImport = turn().then(() => moduleOf({}));
    await Promise.all([
      plan.load(globalWith({ provide: "config", useFactory: () => turn().then(() => 1) }, [slowImport])),
      plan.load(moduleWith(service("user", ["config"]))),
    ]);
    expect(application.get("user").dependencies).toEqual([1]);
  });

  test("works in a stop hook, but not after the application has closed", async () => {
    const onModuleDestroy = () => plan.load(moduleWith(service("report")));
    const { plan, application } = await build({ providers: [value("worker", { onModuleDestroy })] });
    await application.close();
    expect(log).toEqual(["dispose report"]);
    await expect(plan.load(moduleWith(service("late")))).rejects.toThrow("[DISPOSED]");
  });
});

describe("close()", () => {
  test("waits for a load, and drains and stops its module too", async () => {
    const application = await start();
    const hooks = { onApplicationBootstrap: () => turn().then(turn), beforeDrain: () => log.push("drain A") };
    const loading = application.load(moduleWith(service("A", [], hooks)));
    await turn();
    await Promise.all([application.close(), loading]);
    expect(log).toEqual(["start A", "drain A", "stop A", "dispose A"]);
  });

  test("lets a running request load what it needs", async () => {
    const application = await start();
    const request = runInScope(application, [], async () => {
      await turn();
      return (await application.load(moduleWith(value("A", 1)))).get("A");
    });
    await application.close();
    expect(await request).toBe(1);
  });

  test("undoes a load that outlasts shutdownTimeout, before what it depends on", async () => {
    const old = moduleWith(service("old"));
    const application = await start({ imports: [old] }, { shutdownTimeout: 0 });
    const providers = [service("A", ["old"]), service("B", ["A"], { onModuleInit: never })];
    const failed = application.load(moduleOf({ imports: [old], providers })).catch((error) => error);
    await turn();
    await application.close();
    expect(await failed).toMatchObject({
      code: "DISPOSED",
      message: expect.stringContaining("B.onModuleInit()"),
    });
    expect(log.slice(2)).toEqual(["stop A", "dispose B", "dispose A", "stop old", "dispose old"]);
  });

  test("refuses later loads", async () => {
    const application = await start();
    await application.close();
    await expect(application.load(moduleOf({}))).rejects.toMatchObject({ code: "DISPOSED" });
  });
});

describe("a module that is loaded before the start hooks begin", () => {
  test("by a factory starts after the others, and once", async () => {
    const old = moduleWith(service("old"));
    const late = moduleWith(service("late", ["old"]), [old]);
    const loader = { provide: "loader", useFactory: (ref) => ref.load(late), inject: [ModuleRef] };
    await start({ imports: [old], providers: [loader] });
    expect(log).toEqual(["start old", "start late"]);
  });

  test("is stopped once if the start fails while it is being built", async () => {
    const built = service("built", [], { onModuleInit: undefined });
    const late = moduleOf({ providers: [built, { provide: "slow", useFactory: never, inject: ["built"] }] });
    const useFactory = (ref) => (ref.load(late).catch(() => {}), turn().then(fail));
    const providers = [{ provide: "loader", useFactory, inject: [ModuleRef] }];
    await expect(start({ providers })).rejects.toMatchObject({ cause });
    expect(log.sort()).toEqual(["dispose built", "stop built"]);
  });

  test("is not stopped if it is undone before it has started", async () => {
    const module = await Test.createTestingModule({}).compile();
    const useFactory = () => module.load(moduleWith(service("plugin"), [host])).then(fail);
    const host = moduleWith({ provide: "host", useFactory });
    await expect(module.load(host)).rejects.toMatchObject({ cause });
    expect(log).toEqual(["dispose plugin"]);
  });

  test("by a test waits for init()", async () => {
    const module = await Test.createTestingModule({}).compile();
    await module.load(moduleWith(service("A")));
    expect(log).toEqual([]);
    await module.init();
    expect(log).toEqual(["start A"]);
  });
});

describe("in a test", () => {
  test("overrides and mocks reach a loaded module", async () => {
    const real = moduleWith(service("mail"));
    const module = await Test.createTestingModule({ imports: [real], providers: [value("clock", "real")] })
      .overrideModule(real)
      .useModule(moduleWith(value("mail", "fake mail")))
      .mock("clock", "fake clock")
      .useMocker((token) => `mock of ${token as string}`)
      .compile();
    const providers = [{ provide: "clock", useFactory: fail }, service("A", ["mail", "clock", "other"])];
    const late = await module.load(moduleOf({ imports: [real], providers }));
    expect(late.get("A").dependencies).toEqual(["fake mail", "fake clock", "mock of other"]);
    expect((await module.load(real)).get("mail")).toBe("fake mail");
  });

  test("a test container says that it cannot load", async () => {
    const copy = createTestContainer(await start());
    await expect(copy.resolve(ModuleRef).load(moduleOf({}))).rejects.toThrow("A test container");
  });
});
