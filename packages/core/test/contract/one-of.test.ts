import { consumer, Container, forwardRef, inject, lazy, oneOf, optional } from "@tenon/core";
import fc from "fast-check";
import { disposalLog, SCOPES, service } from "../support/classes.js";
import { expectError, expectRejection, reasonOf } from "../support/expectations.js";
import { gate, repeat, repeatAsync, RUNS } from "../support/timing.js";

let built: string[];
beforeEach(() => void (built = []));

function made(provide: string, dependencies: unknown[] = [], more = {}) {
  const useFactory = (...inputs) => (built.push(provide), { name: provide, inputs });
  return { provide, useFactory, inject: dependencies, ...more };
}

const mailer = { provide: "mailer", useExisting: oneOf("kind", { smtp: "smtp", log: "log" }) };
const mailers = [mailer, made("smtp", ["socket"]), made("socket"), made("log")];
const kind = (useValue: unknown) => ({ provide: "kind", useValue });

test.each(SCOPES)("gives a %s consumer the branch that the key names, and builds no other", (scope) => {
  const container = new Container().register(kind("log"), ...mailers, made("orders", ["mailer"], { scope }));
  repeat(() => expect(container.createScope().resolve("orders").inputs[0].name).toBe("log"));
  expect(built.filter((name) => name !== "orders")).toEqual(["log"]);
});

test("works in resolve() and inject(), with numbers and booleans as names", () => {
  const container = new Container().register(
    ...mailers.slice(1),
    { provide: "flag", useValue: false },
    { provide: "version", useValue: 2 },
    {
      provide: "asks",
      scope: "transient",
      useFactory: () => inject(oneOf("flag", { true: "smtp", false: "log" })),
    },
  );
  const byVersion = oneOf("version", { 1: "smtp", 2: "log" });
  repeat(() =>
    expect([container.resolve("asks").name, container.resolve(byVersion).name]).toEqual(["log", "log"]),
  );
});

test("checks the branches that are not chosen", async () => {
  const container = new Container().register(kind("log"), mailer, made("smtp", ["socket"]), made("log"));
  expect(container.validate().map(({ path }) => path)).toEqual([["mailer", "smtp", "socket"]]);
  expectError(() => container.resolve("mailer"), "MISSING_PROVIDER");
  expect(built).toEqual([]);
});

test("the graph names each branch", () => {
  const { nodes, edges } = new Container().register(kind("log"), ...mailers).graph();
  const fromMailer = edges.filter(({ from }) => nodes[from].name === "mailer");
  expect(fromMailer.map(({ to, branch }) => [nodes[to].name, branch])).toEqual([
    ["kind", undefined],
    ["smtp", "smtp"],
    ["log", "log"],
  ]);
});

test.each(["ses", "constructor", "__proto__", undefined, {}])(
  "the name %p is an error that lists the branches",
  async (name) => {
    const container = new Container().register(kind(name), ...mailers);
    repeat(() => {
      const { message } = expectError(() => container.resolve("mailer"), "MISSING_PROVIDER", ["mailer"]);
      expect(message).toMatch(/kind is .*no branch[^]*"smtp", "log"/);
    });
    await expectRejection(container.init(), "MISSING_PROVIDER", ["mailer"]);
  },
);

test.each([[undefined], [{}], [["a"]], [optional("a")]])("%p is refused as the branches", (branches) => {
  expectError(() => oneOf("kind", branches), "INVALID_ARGUMENT");
});

test("a request-scoped key chooses for each request, and no singleton may hold the result", async () => {
  const container = new Container().register({ provide: "kind", fromScope: true }, ...mailers);
  await container.init();
  expect(built.sort()).toEqual(["log", "smtp", "socket"]);
  repeat((run) => {
    const name = run % 2 ? "smtp" : "log";
    expect(container.createScope(kind(name)).resolve("mailer").name).toBe(name);
  });
  expectError(() => container.register(made("cache", ["mailer"])).resolve("cache"), "CAPTIVE_DEPENDENCY");
});

test("waits for an async key and then for an async branch, whose failure has the whole path", async () => {
  const container = new Container().register(
    mailer,
    { provide: "kind", scope: "request", useFactory: async (name) => name, inject: ["name"] },
    { provide: "smtp", scope: "request", useFactory: async () => JSON.parse("{") },
    { provide: "log", scope: "request", useFactory: async () => "logged" },
    made("orders", [oneOf("kind", { smtp: "smtp", log: "log" })], { scope: "request" }),
  );
  const ask = (useValue) => container.createScope({ provide: "name", useValue }).resolveAsync("orders");
  await repeatAsync(async () => {
    expect((await ask("log")).inputs).toEqual(["logged"]);
    const { message } = await expectRejection(ask("smtp"), "PROVIDER_FAILED", ["orders", "smtp"]);
    expect(message).toContain("orders (request), parameter 0");
  });
});

test("builds no branch if its scope closes while the key is awaited", async () => {
  const { passed, open } = gate<string>();
  const scope = new Container()
    .register(...mailers, { provide: "kind", scope: "request", useFactory: () => passed })
    .createScope();
  const refused = expectRejection(scope.resolveAsync("mailer"), "DISPOSED");
  await scope.dispose();
  open("smtp");
  await refused;
  expect(built).toEqual([]);
});

test("an inject listener hears of the chosen branch alone", () => {
  const container = new Container().register(kind("log"), ...mailers, made("orders", [mailer.useExisting]));
  const heard = [];
  container.on("inject", ({ token }) => heard.push(token));
  container.resolve("orders");
  expect(heard).toEqual(["log"]);
});

test("a cycle through forwardRef builds only the chosen branch", () => {
  const container = new Container().register(
    kind("log"),
    mailer,
    made("smtp"),
    made("log", [forwardRef(() => "mailer")]),
  );
  expect(container.resolve("mailer").inputs[0].name).toBe("log");
  expect(built).toEqual(["log"]);
});

test("forwardRef names a key late, but a cycle through the key is a problem", () => {
  const holder = made("holder", [
    oneOf(
      forwardRef(() => "kind"),
      { log: "log" },
    ),
  ]);
  const container = new Container().register(holder, made("log"), kind("log"));
  expect(container.resolve("holder").inputs[0].name).toBe("log");
  const circular = new Container().register(holder, made("log"), made("kind", ["holder"]));
  expect(circular.validate().map(({ code }) => code)).toEqual(["CIRCULAR_DEPENDENCY"]);
});

test("consumer() means in a branch what it means as a parameter", () => {
  const Inner = service("Inner", "transient", [consumer()]);
  const Logger = service("Logger", "transient", [oneOf("kind", { own: consumer(), inner: Inner })]);
  const Orders = service("Orders", "request", [Logger]);
  const container = new Container();
  const chosen = (name: string) => container.createScope(kind(name)).resolve(Orders).deps[0].deps[0];
  repeat(() => expect([chosen("own"), chosen("inner").deps[0]]).toEqual([Orders, Logger]));
});

describe("the start", () => {
  const start = async (...providers) => (await new Container().register(...providers).init(), built.sort());

  test("skips what only an unchosen branch needs, cycles included", async () => {
    const ring = [made("smtp", ["socket"]), made("socket", [lazy("smtp")])];
    expect(
      await start({ provide: "kind", useFactory: async () => "log" }, mailer, ...ring, made("log")),
    ).toEqual(["log"]);
  });

  test("builds every branch of a transient key, since each use chooses", async () => {
    const key = { provide: "kind", scope: "transient", useFactory: () => "log" };
    expect(await start(key, ...mailers)).toEqual(["log", "smtp", "socket"]);
  });

  test("builds it if something else needs it", async () => {
    expect(await start(kind("log"), ...mailers, made("health", [lazy("socket")]))).toEqual([
      "health",
      "log",
      "socket",
    ]);
  });

  test("builds a holder that only its own branch needs", async () => {
    const holder = made("holder", [mailer.useExisting]);
    expect(await start(kind("log"), holder, made("smtp", [lazy("holder")]), made("log"))).toEqual([
      "holder",
      "log",
    ]);
  });

  test("follows a choice inside a branch, and asks no key of one that is skipped", async () => {
    const inner = (name: string) =>
      made(name, [oneOf(`${name} key`, { a: `${name} a`, b: `${name} b` })], { scope: "request" });
    const parts = (name: string) => [
      inner(name),
      { provide: `${name} key`, useFactory: async () => (built.push(`${name} key`), "b") },
      made(`${name} a`),
      made(`${name} b`),
    ];
    expect(await start(kind("log"), mailer, ...parts("smtp"), ...parts("log"))).toEqual(["log b", "log key"]);
  });

  test("lets inject() have an async branch", async () => {
    class Orders {
      mailer = inject("mailer");
    }
    const container = new Container().register(
      Orders,
      mailer,
      { provide: "kind", useFactory: async () => "log" },
      made("smtp"),
      { provide: "log", useFactory: async () => "logged" },
    );
    await container.init();
    expect(container.resolve(Orders).mailer).toBe("logged");
  });

  test("leaves nothing of a skipped branch to close", async () => {
    const { closed, closable } = disposalLog();
    const [Smtp, Log] = [closable("Smtp"), closable("Log")];
    const container = new Container().register(kind("log"), Smtp, Log);
    await container
      .register(service("Orders", "singleton", [oneOf("kind", { smtp: Smtp, log: Log })]))
      .init();
    await container.dispose();
    expect(closed).toEqual(["Log"]);
  });
});

test("random graphs give with oneOf what they give with the chosen dependencies alone", async () => {
  const COUNT = 6;
  const provider = fc.record({
    scope: fc.constantFrom("request", "transient"),
    isAsync: fc.boolean(),
    fails: fc.constantFrom(false, false, false, false, true),
    /** Each dependency is a pair of branches, and the key that chooses between them. */
    needs: fc.array(fc.tuple(fc.nat(COUNT), fc.nat(COUNT), fc.constantFrom("fixed", "given", "awaited")), {
      maxLength: 2,
    }),
  });
  const serverOf = (definitions, dependencyOf) => {
    const open = new Set();
    const container = new Container().register(
      { provide: "fixed", useValue: 1 },
      { provide: "awaited", scope: "request", useFactory: async (given) => given, inject: ["given"] },
      { provide: `${COUNT}`, useValue: "end" },
      ...definitions.map(({ scope, isAsync, fails, needs }, index) => {
        const later = (need) => `${index + 1 + (need % (COUNT - index))}`;
        const make = (...inputs) => {
          if (fails) throw new Error("planned failure");
          const instance = { index, inputs, onDispose: () => void open.delete(instance) };
          return (open.add(instance), instance);
        };
        return {
          provide: `${index}`,
          scope,
          useFactory: isAsync ? async (...inputs) => make(...inputs) : make,
          inject: needs.map(([first, second, key]) => dependencyOf(key, [later(first), later(second)])),
        };
      }),
    );
    return async (useValue: number) => {
      const scope = container.createScope({ provide: "given", useValue });
      let root;
      const { code } = await reasonOf(scope.resolveAsync("0").then((value) => (root = value)));
      await scope.dispose();
      return JSON.stringify({ code, root, open: open.size });
    };
  };
  const outcomes = new Set();
  await fc.assert(
    fc.asyncProperty(fc.array(provider, { minLength: COUNT, maxLength: COUNT }), async (definitions) => {
      const choosing = serverOf(definitions, (key, branches) => oneOf(key, { ...branches }));
      const expected = [];
      for (const given of [0, 1])
        expected.push(
          await serverOf(definitions, (key, branches) => branches[key === "fixed" ? 1 : given])(given),
        );
      for (let run = 0; run < RUNS; run++) {
        const actual = await choosing(run % 2);
        if (actual !== expected[run % 2]) expect(actual).toBe(expected[run % 2]);
        outcomes.add(JSON.parse(actual).code ?? JSON.parse(actual).open);
      }
    }),
    { seed: 26, numRuns: 30 },
  );
  expect([...outcomes].sort()).toEqual([0, "PROVIDER_FAILED"]);
});
