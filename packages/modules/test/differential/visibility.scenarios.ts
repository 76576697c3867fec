import { createApplication, forwardRef, Global, Injectable, Module } from "./framework";
import { exporting, moduleOf, same, seeing, start, starts, value } from "./scenario";

async function seen(imports, ...tokens) {
  return (await start({ imports, providers: [seeing(...tokens)] })).get("seen");
}

const asGlobal = (module) => ({ module, global: true });
const passingOn = (...imports) => moduleOf({ imports, exports: imports });

same("an export is in view and a private provider is not", () =>
  seen([moduleOf({ providers: [value("A", 1), value("B", 2)], exports: ["A"] })], "A", "B"),
);

same("imports are not transitive", () => seen([moduleOf({ imports: [exporting("A", 1)] })], "A"));

same("a module's own provider comes before its imports", async () => {
  const app = await start({
    imports: [exporting("A", "imported")],
    providers: [value("A", "own"), seeing("A")],
  });
  return app.get("seen");
});

same("the first import wins", () => seen([exporting("A", "first"), exporting("A", "second")], "A"));

same("re-exports are followed to any depth", () =>
  seen([passingOn(passingOn(passingOn(exporting("A", 1))))], "A"),
);

same("re-exports are searched depth first", () =>
  seen([passingOn(passingOn(exporting("A", "deep"))), exporting("A", "shallow")], "A"),
);

same("re-exports are searched in the order of imports, not of exports", () => {
  const [first, second] = [exporting("A", "first"), exporting("A", "second")];
  return seen([moduleOf({ imports: [first, second], exports: [second, first] })], "A");
});

same("a private provider does not hide a re-export", () => {
  const inner = exporting("A", "inner");
  return seen([moduleOf({ imports: [inner], providers: [value("A", "private")], exports: [inner] })], "A");
});

same("a global shares only its exports, with modules that do not import it", async () => {
  @Global()
  @Module({ providers: [value("A", 1), value("B", 2)], exports: ["A"] })
  class Shared {}
  return (await start({ imports: [moduleOf({ providers: [seeing("A", "B")] }), Shared] })).get("seen");
});

same("an import comes before a global", () =>
  seen([moduleOf({ imports: [asGlobal(exporting("A", "global"))] }), exporting("A", "imported")], "A"),
);

same("the first global wins", () =>
  seen([moduleOf({ imports: [asGlobal(exporting("A", 1)), asGlobal(exporting("A", 2))] })], "A"),
);

same("what a global re-exports is global", () =>
  seen([moduleOf({ imports: [asGlobal(passingOn(exporting("A", 1)))] })], "A"),
);

same("an export may be a provider object, a symbol or a forwardRef", () => {
  const symbol = Symbol("B");
  const providers = [value("A", 1), value(symbol, 2), value("C", 3)];
  return seen(
    [moduleOf({ providers, exports: [providers[0], symbol, forwardRef(() => "C")] })],
    "A",
    symbol,
    "C",
  );
});

same("exporting a class passes on all its dynamic forms", () => {
  const module = moduleOf({});
  const form = (token) => ({ module, providers: [value(token, token)], exports: [token] });
  return seen([moduleOf({ imports: [form("A"), form("B")], exports: [module] })], "A", "B");
});

same("a token that was only imported cannot be exported", () =>
  starts({ imports: [exporting("A", 1)], exports: ["A"] }),
);

same("a provider cannot be imported", () => {
  @Injectable()
  class Service {}
  return starts({ imports: [Service] });
});

same("an undefined import is refused", () => starts({ imports: [undefined] }));

same("modules import and re-export each other through forwardRef", async () => {
  const toRight = forwardRef(() => right);
  const left = moduleOf({ imports: [toRight], providers: [value("L", 1)], exports: ["L", toRight] });
  const right = moduleOf({ imports: [left], providers: [value("R", 2)], exports: ["R", left] });
  return [await seen([left], "L", "R", "X"), await seen([right], "L", "R", "X")];
});

same("a module that is imported twice is built once", async () => {
  let built = 0;
  const shared = moduleOf({ providers: [{ provide: "A", useFactory: () => ++built }], exports: ["A"] });
  return [await seen([passingOn(shared), moduleOf({ imports: [shared] })], "A"), built];
});

same("a dynamic module adds to its class's lists, and may replace a provider", () => {
  const module = moduleOf({ providers: [value("A", "class"), value("B", "class")], exports: ["A"] });
  return seen([{ module, providers: [value("B", "dynamic")], exports: ["B"] }], "A", "B");
});

same("a dynamic module's identity is its reference", async () => {
  let built = 0;
  const module = moduleOf({ providers: [{ provide: "A", useFactory: () => ++built }] });
  const once = { module };
  await start({ imports: [once, moduleOf({ imports: [once, { module }, module] })] });
  return built;
});

same("a dynamic module's options are never traversed", () => {
  const options = { self: undefined, big: 1n, toJSON: () => options.big + 1 };
  options.self = options;
  return starts({ imports: [{ module: moduleOf({}), providers: [value("A", options)] }] });
});

same("a promise of a dynamic module is awaited, as an import and as the root", async () => {
  const imported = Promise.resolve({ module: moduleOf({}), providers: [value("A", 1)], exports: ["A"] });
  const root = Promise.resolve({ module: moduleOf({}), imports: [imported], providers: [seeing("A")] });
  return (await createApplication(root)).get("seen");
});

same("a module inherits the lists that it does not state", () => {
  @Module({ providers: [value("A", "child")] })
  class Child extends exporting("A", "parent") {}
  return seen([Child], "A");
});
