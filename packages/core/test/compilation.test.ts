import { all, consumer, Container, Inject, inject, Injectable, lazy, optional } from "@tenon/core";
import { disposalLog, service } from "./support/classes.js";
import { expectError } from "./support/expectations.js";
import { Project } from "./support/project.js";
import { repeat, RUNS } from "./support/timing.js";

/** The source of every function that is generated during a test. */
let sources: string[];
const RealFunction = Function;

beforeEach(() => {
  sources = [];
  const record = (args: string[]) => (sources.push(args.join("\n")), RealFunction(...args));
  globalThis.Function = new Proxy(RealFunction, {
    construct: (_, args) => record(args),
    apply: (_, __, args) => record(args),
  });
});

afterEach(() => void (globalThis.Function = RealFunction));

describe("across the moment of compilation", () => {
  /** Serves requests from a graph with a bit of everything, changes it, and tells all that can be seen. */
  async function story(compile: boolean, change: (container: Container, log: unknown[]) => void) {
    const log: unknown[] = [];
    let [serial, failing] = [0, ""];
    const logged = (provide: string, scope: string, deps: unknown[] = [], closes = false) => {
      class Logged {
        id = `${provide}${serial++}`;
        constructor(...args: unknown[]) {
          if (failing === provide) throw new Error(provide);
          log.push(JSON.stringify([this.id, args]));
        }
      }
      if (closes)
        Object.assign(Logged.prototype, {
          onDispose() {
            log.push(`close ${this.id}`);
          },
        });
      return { provide, useClass: Logged, scope, deps };
    };
    const container = new Container({ compile }).register(
      logged("top", "transient", ["session", "leaf", "alias", "made", optional("late"), all("many")]),
      logged("session", "request", ["pool", "unit", "user"], true),
      logged("unit", "request", ["leaf", "temporary"]),
      logged("temporary", "transient", ["leaf"], true),
      logged("leaf", "transient"),
      logged("pool", "singleton", [], true),
      { ...logged("many", "transient", ["unit"]), multi: true },
      { provide: "alias", useExisting: "unit" },
      { provide: "made", useFactory: (pool) => [pool, inject("unit")], inject: ["pool"], scope: "transient" },
    );

    const serve = async (run: number) => {
      await using scope = container.createScope({ provide: "user", useValue: run });
      if (run % 3 === 0) scope.resolve("unit");
      failing = ["leaf", "unit", "session", "temporary", "many", "top"][run % 11];
      try {
        scope.resolve("top");
      } catch ({ message }) {
        log.push(message);
      }
      failing = "";
      scope.resolve("top");
    };
    for (let run = 0; run < 2 * RUNS; run++) {
      if (run === RUNS) change(container, log);
      await serve(run);
    }
    await container.dispose();
    return log;
  }

  test.each([
    ["no change", () => {}, /close pool/],
    [
      "an override",
      (container) => container.override({ provide: "pool", useValue: "overridden" }),
      /overridden/,
    ],
    [
      "a registration",
      (container) => container.register({ provide: "late", useValue: "registered" }),
      /registered/,
    ],
    ["a wrapper", (container) => container.wrap("leaf", (wrapped) => ({ wrapped })), /wrapped/],
    [
      "a create listener",
      (container, log) => container.on("create", ({ token }) => log.push(`created ${token}`)),
      /created leaf/,
    ],
    [
      "an inject listener",
      (container, log) => container.on("inject", ({ token }) => log.push(`injected ${token}`)),
      /injected leaf/,
    ],
  ])("instances, order, errors and disposal stay the same, after %s too", async (_, change, effect) => {
    const plain = await story(false, change);
    expect(sources).toEqual([]);
    expect(await story(true, change)).toEqual(plain);
    expect(sources).not.toEqual([]);
    expect(plain.join("\n")).toMatch(effect);
  });

  test("a scope that was open before keeps its instances", async () => {
    const { closed, closable } = disposalLog();
    const Top = service("Top", "transient", [service("Unit", "request"), closable("Session", "request")]);
    const scope = new Container().createScope();
    expect(new Set(repeat(() => scope.resolve(Top).deps).flat()).size).toBe(2);
    expect(sources).toHaveLength(1);
    await scope.dispose();
    expect(closed).toEqual(["Session"]);
  });

  test("a listener that comes when all is hot hears the very next build", () => {
    const Top = service("Top", "transient", [service("Leaf", "transient")]);
    const container = new Container();
    const child = container.createChild();
    repeat(() => child.resolve(Top));
    const listener = jest.fn();
    container.on("create", listener);
    child.resolve(Top);
    expect(listener).toHaveBeenCalledTimes(2);
  });
});

describe("generated code", () => {
  test("is made only for what is asked for often", () => {
    const Leaf = service("Leaf", "transient");
    const container = new Container();
    for (let run = 0; run < 10; run++) container.resolve(Leaf);
    expect(sources).toEqual([]);
    repeat(() => container.resolve([Leaf, Leaf, Leaf]));
    expect(sources).toHaveLength(1);
  });

  test("is never attempted with compile: false, in descendants either", () => {
    const scope = new Container({ compile: false }).createChild().createScope();
    const Leaf = service("Leaf", "transient");
    repeat(() => scope.resolve([Leaf, Leaf]));
    expect(sources).toEqual([]);
  });

  test("holds nothing that a user named or gave", () => {
    const key = '"};SECRET_key';
    @Injectable({ scope: "transient", name: "SECRET_name", tags: ["SECRET_tag"] })
    class SECRET_Class {
      @Inject(key) SECRET_property: unknown;
    }
    const Top = service("SECRET_Top", "request", [
      SECRET_Class,
      service("SECRET_Logger", "transient", [consumer()]),
      key,
      "SECRET_given",
      optional("SECRET_absent"),
      lazy(key),
      "SECRET_alias",
      "SECRET_number",
    ]);
    const container = new Container().register(
      { provide: key, useValue: "SECRET_value" },
      { provide: "SECRET_alias", useExisting: key },
      { provide: "SECRET_number", useValue: 987654321 },
    );
    repeat(() => container.createScope({ provide: "SECRET_given", useValue: "SECRET" }).resolve(Top));
    expect(sources).not.toEqual([]);
    expect(sources.join()).not.toMatch(/SECRET|987654321/);
  });

  test("differs between plans of one shape, since V8 would share their type feedback", () => {
    for (const Leaf of [service("A", "transient"), service("B", "transient")]) {
      const container = new Container();
      repeat(() => container.resolve(Leaf));
    }
    expect(new Set(sources).size).toBe(2);
  });

  test.each([
    ["transient", 13],
    ["request", 40],
  ] as const)("is bounded in size when %s providers fan out over %i layers", (scope, layers) => {
    let layer: object[] = [];
    for (let depth = 0; depth < layers; depth++)
      layer = [service("Left", scope, layer), service("Right", scope, layer)];
    const container = new Container();
    for (let run = 1; run < RUNS; run++) container.createScope().resolve(layer[0]);
    let depth = 0;
    for (let each = container.createScope().resolve(layer[0]); each; each = each.deps[1]) depth++;
    expect(depth).toBe(layers);
    expect(sources).not.toEqual([]);
    expect(sources.join().length).toBeLessThan(100_000);
  });

  test("gives the whole path for a failure beyond the part that it spells out", () => {
    let failing = false;
    const wide = Array.from({ length: 300 }, (_, index) =>
      service(`Wide${index}`, "transient", [service("Leaf", "transient")]),
    );
    const Top = service("Top", "transient", [...wide, service("Last", "transient", ["flaky"])]);
    const container = new Container().register({
      provide: "flaky",
      useFactory: () => failing && JSON.parse("{"),
      scope: "transient",
    });
    repeat(() => container.resolve(Top));
    failing = true;
    expectError(() => container.resolve(Top), "PROVIDER_FAILED", ["Top", "Last", "flaky"]);
  });
});

test("where code generation is forbidden, it is tried once and all goes on in silence", async () => {
  using project = new Project({
    "main.cjs": `
      const { Container } = require("@tenon/core");
      let attempts = 0;
      globalThis.Function = new Proxy(Function, { construct: (real, args) => (attempts++, new real(...args)) });
      class Box { constructor(content) { this.content = content; } }
      const container = new Container().register(...["a", "b"].map((provide) => ({ provide, useClass: Box, deps: ["user"], scope: "request" })));
      let sum = 0;
      for (let run = 0; run < 300; run++) {
        for (const box of container.createScope({ provide: "user", useValue: run }).resolve(["a", "b"])) sum += box.content;
      }
      console.log(JSON.stringify({ sum, attempts }));`,
  });
  expect(await project.run("--disallow-code-generation-from-strings", "main.cjs")).toEqual({
    sum: 299 * 300,
    attempts: 1,
  });
});
