import { all, Container, factory, Inject, Injectable, lazy, optional, token } from "@tenon/core";
import { service } from "../support/classes.js";
import { repeat } from "../support/timing.js";

describe("validate", () => {
  test("finds nothing in a sound graph, request-scoped providers included", () => {
    const container = new Container().register(service("Orders", "request", ["user", service("Pool")]), {
      provide: "user",
      fromScope: true,
    });
    expect(container.validate()).toEqual([]);
  });

  test("returns every problem, each once, and builds nothing", () => {
    const useFactory = jest.fn();
    const container = new Container().register(
      { provide: "top", useFactory, inject: ["middle", "middle", "a"] },
      { provide: "middle", useFactory, inject: ["first", "second"] },
      { provide: "a", useFactory, inject: ["b"] },
      { provide: "b", useFactory, inject: ["a", "third"] },
    );
    expect(container.validate().map(({ code, path }) => [code, ...path].join(" "))).toEqual([
      "MISSING_PROVIDER top middle first",
      "MISSING_PROVIDER top middle second",
      "CIRCULAR_DEPENDENCY top a b a",
      "MISSING_PROVIDER top a b third",
    ]);
    expect(useFactory).not.toHaveBeenCalled();
  });

  test("given dependencies, checks only what those need", () => {
    const container = new Container().register(service("Broken", "singleton", ["absent"]));
    expect(container.validate(service("Sound"))).toEqual([]);
    expect(container.validate(service("Other", "request", ["lacking"]))).toMatchObject([
      { path: ["Other", "lacking"] },
    ]);
  });

  test("judges a child by what the child sees", () => {
    const parent = new Container().register(service("Handler", "transient", ["name"]));
    expect(parent.createChild({ provide: "name", useValue: 1 }).validate()).toEqual([]);
    expect(parent.validate()).toHaveLength(1);
  });
});

describe("graph", () => {
  const URL = token<string>("URL");

  @Injectable({ tags: ["storage"] })
  class Database {
    constructor(@Inject(URL) readonly url: string) {}
  }

  @Injectable({ scope: "request" })
  class Orders {
    @Inject(optional("cache")) cache: unknown;
    constructor(
      @Inject(lazy(Database)) readonly database: unknown,
      @Inject("user") readonly user: string,
      @Inject(all("rule")) readonly rules: unknown[],
    ) {}
  }

  const shop = () =>
    new Container().register(
      Orders,
      { provide: URL, useValue: "postgres://secret" },
      { provide: "user", fromScope: true },
      { provide: "rule", useFactory: () => "secret", multi: true, scope: "transient" },
      { provide: "orders", useExisting: Orders },
    );

  test("is plain JSON of providers and dependencies, without values", () => {
    const graph = shop().graph();
    expect(JSON.parse(JSON.stringify(graph))).toStrictEqual(graph);
    expect(graph).toStrictEqual({
      nodes: [
        { id: 0, name: "Orders", kind: "class", scope: "request", class: "Orders" },
        { id: 1, name: "URL", kind: "value", scope: "singleton" },
        { id: 2, name: "user", kind: "fromScope", scope: "request" },
        { id: 3, name: "rule", kind: "factory", scope: "transient", multi: true },
        { id: 4, name: "orders", kind: "alias", scope: "request" },
        { id: 5, name: "Database", kind: "class", scope: "singleton", class: "Database", tags: ["storage"] },
        { id: 6, name: "cache", kind: "missing" },
      ],
      edges: [
        { from: 0, to: 5, site: "parameter 0", lazy: true },
        { from: 0, to: 2, site: "parameter 1" },
        { from: 0, to: 3, site: "parameter 2" },
        { from: 0, to: 6, site: "property cache", optional: true },
        { from: 4, to: 0, site: "alias" },
        { from: 5, to: 1, site: "parameter 0" },
      ],
    });
  });

  test("is the same after everything has been built", async () => {
    const container = shop();
    await container.init();
    repeat(() => container.createScope({ provide: "user", useValue: 1 }).resolve(Orders));
    expect(container.graph()).toEqual(shop().graph());
  });

  test("keeps tokens of one name apart, and shows what wrappers and factory() need", () => {
    const [first, second] = [service("Same"), service("Same")];
    const container = new Container()
      .register(service("Top", "transient", [first, factory(service("Job", undefined, [second]))]))
      .wrap(first, (inner) => inner);
    const { nodes, edges } = container.graph();
    expect(edges.map(({ from, to }) => `${nodes[from].name} ${nodes[to].name}`).sort()).toEqual([
      "Job Same",
      "Same Same",
      "Top Job",
      "Top Same",
    ]);
    expect(new Set(edges.map(({ to }) => to)).size).toBe(4);
  });

  test("puts each problem on the node where it lies", () => {
    const container = new Container().register(
      service("Cache", "singleton", ["absent", service("User", "request")]),
    );
    const marked = container.graph().nodes.filter(({ problems }) => problems);
    expect(marked).toMatchObject([
      { name: "Cache", problems: [{ code: "CAPTIVE_DEPENDENCY" }] },
      { name: "absent", problems: [{ code: "MISSING_PROVIDER" }] },
    ]);
  });
});
