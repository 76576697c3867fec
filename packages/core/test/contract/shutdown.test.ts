import { getEventListeners } from "node:events";
import { Container, SHUTDOWN_SIGNAL } from "@tenon/core";
import { beginShutdown } from "@tenon/core/extension";
import { runInScope } from "@tenon/core/node";
import { disposalLog, service } from "../support/classes.js";
import { expectError, expectRejection } from "../support/expectations.js";
import { gate, idle, repeatAsync } from "../support/timing.js";

describe("SHUTDOWN_SIGNAL", () => {
  test("needs no provider, and fires as disposal begins, so that a request can end", async () => {
    const Streams = service("Streams", "singleton", [SHUTDOWN_SIGNAL]);
    const container = new Container({ autoRegister: false }).register(Streams);
    await container.init();
    const [signal] = container.resolve(Streams).deps;
    const request = runInScope(
      container,
      [],
      (scope) => new Promise((end) => scope.resolve(SHUTDOWN_SIGNAL).addEventListener("abort", end)),
    );
    expect(signal.aborted).toBe(false);
    const closing = container.dispose({ timeout: Infinity });
    expect(signal.aborted).toBe(true);
    await Promise.all([request, closing]);
  });

  test("does not fire for a scope or child, and still fires for work that has outlived one", async () => {
    const container = new Container();
    const others = [container.createScope(), container.createChild()];
    const signals = others.map((each) => each.resolve(SHUTDOWN_SIGNAL));
    for (const each of others) await each.dispose();
    expect(signals.map(({ aborted }) => aborted)).toEqual([false, false]);
    await container.dispose();
    expect(signals.map(({ aborted }) => aborted)).toEqual([true, true]);
  });

  test("has fired for a request that first asks for it during the shutdown", async () => {
    const container = new Container();
    const late = runInScope(
      container,
      [],
      async (scope) => (await idle(), scope.resolve(SHUTDOWN_SIGNAL).aborted),
    );
    await container.dispose();
    expect(await late).toBe(true);
  });

  test("does not collect the listeners of requests", async () => {
    const container = new Container();
    await repeatAsync(() =>
      runInScope(container, [], (scope) =>
        scope.resolve(SHUTDOWN_SIGNAL).addEventListener("abort", () => {}),
      ),
    );
    expect(getEventListeners(container.resolve(SHUTDOWN_SIGNAL), "abort")).toEqual([]);
  });

  test("may be fired ahead of disposal, and replaced in a test", () => {
    const container = new Container();
    beginShutdown(container);
    expect(container.createScope().resolve(SHUTDOWN_SIGNAL).aborted).toBe(true);
    const { signal } = new AbortController();
    expect(container.override({ provide: SHUTDOWN_SIGNAL, useValue: signal }).resolve(SHUTDOWN_SIGNAL)).toBe(
      signal,
    );
  });
});

describe("init({ timeout })", () => {
  function slowStart() {
    const { closed, closable } = disposalLog();
    const result = gate<object>();
    const built = jest.fn();
    class Broker {
      onInit() {
        return result.passed;
      }
    }
    const container = new Container().register(
      closable("Logger"),
      { provide: "database", useFactory: () => result.passed, inject: [closable("Config")] },
      { provide: "orders", useFactory: built, inject: ["database"] },
      Broker,
    );
    return { container, closed, closable, result, built };
  }

  test("names what it still waited for, and undoes the start", async () => {
    const { container, closed } = slowStart();
    const { message } = await expectRejection(container.init({ timeout: 5 }), "START_TIMEOUT", [
      "database",
      "Broker",
    ]);
    expect(message).toContain("within 5 ms. It was still waiting for database, Broker.");
    expect(closed).toEqual(["Config"]);
    expect(container.registrations().filter((each) => "instance" in each)).toEqual([]);
  });

  test("is reported although a disposer waits for the work that hangs", async () => {
    const { passed: query } = gate();
    const container = new Container().register(
      { provide: "pool", useFactory: () => ({ onDispose: () => query }) },
      { provide: "migration", useFactory: () => query, inject: ["pool"] },
    );
    jest.useFakeTimers();
    try {
      const failure = expectRejection(container.init({ timeout: 5 }), "START_TIMEOUT", ["migration"]);
      await jest.runAllTimersAsync();
      expect((await failure).suppressed).toEqual([new Error("A disposer is still running.")]);
    } finally {
      jest.useRealTimers();
    }
  });

  test("closes what finishes later, builds nothing on it, and can be tried again", async () => {
    const { container, closed, closable, result, built } = slowStart();
    await expectRejection(container.init({ timeout: 0 }), "START_TIMEOUT");
    result.open(new (closable("Late"))());
    await idle();
    expect([closed, built.mock.calls]).toEqual([["Config", "Late"], []]);
    expectError(() => container.resolve("database"), "ASYNC_PROVIDER");
    await container.init({ timeout: 60_000 });
    expect(built).toHaveBeenCalledTimes(1);
  });

  test("also ends an earlier call that has no limit, and callers that wait for a provider", async () => {
    const { container } = slowStart();
    const calls = [container.init(), container.resolveAsync("orders"), container.init({ timeout: 0 })];
    await Promise.all(calls.map((call) => expectRejection(call, "START_TIMEOUT")));
  });

  test("keeps the error of a provider that failed meanwhile", async () => {
    const { container } = slowStart();
    container.register({ provide: "broken", useFactory: () => Promise.reject(new Error("refused")) });
    const { suppressed } = await expectRejection(container.init({ timeout: 5 }), "START_TIMEOUT");
    expect(suppressed).toMatchObject([{ code: "PROVIDER_FAILED", path: ["broken"] }]);
  });

  test("of a child leaves its parent's providers running", async () => {
    const { container, result } = slowStart();
    await expectRejection(container.createChild().init({ timeout: 0 }), "START_TIMEOUT");
    result.open({ connected: true });
    expect(await container.resolveAsync("database")).toEqual({ connected: true });
  });

  test.each([{ timeout: -1 }, { timeout: NaN }, { timeout: "5" }])("refuses %p", async (options) => {
    await expectRejection(new Container().init(options), "INVALID_ARGUMENT");
  });
});
