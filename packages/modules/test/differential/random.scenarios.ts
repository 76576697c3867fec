import fc from "fast-check";
import {
  ContextIdFactory,
  createApplication,
  forwardRef,
  Global,
  Inject,
  Injectable,
  Module,
  Optional,
  Scope,
} from "./framework";
import { attempt, HOOKS, logging, moduleOf, same, seeing, start, value } from "./scenario";

const GRAPHS = 150;
const TOKENS = 8;
const MODULES = 7;

const token = fc.nat(TOKENS - 1);
const rarely = fc.nat(5).map((number) => number === 3);

const provider = fc.record({
  token,
  kind: fc.constantFrom("class", "class", "factory", "asyncFactory", "value", "alias"),
  scope: fc.constantFrom(...Array(8).fill("DEFAULT"), "REQUEST", "TRANSIENT"),
  needs: fc.uniqueArray(token, { maxLength: 3 }),
  exported: fc.boolean(),
});

const moduleShape = fc.record({
  providers: fc.array(provider, { minLength: 2, maxLength: 5 }),
  imports: fc.uniqueArray(
    fc.record({ target: fc.nat(MODULES - 1), reExported: fc.boolean(), dynamic: rarely }),
    { minLength: 1, maxLength: 4, selector: ({ target }) => target },
  ),
  global: rarely,
  dynamic: rarely,
});

const graph = fc.record({
  modules: fc.array(moduleShape, { minLength: MODULES, maxLength: MODULES }),
  // Tenon orders hooks differently, on purpose, where a module needs one whose turn comes later. That takes
  // a global or a cycle, so graphs that have those are compared on everything but the order.
  tangled: fc.boolean(),
});

/** Providers need only lower tokens, so they form no cycle, and all needs are optional, so every graph loads. */
function toProvider({ token, kind, scope, needs }, origin, log, fallbackToken) {
  const provide = `T${token}`;
  const name = `${origin}.${provide}`;
  const tokens = needs.filter((need) => need < token).map((need) => `T${need}`);

  @Injectable({ scope: Scope[scope] })
  class Instance extends logging(log, name, HOOKS) {
    name = name;
    inputs: unknown[];
    constructor() {
      super();
      // eslint-disable-next-line prefer-rest-params -- the parameters are declared below, by hand
      this.inputs = [...arguments];
    }
  }
  tokens.forEach((need, index) =>
    [Inject(need), Optional()].forEach((mark) => mark(Instance, undefined, index)),
  );

  if (kind === "value") return { provide, useValue: new Instance() };
  if (kind === "alias") return { provide, useExisting: fallbackToken };
  if (kind === "class") return { provide, useClass: Instance };
  const make = (...inputs) => new Instance(...inputs);
  return {
    provide,
    useFactory: kind === "factory" ? make : async (...inputs) => make(...inputs),
    inject: tokens.map((need) => ({ token: need, optional: true })),
    scope: Scope[scope],
  };
}

function toDefinitions({ modules, tangled }, log) {
  const definitions = [];
  modules.forEach((module, index) => {
    const name = `M${index}`;
    const edges = module.imports.filter(({ target }) => target > index || (tangled && target < index));
    const importsOf = (list) => list.map(({ target }) => forwardRef(() => definitions[target]));
    const aliased = toProvider({ token: name, kind: "class", scope: "DEFAULT", needs: [] }, name, log);
    const providers = [
      aliased,
      ...module.providers.map((each) => toProvider(each, name, log, aliased.provide)),
    ];
    const exports = [
      ...module.providers.filter(({ exported }) => exported).map(({ token }) => `T${token}`),
      ...importsOf(edges.filter(({ reExported }) => reExported)),
    ];

    const type = logging(log, name, HOOKS);
    if (tangled && module.global) Global()(type);
    const isDynamic = (edge) => module.dynamic && edge.dynamic && !tangled;
    Module({
      imports: importsOf(edges.filter((edge) => !isDynamic(edge))),
      providers: module.dynamic ? providers.slice(0, 2) : providers,
      exports,
    })(type);
    const dynamic = {
      module: type,
      imports: importsOf(edges.filter(isDynamic)),
      providers: providers.slice(2),
    };
    definitions.push(module.dynamic ? dynamic : type);
  });
  return definitions;
}

/** Writes instances as text in which each has a number, so that sharing shows. */
function describer() {
  const numbers = new Map();
  const describe = (instance) => {
    if (typeof instance !== "object") return instance ?? "none";
    if (numbers.has(instance)) return `#${numbers.get(instance)}`;
    numbers.set(instance, numbers.size);
    return `${instance.name}#${numbers.size - 1}(${instance.inputs.map(describe)})`;
  };
  return describe;
}

async function observe(shape) {
  const log = [];
  const definitions = toDefinitions(shape, log);
  const app = await createApplication(definitions[0]);
  const describe = describer();
  const ids = [ContextIdFactory.create(), ContextIdFactory.create()];
  const seen = [];
  for (let number = 0; number < TOKENS; number++) {
    const token = `T${number}`;
    seen.push(describe(await attempt(() => app.get(token))));
    for (const definition of definitions) {
      for (const id of ids) {
        seen.push(describe(await attempt(() => app.select(definition).resolve(token, id, { strict: true }))));
      }
    }
  }
  await app.close("SIGINT");
  return { seen: seen.filter((text) => text !== "refused"), hooks: shape.tangled ? log.sort() : log };
}

fc.sample(graph, { seed: 20, numRuns: GRAPHS }).forEach((shape, index) => {
  same(`random graph ${index}`, () => observe(shape));
});

const web = fc.array(
  fc.record({
    imports: fc.uniqueArray(fc.nat(11), { maxLength: 3 }),
    exported: fc.uniqueArray(fc.nat(5), { maxLength: 1 }),
    global: fc.nat(15).map((number) => number === 7),
  }),
  { minLength: 12, maxLength: 12 },
);

/** Modules that re-export all that they import, cycles included, and say whose tokens they see. */
async function observeWeb(shapes) {
  const tokens = ["T0", "T1", "T2", "T3", "T4", "T5"];
  const modules = shapes.map(({ imports, exported, global }, index) => {
    const others = imports
      .filter((other) => other !== index)
      .map((other) => forwardRef(() => modules[other]));
    const own = exported.map((token) => value(tokens[token], index));
    const type = moduleOf({
      imports: others,
      providers: [...own, seeing(...tokens)],
      exports: [...others, ...own],
    });
    if (global) Global()(type);
    return type;
  });
  return (await start({ imports: modules })).get("seen", { each: true });
}

fc.sample(web, { seed: 20, numRuns: GRAPHS }).forEach((shapes, index) => {
  same(`random web of re-exports ${index}`, () => observeWeb(shapes));
});
