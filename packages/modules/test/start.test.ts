import { inject, SHUTDOWN_SIGNAL } from "@tenon/core";
import { createApplication, inspectModules } from "@tenon/modules";
import { Test } from "@tenon/testing";
import { moduleOf } from "./module-of";

const never = () => new Promise(() => {});
const pause = (ms = 0) => new Promise((resolve) => setTimeout(resolve, ms));
const value = (provide, useValue) => ({ provide, useValue });

let log;
beforeEach(() => (log = []));

const logged = (name, more = {}) => ({
  provide: name,
  useFactory: () => ({
    onModuleDestroy: () => log.push(`stop ${name}`),
    onDispose: () => log.push(`dispose ${name}`),
    ...more,
  }),
});

describe("startTimeout", () => {
  const failure = (metadata, options = {}) =>
    createApplication(moduleOf(metadata), { startTimeout: 50, ...options }).catch((error) => error);

  test("names a factory that never ends, and undoes the rest", async () => {
    const waiting = { provide: "broker", useFactory: never, inject: ["cache"] };
    const error = await failure({ providers: [logged("cache"), waiting] });
    expect(error).toMatchObject({ code: "START_TIMEOUT", message: expect.stringMatching(/ 50 ms.*broker/s) });
    expect(log.sort()).toEqual(["dispose cache", "stop cache"]);
  });

  test.each([
    ["a factory", "onDispose", { provide: "migration", useFactory: never, inject: ["pool"] }],
    ["a hook", "onModuleDestroy", logged("migration", { onModuleInit: never })],
  ])("names %s ten seconds later at most, although %s waits for it", async (_, closer, migration) => {
    jest.useFakeTimers();
    try {
      const failed = failure({ providers: [logged("pool", { [closer]: never }), migration] });
      await jest.advanceTimersByTimeAsync(10_100);
      const { code, message, suppressed } = await failed;
      expect([code, message]).toEqual(["START_TIMEOUT", expect.stringContaining("migration")]);
      expect(suppressed).toContainEqual(new Error("The application has not finished closing."));
    } finally {
      jest.useRealTimers();
    }
  });

  test("names an import that never loads", async () => {
    expect(await failure({ imports: [moduleOf({}), never()] })).toMatchObject({
      code: "START_TIMEOUT",
      message: expect.stringContaining("imports[1] of AppModule"),
    });
  });

  test("names beforeInit", async () => {
    expect((await failure({}, { beforeInit: never })).message).toMatch(/waiting for.*beforeInit/s);
  });

  test("names the hooks that are still running, and stops only what started", async () => {
    const quick = logged("quick", { onModuleInit: async () => {} });
    const { code, message } = await failure({ providers: [quick, logged("slow", { onModuleInit: never })] });
    expect(code).toBe("START_TIMEOUT");
    expect(message).toContain("slow.onModuleInit() in AppModule");
    expect(message).not.toContain("quick");
    expect(log).toEqual(["stop quick", "dispose slow", "dispose quick"]);
  });

  test("covers onApplicationBootstrap", async () => {
    const { message } = await failure({ providers: [logged("slow", { onApplicationBootstrap: never })] });
    expect(message).toContain("slow.onApplicationBootstrap()");
    expect(log).toEqual(["stop slow", "dispose slow"]);
  });

  test("stops an instance whose onModuleInit ends after all", async () => {
    let finish;
    await failure({
      providers: [logged("slow", { onModuleInit: () => new Promise((end) => (finish = end)) })],
    });
    finish();
    await pause();
    expect(log).toEqual(["dispose slow", "stop slow"]);
  });

  test("lets a hook's own failure come first", async () => {
    const broken = logged("broken", { onModuleInit: () => Promise.reject(new Error("no")) });
    expect(await failure({ providers: [broken, logged("slow", { onModuleInit: never })] })).toMatchObject({
      code: "PROVIDER_FAILED",
      suppressed: [{ code: "START_TIMEOUT" }],
    });
  });

  test("does not count the time between compile() and init()", async () => {
    jest.useFakeTimers();
    try {
      const providers = [value("A", { onModuleInit: () => pause(30) })];
      const module = await Test.createTestingModule({ providers }, { startTimeout: 50 }).compile();
      await jest.advanceTimersByTimeAsync(1000);
      const started = module.init();
      await jest.advanceTimersByTimeAsync(30);
      expect(await started).toBe(module);
      expect(jest.getTimerCount()).toBe(0);
    } finally {
      jest.useRealTimers();
    }
  });
});

describe("SHUTDOWN_SIGNAL", () => {
  test("has fired when close() returns its promise", async () => {
    const application = await createApplication(moduleOf({}));
    const signal = application.get(SHUTDOWN_SIGNAL);
    expect(signal.aborted).toBe(false);
    const closed = application.close();
    expect(signal.aborted).toBe(true);
    await closed;
  });

  test("is not made unless it is asked for, since workerd refuses one outside a request", async () => {
    const made = jest.spyOn(globalThis, "AbortController");
    await (await createApplication(moduleOf({}))).close();
    expect(made).not.toHaveBeenCalled();
    made.mockRestore();
  });

  test("can end a start hook that close() waits for", async () => {
    const useFactory = (signal) => ({
      onModuleInit: () => new Promise((resolve) => signal.addEventListener("abort", resolve)),
      onModuleDestroy: () => log.push("stopped"),
    });
    const providers = [{ provide: "poller", useFactory, inject: [SHUTDOWN_SIGNAL] }];
    const module = await Test.createTestingModule({ providers }).compile();
    const started = module.init();
    await pause();
    await Promise.all([module.close(), started]);
    expect(log).toEqual(["stopped"]);
  });
});

describe("beforeInit", () => {
  class Mailer {
    onModuleInit() {
      log.push("start");
    }
    send() {
      return "sent";
    }
  }
  const root = moduleOf({
    imports: [moduleOf({ providers: [Mailer], exports: [Mailer] }, "MailModule")],
    providers: [{ provide: "result", useFactory: (mailer) => mailer.send(), inject: [Mailer] }],
  });

  test.each([
    ["a new object", (inner) => ({ send: () => inner.send() + "!" })],
    [
      "a Proxy",
      (inner) => new Proxy(inner, { get: (to, key) => (key === "send" ? () => "sent!" : to[key]) }),
    ],
  ])("wraps a provider in %s, and its hooks run once", async (_, wrapper) => {
    const application = await createApplication(root, { beforeInit: (each) => each.wrap(Mailer, wrapper) });
    expect([application.get("result"), log]).toEqual(["sent!", ["start"]]);
  });

  test("is awaited, and hears everything that is built", async () => {
    const built = [];
    const beforeInit = (container) =>
      pause().then(() => container.on("create", ({ token }) => built.push(token)));
    await createApplication(root, { beforeInit });
    expect(built).toEqual(expect.arrayContaining([Mailer, "result", root]));
  });

  test("may build a provider, which still gets its hooks", async () => {
    await createApplication(root, { beforeInit: (container) => container.resolve(Mailer) });
    expect(log).toEqual(["start"]);
  });

  test("that throws fails the start with its error, and what it built is closed", async () => {
    const error = new Error("no");
    const beforeInit = (container) => container.resolve("A") && Promise.reject(error);
    await expect(createApplication(moduleOf({ providers: [logged("A")] }), { beforeInit })).rejects.toBe(
      error,
    );
    expect(log).toEqual(["stop A", "dispose A"]);
  });

  test("counts for inspectModules too", async () => {
    const needy = moduleOf({ providers: [{ provide: "A", useExisting: "B" }] });
    const beforeInit = (container) => container.register(value("B", 1));
    expect((await inspectModules(needy, { beforeInit })).problems).toEqual([]);
  });
});

test("a start that inject() cannot wait for gives advice that applies to a module", async () => {
  const providers = [
    { provide: "database", useFactory: () => pause() },
    { provide: "orders", useFactory: () => inject("database") },
  ];
  const { message } = await createApplication(moduleOf({ providers })).catch((error) => error);
  expect(message).toContain("database is async");
  expect(message).not.toMatch(/resolveAsync|init\(\)/);
});
