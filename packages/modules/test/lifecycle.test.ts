import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { Container, inject, lazy } from "@tenon/core";
import { runInScope } from "@tenon/core/node";
import { createApplication, forwardRef, Global, Module } from "@tenon/modules";
import { moduleOf } from "./module-of";

let log;
beforeEach(() => (log = []));

function hooks(name, more = {}) {
  return {
    onModuleInit: () => log.push(`start ${name}`),
    onModuleDestroy: () => log.push(`stop ${name}`),
    ...more,
  };
}

const provider = (name, inject = [], more = {}) => ({
  provide: name,
  useFactory: () => hooks(name, more),
  inject,
});
const failing = (error) => () => Promise.reject(error);

async function run(metadata) {
  await (await createApplication(moduleOf(metadata))).close();
  return log;
}

describe("a provider starts after what it depends on, and stops before it", () => {
  const expected = ["start B", "start A", "stop A", "stop B"];

  test("in a global module, through providers that have no hooks", async () => {
    const between = { provide: "between", useFactory: () => ({}), inject: ["B"] };
    const plain = moduleOf({ providers: [between, provider("B")], exports: ["between"] });
    const global = moduleOf({ imports: [plain], providers: [provider("A", ["between"])] });
    Global()(global);
    expect(await run({ imports: [global] })).toEqual(expected);
  });

  test("in modules that need each other", async () => {
    const inner = moduleOf({
      imports: [forwardRef(() => outer)],
      providers: [provider("A", ["B"]), provider("C")],
      exports: ["C"],
    });
    const outer = moduleOf({ imports: [inner], providers: [provider("B", ["C"])], exports: ["B"] });
    expect(await run({ imports: [outer] })).toEqual(["start C", ...expected, "stop C"]);
  });

  test("when only inject() reveals it", async () => {
    const revealing = { provide: "A", useFactory: () => inject("B") && hooks("A") };
    expect(await run({ providers: [revealing, provider("B")] })).toEqual(expected);
  });

  test("when it is lazy", async () => {
    expect(await run({ providers: [provider("A", [lazy("B")]), provider("B")] })).toEqual(expected);
  });

  test("on a cycle, by the link that is not lazy", async () => {
    expect(await run({ providers: [provider("A", ["B"]), provider("B", [lazy("A")])] })).toEqual(expected);
  });

  test("when it is the module class", async () => {
    @Module({ providers: [provider("A", [forwardRef(() => Root)])] })
    class Root {
      constructor() {
        Object.assign(this, hooks("B"));
      }
    }
    expect(await run({ imports: [Root] })).toEqual(expected);
  });
});

test("a Proxy that answers every get has no hooks", async () => {
  const get = jest.fn(() => () => {});
  await run({ providers: [{ provide: "A", useValue: new Proxy({}, { get }) }] });
  expect(get).not.toHaveBeenCalled();
});

test("a promise in useValue stays a value, which is not disposed of", async () => {
  const useValue = Promise.resolve(hooks("A", { onDispose: () => log.push("dispose") }));
  expect(await run({ providers: [{ provide: "A", useValue }] })).toEqual(["start A", "stop A"]);
});

describe("a failed start", () => {
  const cause = new Error("no connection");

  test("stops what started and what has no start hook, then disposes of everything", async () => {
    const providers = [
      provider("A"),
      provider("B", ["A"], { onModuleInit: failing(cause), onDispose: () => log.push("dispose B") }),
      provider("C", ["B"]),
      provider("D", ["C"], { onModuleInit: undefined }),
    ];
    await expect(run({ providers })).rejects.toMatchObject({
      code: "PROVIDER_FAILED",
      message: expect.stringContaining("B.onModuleInit() in AppModule failed: no connection"),
      path: ["AppModule", "B"],
      cause,
    });
    expect(log).toEqual(["start A", "stop D", "stop A", "dispose B"]);
  });

  test("waits for the hooks that are still running", async () => {
    const slow = () => new Promise(setImmediate).then(() => log.push("start A"));
    const providers = [
      provider("A", [], { onModuleInit: slow }),
      provider("B", [], { onModuleInit: failing(cause) }),
    ];
    await expect(run({ providers })).rejects.toThrow("no connection");
    expect(log).toEqual(["start A", "stop A"]);
  });

  test("keeps the errors of the rollback as suppressed", async () => {
    const second = new Error("cannot stop");
    const providers = [
      provider("A", [], { onApplicationBootstrap: failing(cause), onModuleDestroy: failing(second) }),
    ];
    await expect(run({ providers })).rejects.toMatchObject({ cause, suppressed: [second] });
  });

  test("of a factory stops what was built and needs no start", async () => {
    const broken = { provide: "C", useFactory: failing(cause), inject: ["A", "B"] };
    const providers = [provider("A", [], { onModuleInit: undefined }), provider("B"), broken];
    await expect(run({ providers })).rejects.toMatchObject({ cause });
    expect(log).toEqual(["stop A"]);
  });

  test("of a factory stops values too, after their consumers", async () => {
    const providers = [
      provider("A", ["B"], { onModuleInit: undefined }),
      { provide: "B", useValue: hooks("B", { onModuleInit: undefined }) },
      { provide: "C", useFactory: failing(cause), inject: ["A"] },
    ];
    await expect(run({ providers })).rejects.toMatchObject({ cause });
    expect(log).toEqual(["stop A", "stop B"]);
  });

  test("of a factory that disposed of the container gives the factory's error", async () => {
    const useFactory = (container) => container.dispose().then(failing(cause));
    const providers = [{ provide: "A", useFactory, inject: [Container] }];
    await expect(run({ providers })).rejects.toMatchObject({ cause });
  });
});

describe("close", () => {
  test("waits for running requests, runs the hooks, then disposes", async () => {
    const scoped = {
      provide: "B",
      scope: "request",
      useFactory: () => ({ onDispose: () => log.push("dispose B") }),
    };
    const providers = [provider("A", [], { onDispose: () => log.push("dispose A") }), scoped];
    const app = await createApplication(moduleOf({ providers }));
    const request = runInScope(app, [], async (scope) => {
      scope.resolve("B");
      await new Promise(setImmediate);
      log.push("request ends");
    });
    await Promise.all([app.close(), app[Symbol.asyncDispose](), request]);
    expect(log).toEqual(["start A", "request ends", "dispose B", "stop A", "dispose A"]);
    expect(() => app.get("A")).toThrow("[DISPOSED]");
  });

  test("gives up on a request after shutdownTimeout", async () => {
    const app = await createApplication(moduleOf({ providers: [provider("A")] }), { shutdownTimeout: 0 });
    void runInScope(app, [], () => new Promise(() => {}));
    await app.close();
    expect(log).toEqual(["start A", "stop A"]);
  });

  test("runs everything despite errors, and reports them together", async () => {
    const errors = ["first", "second", "third"].map((message) => new Error(message));
    const [onModuleDestroy, onApplicationShutdown, onDispose] = errors.map(failing);
    const providers = [
      provider("A"),
      provider("B", ["A"], { onModuleDestroy, onApplicationShutdown, onDispose }),
    ];
    const error = await run({ providers }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(AggregateError);
    expect(error.errors).toEqual(errors);
    expect(error.message).toContain("B.onModuleDestroy() in AppModule: first");
    expect(log).toContain("stop A");
  });

  test("is also what disposing of the container does", async () => {
    const app = await createApplication(moduleOf({ providers: [provider("A")] }));
    await app.container.dispose();
    await app.close();
    expect(log).toEqual(["start A", "stop A"]);
  });
});

describe("enableShutdownHooks", () => {
  function signalled(variant) {
    const program = join(__dirname, "programs/signalled.cjs");
    const { stdout, stderr, status, signal } = spawnSync(process.execPath, [program, variant], {
      encoding: "utf8",
    });
    return { lines: stdout.trim().split("\n"), stderr, status, signal };
  }

  test("closes every application before the signal ends the process", () => {
    expect(signalled("plain")).toMatchObject({ lines: ["quick SIGTERM", "slow SIGTERM"], signal: "SIGTERM" });
  });

  test("exits with 0 given useProcessExit", () => {
    expect(signalled("exit")).toMatchObject({ lines: ["quick SIGTERM", "slow SIGTERM"], status: 0 });
  });

  test("prints a failure and exits with 1", () => {
    expect(signalled("fail")).toMatchObject({ stderr: expect.stringContaining("cannot stop"), status: 1 });
  });

  test("listens once, and no longer after close", async () => {
    const app = await createApplication(moduleOf({}));
    const before = process.listenerCount("SIGHUP");
    app.enableShutdownHooks().enableShutdownHooks(["sighup"]);
    expect(process.listenerCount("SIGHUP")).toBe(before + 1);
    await app.close();
    expect(process.listenerCount("SIGHUP")).toBe(before);
  });

  test.each([
    ["after close", (application) => application.close().then(() => application.enableShutdownHooks())],
    [
      "once the container is disposed of",
      (application) => application.enableShutdownHooks().container.dispose(),
    ],
  ])("leaves no listener %s", async (_, use) => {
    const before = process.listenerCount("SIGTERM");
    await use(await createApplication(moduleOf({})));
    expect(process.listenerCount("SIGTERM")).toBe(before);
  });

  test.each([[["SIGKILL"]], [["TERM"]], [["SIGTREM"]], ["SIGTERM"]])("refuses %j", async (signals) => {
    const app = await createApplication(moduleOf({}));
    expect(() => app.enableShutdownHooks(signals)).toThrow("[INVALID_ARGUMENT]");
  });
});
