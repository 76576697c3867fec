import { Container, forwardRef, inject, Injectable, lazy, optional, tagged } from "@tenon/core";
import { copyContainer } from "@tenon/core/extension";
import { type Call, Intercept } from "@tenon/core/intercept";
import fc from "fast-check";
import { expectError, expectRejection } from "../support/expectations.js";
import { gate, idle, repeat, repeatAsync } from "../support/timing.js";

// Scopes and children that are given providers of one shape share a plan. Nothing may show it.

class Holder {
  constructor(readonly held: unknown) {}
}

describe.each(["createScope", "createChild"] as const)("each %s() has its own", (open) => {
  test("factory, singleton, value and disposers", async () => {
    const root = new Container().register({
      provide: "top",
      useClass: Holder,
      deps: ["holder"],
      scope: "transient",
    });
    const closed = [];
    const containers = repeat((run) =>
      root[open](
        { provide: "value", useValue: run, dispose: (value) => closed.push(`value ${value}`) },
        {
          provide: "made",
          useFactory: (value) => [value, run],
          inject: ["value"],
          dispose: () => closed.push(`made ${run}`),
        },
        { provide: "holder", useClass: Holder, deps: ["made"] },
      ),
    );
    for (const [run, container] of containers.entries()) {
      expect(container.resolve("top").held).toBe(container.resolve("holder"));
      expect(container.resolve("holder").held).toEqual([run, run]);
      await container.dispose();
      expect(closed.splice(0)).toEqual([`made ${run}`, `value ${run}`]);
    }
  });

  test("instance, which its descendants see, even one that the factory opens", () => {
    const root = new Container();
    repeat((run) => {
      const useFactory = (self) => ({ run, inner: self.createScope() });
      const container = root[open]({ provide: "made", useFactory, inject: [Container] });
      const made = container.resolve("made");
      expect([made.run, made.inner.resolve("made") === made, container.resolve("made") === made]).toEqual([
        run,
        true,
        true,
      ]);
    });
  });

  test("late result to close", async () => {
    const root = new Container();
    await repeatAsync(async (run) => {
      const { passed, open: finish } = gate<number>();
      const dispose = jest.fn();
      const container = root[open]({ provide: "made", useFactory: () => passed, dispose });
      const refused = expectRejection(container.resolveAsync("made"), "DISPOSED");
      await container.dispose();
      finish(run);
      await refused;
      expect(dispose.mock.calls).toEqual([[run]]);
    });
  });

  test.each([true, false])(
    "interceptors, even for a method that is called unbound (compile: %s)",
    (compile) => {
      @Injectable({ deps: ["tenant"] })
      class Audit {
        constructor(private readonly tenant: number) {}
        intercept(call: Call) {
          return [this.tenant, call.proceed()];
        }
      }
      @Injectable()
      class Orders {
        @Intercept(Audit) place() {
          return "placed";
        }
      }
      const root = new Container({ compile });
      const all = repeat((run) =>
        root[open]({ provide: "tenant", useValue: run }, Audit, Orders).resolve(Orders),
      );
      all.forEach((orders, run) => {
        expect(orders.place()).toEqual([run, "placed"]);
        expect(orders.place.call(undefined)).toEqual([run, "placed"]);
      });
    },
  );

  test("cycle to report", () => {
    const root = new Container();
    repeat(() => {
      const container = root[open]({ provide: "made", useFactory: () => inject("made"), scope: "transient" });
      expectError(() => container.resolve("made"), "CIRCULAR_DEPENDENCY", ["made", "made"]);
    });
  });

  test("providers in a graph and in a copy", () => {
    const root = new Container();
    repeat((run) => {
      const container = root[open](
        { provide: "value", useValue: run },
        { provide: "made", useFactory: () => run },
      );
      expect(container.graph().nodes.map(({ kind }) => kind)).toEqual(["value", "factory"]);
      expect(copyContainer(container).resolve(["value", "made"])).toEqual([run, run]);
    });
  });
});

test("two children of one scope keep their own request-scoped providers apart", () => {
  const scope = new Container().createScope();
  repeat((run) =>
    expect(
      scope.createChild({ provide: "made", useFactory: () => run, scope: "request" }).resolve("made"),
    ).toBe(run),
  );
});

test("a provider that the parent has since made multi is refused", () => {
  const root = new Container();
  const middle = root.createChild();
  repeat(() => middle.createScope({ provide: "rule", useValue: 1 }));
  root.register({ provide: "rule", useValue: 0, multi: true });
  expectError(() => middle.createScope({ provide: "rule", useValue: 1 }), "INVALID_PROVIDER");
});

test("random containers act the same with a shared plan as with their own", async () => {
  const COUNT = 5;
  const provider = fc.record({
    kind: fc.constantFrom("value", "factory", "async", "class", "alias", "failing"),
    scope: fc.constantFrom(undefined, undefined, "request", "transient"),
    need: fc.nat(COUNT - 1),
    through: fc.constantFrom("token", "token", "nothing", "lazy", "forward", "tag"),
    isTagged: fc.boolean(),
  });
  const step = fc.tuple(
    fc.constantFrom(
      "resolve",
      "resolve",
      "resolveAsync",
      "resolveAsync",
      "nest",
      "register",
      "override",
      "init",
    ),
    fc.nat(COUNT - 1),
  );

  async function story(root: Container, open: string, definitions, steps, isShared: boolean) {
    const log = [];
    const numbers = new Map();
    const numberOf = (value) => (numbers.has(value) || numbers.set(value, numbers.size), numbers.get(value));
    const dispose = (instance) => log.push(`close ${numberOf(instance)}`);
    const providers = definitions.map(({ kind, scope, need, through, isTagged }, index) => {
      const common = { provide: `${index}`, tags: isTagged ? ["tag"] : [] };
      const token = `${need}`;
      const needs = {
        token: [token],
        nothing: [],
        lazy: [lazy(token)],
        forward: [forwardRef(() => token)],
        tag: [tagged("tag")],
      }[through];
      if (kind === "value") return { ...common, useValue: {}, dispose };
      if (kind === "alias") return { ...common, useExisting: token };
      if (kind === "class") return { ...common, scope, useClass: Holder, deps: needs };
      const make = () => (log.push(`build ${index}`), kind === "failing" ? JSON.parse("{") : {});
      return {
        ...common,
        scope,
        dispose,
        inject: needs,
        useFactory: kind === "async" ? async () => make() : make,
      };
    });
    const container = root[open](...providers);
    // A container that has opened a child shares nothing.
    if (!isShared) container.createChild();
    for (const [position, [action, index]] of steps.entries()) {
      try {
        if (action === "nest") log.push(numberOf(container.createScope().resolve(`${index}`)));
        else if (action === "register")
          container.register({ provide: `extra ${position}`, useFactory: () => 0 });
        else if (action === "override") container.override({ provide: `${index}`, useValue: {} });
        else if (action === "init") await container.init();
        else log.push(numberOf((await container[action]([`${index}`]))[0]));
      } catch ({ code, path }) {
        log.push([code, path]);
      }
      await idle();
    }
    await container.dispose();
    return log;
  }

  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom("createScope", "createChild"),
      fc.array(provider, { minLength: COUNT, maxLength: COUNT }),
      fc.array(step, { minLength: 2, maxLength: 6 }),
      async (open, definitions, steps) => {
        const expected = await story(new Container(), open, definitions, steps, false);
        const root = new Container();
        for (let run = 0; run < 3; run++)
          expect(await story(root, open, definitions, steps, true)).toEqual(expected);
      },
    ),
    { seed: Number(process.env.SEED ?? 25), numRuns: Number(process.env.GRAPHS ?? 150) },
  );
});

test.each(["createScope", "createChild"] as const)(
  "after %s, a built singleton makes no cycle with a provider that then shadows its dependency",
  (open) => {
    const container = new Container().register({ provide: "log", useValue: "plain" });
    const below = container[open]({ provide: "user", useFactory: (log) => `ann, ${log}`, inject: ["log"] });
    below.resolve("user");
    below.register({ provide: "log", useFactory: (user) => `log of ${user}`, inject: ["user"] });
    expect(below.validate()).toEqual([]);
    expect(below.resolve("log")).toBe("log of ann, plain");
  },
);

test.each(["createScope", "createChild"] as const)(
  "after %s, a value that comes later is no dependency of a built singleton",
  (open) => {
    const below = new Container()[open]({ provide: Holder, useClass: Holder, deps: [optional("late")] });
    below.resolve(Holder);
    const { nodes, edges } = below.register({ provide: "late", useValue: 1 }).graph();
    expect(edges.map(({ to }) => nodes[to].kind)).toEqual(["missing"]);
  },
);
