import { Controller } from "@tenon/http";
import { Inject, Injectable, inspectModules, REQUEST } from "@tenon/modules";
import { isModule, planApplication } from "@tenon/modules/extension";
import { moduleOf } from "./module-of";

const built = jest.fn();

@Injectable()
class Cache {
  constructor() {
    built();
  }
}

@Injectable()
class Session {
  constructor(@Inject(REQUEST) readonly request: unknown) {}
}

@Injectable()
class Orders {
  constructor(readonly session: Session) {}
}

const Mail = moduleOf({ providers: [Cache, { provide: "A", useFactory: built }] }, "MailModule");

test("gives the modules and a graph as plain JSON, and builds nothing", async () => {
  const inspection = await inspectModules(moduleOf({ imports: [Mail, { module: Mail, global: true }] }));
  expect(inspection.modules).toEqual([
    { name: "AppModule", global: false, imports: ["MailModule", "MailModule#2"], controllers: [] },
    { name: "MailModule", global: false, imports: [], controllers: [] },
    { name: "MailModule#2", global: true, imports: [], controllers: [] },
  ]);
  const caches = inspection.graph.nodes.filter(({ name }) => name === "Cache");
  expect(caches.map(({ namespace }) => namespace)).toEqual(["MailModule", "MailModule#2"]);
  expect(inspection).toMatchObject({ problems: [], warnings: [] });
  expect(JSON.parse(JSON.stringify(inspection))).toEqual(inspection);
  expect(built).not.toHaveBeenCalled();
});

test("warns of each promotion, with its cause", async () => {
  const { warnings } = await inspectModules(moduleOf({ providers: [Orders, Session] }));
  expect(warnings).toMatchObject([
    { code: "SCOPE_PROMOTED", path: ["Orders", "Session", "REQUEST"] },
    { code: "SCOPE_PROMOTED", path: ["Session", "REQUEST"] },
  ]);
  expect(warnings[0].message).toContain("because it needs Session, which needs REQUEST");
});

test("follows a promotion through transients to its cause", async () => {
  const transient = (provide, ...inject) => ({ provide, useFactory: built, inject, scope: "transient" });
  const providers = [
    { provide: "Report", useFactory: built, inject: ["Layout"] },
    transient("Layout", "Font", "Locale"),
    transient("Font"),
    transient("Locale", REQUEST),
  ];
  const { warnings } = await inspectModules(moduleOf({ providers }));
  expect(warnings).toMatchObject([{ path: ["Report", "Layout", "Locale", "REQUEST"] }]);
});

test("reports promotion as a problem under strictScopes", async () => {
  const inspection = await inspectModules(moduleOf({ providers: [Session] }), { strictScopes: true });
  expect(inspection).toMatchObject({ problems: [{ code: "CAPTIVE_DEPENDENCY" }], warnings: [] });
});

test("warns of a singleton that two modules list", async () => {
  const { warnings } = await inspectModules(moduleOf({ imports: [Mail], providers: [Cache] }));
  expect(warnings).toEqual([
    {
      code: "DUPLICATE_SINGLETON",
      path: ["Cache"],
      message: expect.stringContaining("Cache is listed in AppModule and MailModule"),
    },
  ]);
});

test("gives a problem and an empty graph for a root that is no module", async () => {
  expect(await inspectModules(undefined)).toMatchObject({
    problems: [{ code: "INVALID_MODULE" }],
    graph: { nodes: [] },
    modules: [],
  });
});

test("isModule tells modules from anything else", () => {
  expect([Mail, moduleOf({}), { module: Cache }].map(isModule)).toEqual([true, true, true]);
  expect([Cache, { module: "Mail" }, () => {}, null, "Mail"].some(isModule)).toBe(false);
});

async function warningsOf(metadata) {
  return (await inspectModules(moduleOf(metadata))).warnings.map(({ message }) => message);
}

test("names the hooks that a promotion keeps from running", async () => {
  class Cache {
    onModuleInit() {}
  }
  const providers = [
    { provide: Cache, useClass: Cache, deps: ["user"] },
    { provide: "user", useFactory: () => 1, scope: "request" },
  ];
  expect(await warningsOf({ providers })).toEqual([
    expect.stringContaining("Its onModuleInit() will never run"),
  ]);
});

test("warns of a factory that has more parameters than inject lists", async () => {
  const providers = [
    { provide: "none", useFactory: (a) => a },
    { provide: "few", useFactory: (a, b) => a + b, inject: ["none"] },
    { provide: "default", useFactory: (a = 1) => a },
  ];
  expect(await warningsOf({ providers })).toEqual([
    expect.stringMatching(/^\[UNINJECTED_PARAMETER\] The factory of none in AppModule .* no inject/),
    expect.stringContaining("its inject lists 1, so parameter 1 is undefined"),
  ]);
});

test("warns of an undecorated class whose constructor has parameters", async () => {
  class Orders {
    constructor(readonly cache: unknown) {}
  }
  const providers = [Orders, { provide: "meant", useClass: Orders, deps: [] }];
  expect(await warningsOf({ providers })).toEqual([
    expect.stringMatching(/^\[UNINJECTED_PARAMETER\] Orders in AppModule .*no arguments.*@Injectable/s),
  ]);
});

test("warns of an undecorated base only if it is known to be the application's own", async () => {
  abstract class Repository {
    constructor(readonly cache: Cache) {}
  }
  class Client {
    constructor(options?: object) {
      this.options = options ?? {};
    }
  }
  @Injectable()
  class Orders extends Repository {}
  @Injectable({ deps: [] })
  class Meant extends Repository {}
  @Injectable()
  class Written extends Repository {
    constructor() {
      super(new Cache());
    }
  }
  @Injectable()
  class Database extends Client {}
  const providers = [Orders, Meant, Written, Database];
  expect(await warningsOf({ providers })).toEqual([]);
  const plan = await planApplication(moduleOf({ providers }));
  const { warnings } = await plan.inspect({
    packageOf: (type) => (type === Client ? { name: "client" } : undefined),
  });
  expect(warnings.map(({ message }) => message)).toEqual([
    expect.stringMatching(/^\[UNINJECTED_PARAMETER\] Orders in AppModule inherits .*Decorate Repository/s),
  ]);
});

test("warns of a controller under providers, unless a module lists it under controllers too", async () => {
  @Controller("orders")
  class Orders {}
  expect(await warningsOf({ providers: [Orders] })).toEqual([
    expect.stringMatching(/^\[UNSERVED_CONTROLLER\] Orders .* AppModule .*404.*Move it to controllers/s),
  ]);
  expect(await warningsOf({ providers: [Orders], controllers: [Orders] })).toEqual([]);
});
