import { factsOf } from "@tenon/core/extension";
import { Controller } from "@tenon/http";
import { createApplication, forwardRef, Global, Injectable, inspectModules } from "@tenon/modules";
import { planApplication } from "@tenon/modules/extension";
import { moduleOf } from "./module-of";

@Injectable()
class Stock {}

@Injectable()
class Orders {
  constructor(readonly stock: Stock) {}
}

@Injectable()
class Returns {
  constructor(readonly stock: Stock) {}
}

const nameOf = (value) => value?.module?.name ?? value?.name ?? value;

function inWords({ kind, module, list, value, entry, forwardRef }) {
  if (kind === "add") return `add ${forwardRef ? "forward " : ""}${nameOf(value)} to ${module.name}.${list}`;
  return [kind, nameOf(value), `${entry.module.name}.${entry.list}[${entry.index}]`, list]
    .filter(Boolean)
    .join(" ");
}

/** The facts of each problem, with its choices in words. `installed` are the classes of a package. */
async function adviceFor(root, installed: unknown[] = []) {
  const packageOf = (type) => (installed.includes(type) ? { name: "bells", setUp: "Set it up." } : undefined);
  const { problems } = await (await planApplication(root)).inspect({ packageOf });
  return problems
    .map(factsOf)
    .map((facts) => ({ ...facts, choices: (facts.choices ?? []).map((edits) => edits.map(inWords)) }));
}

const stockModule = (exports: unknown[] = [Stock], name = "StockModule") =>
  moduleOf({ providers: [Stock], exports }, name);
const ordersModule = (...imports) => moduleOf({ imports, providers: [Orders] }, "OrdersModule");
const app = (...imports) => moduleOf({ imports });

test("a problem's facts hold the token, the parameter, the entry and the import that leads there", async () => {
  const module = ordersModule();
  const root = app(stockModule(), module);
  expect(await adviceFor(root)).toMatchObject([
    {
      token: Stock,
      provider: { token: Orders },
      sites: [
        { kind: "parameter", class: Orders, index: 0 },
        { kind: "entry", module, list: "providers", index: 0, value: Orders },
        { kind: "entry", module: root, list: "imports", index: 1, value: module },
      ],
      choices: [["add StockModule to OrdersModule.imports"]],
    },
  ]);
});

describe("the edits share the provider that there is", () => {
  const Tables = moduleOf({}, "Tables");
  const table = { module: Tables, providers: [Stock], exports: [Stock] };
  const passingOn = (module) => moduleOf({ imports: [module], exports: [module] }, "Shared");

  test.each([
    [
      "an export and an import",
      () => app(stockModule([]), ordersModule()),
      ["add Stock to StockModule.exports", "add StockModule to OrdersModule.imports"],
    ],
    [
      "a dynamic module, through the module that imports it",
      () => app(moduleOf({ imports: [table] }, "Depot"), ordersModule()),
      ["add Tables to Depot.exports", "add Depot to OrdersModule.imports"],
    ],
    [
      "a dynamic module that an import does not pass on",
      () => ordersModule(moduleOf({ imports: [table] }, "Depot")),
      ["add Tables to Depot.exports"],
    ],
    [
      "a dynamic module that only the root imports",
      () => app(table, ordersModule()),
      ["add Tables to OrdersModule.imports"],
    ],
    [
      "an import that closes a cycle",
      () => app(moduleOf({ imports: [ordersModule()], providers: [Stock], exports: [Stock] }, "StockModule")),
      ["add forward StockModule to OrdersModule.imports"],
    ],
    [
      "a provider that was imported in place of its module",
      () => app(stockModule(), ordersModule(Stock)),
      ["remove OrdersModule.imports[0]", "add StockModule to OrdersModule.imports"],
    ],
    [
      "an export that comes through another module",
      () => moduleOf({ imports: [passingOn(stockModule())], exports: [Stock] }),
      ["remove AppModule.exports[0]", "add Shared to AppModule.exports"],
    ],
    [
      "an export that its owner keeps private",
      () => moduleOf({ imports: [stockModule([])], exports: [Stock] }),
      [
        "remove AppModule.exports[0]",
        "add Stock to StockModule.exports",
        "add StockModule to AppModule.exports",
      ],
    ],
  ])("%s", async (_, root, edits) => {
    expect(await adviceFor(root())).toMatchObject([{ choices: [edits] }]);
  });

  test("a global module's re-export is in view", async () => {
    const shared = passingOn(stockModule([]));
    Global()(shared);
    expect(await adviceFor(app(shared, ordersModule()))).toMatchObject([
      { choices: [["add Stock to StockModule.exports"]] },
    ]);
  });

  test("a dynamic module is named by its entry, never by its number", async () => {
    const [{ fix }] = await adviceFor(
      app({ module: Tables }, moduleOf({ imports: [table] }, "Depot"), ordersModule()),
    );
    expect(fix).toContain("The Tables in imports[0] of Depot exports it");
    expect(fix).not.toContain("#");
  });
});

describe("a class that nothing provides", () => {
  const returnsModule = (...imports) => moduleOf({ imports, providers: [Returns] }, "ReturnsModule");

  test("goes to the module that the others which need it import", async () => {
    const choices = [["add Stock to OrdersModule.providers", "add Stock to OrdersModule.exports"]];
    expect(await adviceFor(returnsModule(ordersModule()))).toMatchObject([{ choices }, { choices }]);
  });

  test("is not added to each of two modules", async () => {
    const advice = { choices: [], fix: expect.stringContaining("OrdersModule and ReturnsModule need it") };
    expect(await adviceFor(app(ordersModule(), returnsModule()))).toMatchObject([advice, advice]);
  });

  test("is not added beside a provider that builds it under another token", async () => {
    const root = moduleOf({ providers: [Orders, { provide: "store", useClass: Stock }] });
    expect(await adviceFor(root)).toMatchObject([
      { choices: [], hint: expect.stringContaining("built for the token store") },
    ]);
  });

  test("is not added while a module that may provide it is unread", async () => {
    expect(
      await adviceFor(moduleOf({ imports: [ordersModule()], providers: [stockModule()] })),
    ).toMatchObject([{ choices: [["move AppModule.providers[0] imports"]] }, { token: Stock, choices: [] }]);
  });
});

test("two modules that export a token are two choices", async () => {
  expect(await adviceFor(app(stockModule(), stockModule([Stock], "Depot"), ordersModule()))).toMatchObject([
    { choices: [["add StockModule to OrdersModule.imports"], ["add Depot to OrdersModule.imports"]] },
  ]);
});

test("a guess names only what the module can see", async () => {
  const providers = [{ provide: "report", useFactory: () => 1, inject: ["OrderTable"] }];
  const tables = (exports) => moduleOf({ providers: [{ provide: "UserTable", useValue: 1 }], exports });
  const hintWith = async (module) => (await adviceFor(moduleOf({ imports: [module], providers })))[0].hint;
  expect(await hintWith(tables([]))).toBeUndefined();
  expect(await hintWith(tables(["UserTable"]))).toBe("Did you mean UserTable?");
});

test.each([
  ["a promise", Promise.resolve({ module: stockModule() })],
  ["a forwardRef to a module", forwardRef(() => stockModule())],
])("%s under providers moves to imports", async (_, entry) => {
  expect(await adviceFor(moduleOf({ providers: [entry] }))).toMatchObject([
    { fix: "Move it to imports.", choices: [["move AppModule.providers[0] imports"]] },
  ]);
});

test("a controller under imports moves to controllers", async () => {
  @Injectable()
  @Controller()
  class Shop {}
  expect(await adviceFor(app(Shop))).toMatchObject([
    { choices: [["move AppModule.imports[0] controllers"]] },
  ]);
});

test("what follows from an undefined import says so, also at the start", async () => {
  const root = app(stockModule(), ordersModule(undefined));
  const [mistake, missing] = await adviceFor(root);
  expect(missing.origin).toBe(mistake.origin);
  expect(missing.choices).toEqual([]);
  await expect(createApplication(root)).rejects.toThrow(
    "mend that first: imports[0] of OrdersModule is undefined",
  );
});

describe("a package's module is never edited", () => {
  const [Bells, Core] = [moduleOf({}, "Bells"), moduleOf({}, "Core")];
  const bells = (useFactory, token) => ({
    module: Bells,
    imports: [{ module: Core, providers: [{ provide: "options", useFactory, inject: [token] }] }],
  });

  test("but is passed what the application's factory needs", async () => {
    expect(
      await adviceFor(
        app(
          stockModule(),
          bells(() => 1, Stock),
        ),
        [Bells, Core],
      ),
    ).toMatchObject([
      {
        fix: expect.stringContaining(
          "Give the Bells in imports[1] of AppModule the option imports: [StockModule]",
        ),
        choices: [["pass StockModule AppModule.imports[1]"]],
      },
    ]);
  });

  test("and all that it lacks for want of its set-up has one origin", async () => {
    const factory = () => 1;
    const [one, other] = await adviceFor(app(bells(factory, "A"), bells(factory, "A")), [
      Bells,
      Core,
      factory,
    ]);
    expect(one).toMatchObject({ fix: expect.stringContaining("Set it up."), choices: [], origin: {} });
    expect(other.origin).toBe(one.origin);
  });

  test("to export what it keeps private", async () => {
    const module = stockModule([]);
    expect(await adviceFor(ordersModule(module), [module])).toMatchObject([{ choices: [] }]);
  });
});

test("three modules that list a singleton read as a list", async () => {
  const plan = await planApplication(app(...["A", "B", "C"].map((name) => stockModule([], name))));
  expect((await plan.inspect()).warnings[0].message).toContain("Stock is listed in A, B and C,");
});

test("createApplication gives the advice that inspectModules does", async () => {
  const root = app(ordersModule(), moduleOf({ providers: [Returns] }, "ReturnsModule"));
  const { problems } = await createApplication(root).catch((error) => error);
  expect(problems[0].message).toContain("Provide and export it in one module");
  expect(problems).toEqual((await inspectModules(root)).problems);
});
