import { Container, forwardRef, inject } from "@tenon/core";
import fc from "fast-check";
import { expectError, expectRejection, reasonOf } from "../support/expectations.js";
import { gate, idle, repeat } from "../support/timing.js";

describe.each(["singleton", "request"] as const)(
  "a cycle of %s providers with a member that fails",
  (scope) => {
    function desk(build: () => unknown) {
      const events: string[] = [];
      const logged = (provide: string, needs: unknown[], useFactory: (...args) => unknown) => ({
        provide,
        scope,
        inject: needs,
        useFactory: (...args) => (events.push(`build ${provide}`), useFactory(...args)),
        dispose: () => void events.push(`close ${provide}`),
      });
      const container = new Container().register(
        logged("gate", [forwardRef(() => "desk")], build),
        logged("desk", [forwardRef(() => "gate"), "lamp"], (gate) => ({ gate })),
        logged("lamp", [], () => ({})),
        logged("office", ["desk"], (desk) => ({ desk })),
        logged("visitor", [], () => ({ desk: inject("desk") })),
      );
      return { events, request: container.createScope() };
    }

    test.each(["desk", "office", "visitor"])(
      "fails at each attempt on %s, and is whole once it works",
      (token) => {
        let broken = true;
        const { request } = desk(() => (broken ? JSON.parse("{") : { open: true }));
        repeat(() => expectError(() => request.resolve(token), "PROVIDER_FAILED"));
        const built = request.registrations().filter((each) => "instance" in each);
        expect(built.map((each) => each.token)).toEqual(["lamp"]);
        broken = false;
        const made = request.resolve(token);
        expect((made.desk ?? made).gate.open).toBe(true);
      },
    );

    test("closes what held the stand-in, at once and only once, and leaves the rest open", async () => {
      const { request, events } = desk(() => JSON.parse("{"));
      expectError(() => request.resolve("office"), "PROVIDER_FAILED");
      expect(events.splice(0).slice(-2)).toEqual(["close office", "close desk"]);
      await request.dispose();
      expect(events).toEqual(scope === "request" ? ["close lamp"] : []);
    });

    test("fails every caller that waits, although one member was finished", async () => {
      const result = gate();
      const { request } = desk(() => result.passed);
      const calls = ["desk", "desk", "office"].map((token) => reasonOf(request.resolveAsync(token)));
      await idle();
      result.fail(new Error("no entry"));
      expect((await Promise.all(calls)).map(({ code }) => code)).toEqual(Array(3).fill("PROVIDER_FAILED"));
      await idle();
      await expectRejection(request.resolveAsync("office"), "PROVIDER_FAILED");
    });

    test("is still finished after a caller that could not wait", async () => {
      const { request, events } = desk(async () => ({ open: true }));
      expectError(() => request.resolve("desk"), "ASYNC_PROVIDER", ["gate"]);
      await idle();
      expect(request.resolve("desk").gate.open).toBe(true);
      expect(events).toEqual(["build lamp", "build desk", "build gate"]);
    });

    test("does not fail a factory that catches the error of its own call", () => {
      const { request } = desk(() => ({}));
      request.register(
        { provide: "broken", scope, useFactory: () => JSON.parse("{"), inject: ["desk"] },
        {
          provide: "careful",
          scope,
          useFactory: () => expectError(() => inject("broken"), "PROVIDER_FAILED").code,
        },
      );
      expect(request.resolve("careful")).toBe("PROVIDER_FAILED");
    });

    test("lets an async member that has the container ask for another", async () => {
      const container = new Container().register(
        { provide: "a", scope, useFactory: (b) => ({ b }), inject: [forwardRef(() => "b")] },
        {
          provide: "b",
          scope,
          useFactory: async (own) => (await idle(), { a: await own.resolveAsync("a") }),
          inject: [Container, "a"],
        },
      );
      const a = await container.createScope().resolveAsync("a");
      expect(a.b.a).toBe(a);
    });
  },
);

test("a disposer that fails while a cycle is discarded is reported by dispose()", async () => {
  const container = new Container().register(
    {
      provide: "a",
      useFactory: () => ({}),
      inject: [forwardRef(() => "b")],
      dispose: () => Promise.reject(new Error("stuck")),
    },
    { provide: "b", useFactory: () => JSON.parse("{"), inject: ["a"] },
  );
  expectError(() => container.resolve("a"), "PROVIDER_FAILED");
  await expect(container.dispose()).rejects.toThrow(/a: stuck/);
});

test("a constructor that reads a stand-in is told so", () => {
  const reads = (provide: string, other: string) => ({
    provide,
    useFactory: (given) => given[Symbol()],
    inject: [forwardRef(() => other)],
  });
  const container = new Container().register(reads("todos", "ui"), reads("ui", "todos"));
  const { message } = expectError(() => container.resolve("todos"), "CIRCULAR_DEPENDENCY", [
    "todos",
    "ui",
    "todos",
  ]);
  expect(message).toContain("todos used the stand-in for ui");
});

test("a cycle through inject() and an async factory is reported as a cycle", async () => {
  const container = new Container().register(
    { provide: "cache", useFactory: () => inject("link") },
    { provide: "link", useFactory: async (own) => own.resolveAsync("cache"), inject: [Container] },
  );
  await expectRejection(container.resolveAsync("cache"), "CIRCULAR_DEPENDENCY", ["cache", "link", "cache"]);
});

describe("random graphs with cycles, failures and retries", () => {
  const TOKENS = [0, 1, 2, 3, 4, 5];
  const definition = fc.record({
    needs: fc.uniqueArray(fc.constantFrom(...TOKENS), { maxLength: 3 }),
    isAsync: fc.constantFrom(false, false, true),
  });
  const program = fc.record({
    definitions: fc.array(definition, { minLength: 6, maxLength: 6 }),
    /** The providers before this one are request-scoped, and no singleton needs them. */
    firstSingleton: fc.constantFrom(0, 3, 6),
    steps: fc.array(
      fc.record({ token: fc.constantFrom(...TOKENS), failing: fc.subarray(TOKENS, { maxLength: 2 }) }),
      { minLength: 3, maxLength: 10 },
    ),
  });

  async function run({ definitions, firstSingleton, steps }, waits: boolean, seen: Set<string>) {
    let failing: number[] = [];
    const [made, closings] = [[], []];
    const needsOf = (token: number) =>
      definitions[token].needs.filter((other) => token < firstSingleton || other >= firstSingleton);
    const container = new Container().register(
      ...TOKENS.map((token) => {
        const make = (...inputs) => {
          if (failing.includes(token)) throw new Error("planned failure");
          return made[made.push({ token, serial: made.length, inputs }) - 1];
        };
        return {
          provide: `${token}`,
          scope: token < firstSingleton ? "request" : "singleton",
          useFactory:
            waits && definitions[token].isAsync ? async (...inputs) => (await 0, make(...inputs)) : make,
          inject: needsOf(token).map((other) => (other > token ? `${other}` : forwardRef(() => `${other}`))),
          dispose: ({ serial }) => void closings.push(serial),
        };
      }),
    );
    const request = container.createScope();
    const kept = () =>
      new Map(
        request.registrations().flatMap(({ instance }) => (instance ? [[instance.token, instance]] : [])),
      );

    for (const step of steps) {
      const before = kept();
      const needed = new Set([step.token].filter((token) => !before.has(token)));
      for (const token of needed)
        for (const other of needsOf(token)) if (!before.has(other)) needed.add(other);
      failing = step.failing;
      const outcome = await reasonOf(
        waits ? request.resolveAsync(`${step.token}`) : (async () => request.resolve(`${step.token}`))(),
      );
      await idle();
      expect(outcome.code).toBe(failing.some((token) => needed.has(token)) ? "PROVIDER_FAILED" : undefined);

      // Whatever is kept is open, and all that it holds is what the container keeps too.
      const after = kept();
      for (const [token, instance] of after) {
        expect(needsOf(token).filter((other) => !after.has(other))).toEqual([]);
        expect(instance.inputs.map(({ serial }) => serial)).toEqual(
          needsOf(token).map((other) => after.get(other).serial),
        );
      }
      for (const [token, instance] of before) expect(after.get(token)).toBe(instance);
      expect(closings.length + after.size).toBe(made.length);
      seen.add(outcome.code ?? "an instance").add(closings.length > 0 ? "a discard" : "an instance");
    }
    await container.dispose();
    expect(closings.toSorted((a, b) => a - b)).toEqual(made.map(({ serial }) => serial));
  }

  test.each([false, true])(
    "keep nothing half built, and close everything once (async: %s)",
    async (waits) => {
      const seen = new Set<string>();
      await fc.assert(
        fc.asyncProperty(program, (each) => run(each, waits, seen)),
        { seed: Number(process.env.SEED ?? 12), numRuns: Number(process.env.GRAPHS ?? 100) },
      );
      expect([...seen].sort()).toEqual(["PROVIDER_FAILED", "a discard", "an instance"]);
    },
  );
});
