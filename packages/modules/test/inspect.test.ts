import { Inject, Injectable, inspectModules, REQUEST } from "@tenon/modules";
import { isModule } from "@tenon/modules/extension";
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
    { name: "AppModule", global: false, imports: ["MailModule", "MailModule#2"] },
    { name: "MailModule", global: false, imports: [] },
    { name: "MailModule#2", global: true, imports: [] },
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
