// Describes a random NestJS application as plain data. It is sound until a mistake is planted in it.

function randomFrom(seed) {
  let state = Math.imul(seed, 0x9e3779b1) >>> 0;
  const next = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const below = (limit) => Math.floor(next() * limit);
  return {
    below,
    chance: (share) => next() < share,
    pick: (items) => items[below(items.length)],
    times: (most, make) => Array.from({ length: below(most + 1) }, make),
  };
}

const KINDS = ["guard", "interceptor", "pipe", "filter"];
const BUILT_INS = ["ModuleRef", "Reflector", "ModulesContainer", "HttpAdapterHost", "ApplicationConfig"];

const exportsOf = (module) => [
  ...module.providers.filter(({ isExported }) => isExported),
  ...module.reExports.flatMap(exportsOf),
];

function describeApplication(random) {
  const { below, chance, pick, times } = random;
  const modules = [];
  let count = 0;

  function need(visible) {
    if (chance(0.1)) return { builtIn: pick([...BUILT_INS, "REQUEST"]) };
    if (visible.length === 0 || chance(0.08)) return { raw: pick(["ABSENT", Object]), isOptional: true };
    return { on: pick(visible), isOptional: chance(0.1), isProperty: chance(0.15), isForward: chance(0.04) };
  }

  function part(role, visible, more) {
    const scope = chance(0.88) ? undefined : pick(["REQUEST", "TRANSIENT"]);
    const needs = times(3, () => need(visible));
    return { name: `${role}${count++}`, role, form: "class", scope, needs, inherits: chance(0.15), ...more };
  }

  for (let left = 2 + below(4); left > 0; left--) {
    const isRoot = left === 1;
    const imports = modules.filter(
      (each) => chance(0.5) || (isRoot && !modules.some((m) => m.imports.includes(each))),
    );
    const module = {
      name: `Module${modules.length}`,
      imports,
      reExports: imports.filter(() => chance(0.3)),
      isGlobal: chance(0.15),
      form: isRoot ? "class" : pick(["class", "class", "dynamic", "promise", "forwardRef"]),
      providers: [],
    };
    const visible = [...imports, ...modules.filter(({ isGlobal }) => isGlobal)].flatMap(exportsOf);
    for (let index = 1 + below(4); index > 0; index--) {
      const form = pick(["class", "class", "class", "useClass", "useValue", "useFactory", "useExisting"]);
      const provider = part("provider", visible, { form, isExported: chance(0.6) });
      provider.tokenKind = form === "class" ? "class" : pick(["class", "string", "symbol", "number"]);
      provider.extraKeys = pick([{}, {}, {}, { multi: true }, { injects: [] }, { tags: 1 }]);
      if (form === "useValue" || (form === "useExisting" && visible.length === 0))
        Object.assign(provider, { form: "useValue", needs: [] });
      else if (form === "useExisting") provider.needs = [{ on: pick(visible) }];
      module.providers.push(provider);
      visible.push(provider);
    }

    const enhancer = () => part(pick(KINDS), visible, { place: pick(["class", "method", "parameter"]) });
    module.controllers = times(2, () =>
      part("controller", visible, { scope: undefined, enhancers: times(3, enhancer) }),
    );
    if (chance(0.15) && module.providers[0].form === "class") module.providers[0].enhancers = [enhancer()];
    module.middleware = times(1, () => part("middleware", visible));
    // NestJS refuses an application-wide enhancer that needs a request and does not say so.
    module.globals = times(chance(0.4) ? 2 : 0, () => {
      const made = part(pick(KINDS), visible, { form: "useClass" });
      return made.scope ? made : { ...made, needs: [{ builtIn: "Reflector" }] };
    });
    modules.push(module);
  }
  return modules;
}

const isBuilt = ({ form }) => form !== "useValue" && form !== "useExisting";
const isClass = ({ form }) => form === "class" || form === "useClass";

/** Everything in a module that can need something. */
function partsOf({ providers, controllers, middleware, globals }) {
  const enhancers = [...providers, ...controllers].flatMap((each) => each.enhancers ?? []);
  return [...providers.filter(isBuilt), ...controllers, ...enhancers, ...middleware, ...globals];
}

/** Changes that often break an application. NestJS decides whether one did. */
const CHANGES = {
  "needs what nothing provides": ({ part, chance }) =>
    part?.needs.push({ raw: "ABSENT", isProperty: chance(0.3) }),
  "needs a provider of any module": ({ part, pick, modules, module }) => {
    const other = pick(modules.filter((each) => modules.indexOf(each) < modules.indexOf(module)));
    if (other) part?.needs.push({ on: pick(other.providers) });
  },
  "needs a controller": ({ part, module, pick, chance }) =>
    module.controllers.length > 0 &&
    part?.needs.push({ on: pick(module.controllers), isOptional: chance(0.2) }),
  "needs an enhancer": ({ part, module }) => {
    const on = module.controllers[0]?.enhancers[0];
    if (on) part?.needs.push({ on });
  },
  "needs undefined": ({ part, chance }) => part?.needs.push({ raw: undefined, isOptional: chance(0.3) }),
  "needs an erased type": ({ part, pick }) => part?.needs.push({ raw: pick([Object, String, Number]) }),
  "needs its own token": ({ module, chance }) => {
    const part = module.providers.find(isBuilt);
    part?.needs.push({ on: part, isForward: chance(0.5), isOptional: chance(0.3) });
  },
  "closes a cycle": ({ module, chance }) => {
    const [one, other] = module.providers.filter((each) => isClass(each) && !each.scope);
    if (!other) return;
    one.needs = [{ on: other, isForward: chance(0.4) }];
    other.needs = [{ on: one, isForward: chance(0.4) }];
  },
  "makes a global enhancer need a request": ({ module }) =>
    module.globals[0]?.needs.push({ builtIn: "REQUEST" }),
  "drops an export": ({ module, pick }) => (pick(module.providers).isExported = false),
  "drops an import": ({ module }) => module.imports.shift(),
  "drops a provider": ({ module, pick }) => (pick(module.providers).isUnlisted = true),
  "drops a method": ({ part }) => part && (part.lacksMethod = true),
  "drops a provider's source": ({ module, pick }) => (pick(module.providers).form = "none"),
  "lists a provider as a controller": ({ module }) =>
    (module.strayController = module.providers.find(isClass)),
  "gives a global enhancer's class as a value": ({ module }) =>
    module.globals[0] && (module.globals[0].form = "classAsValue"),
  "exports a controller": ({ module }) => (module.strayExport = module.controllers[0]),
  "imports a provider": ({ module, pick }) => (module.strayImport = pick(partsOf(module).filter(isClass))),
  "lists undefined": ({ module, pick }) =>
    (module.listWithHole = pick(["imports", "providers", "controllers", "exports"])),
};

/** The modules, the root last, and the name of the change if the seed plants one. */
function describe(seed) {
  const random = randomFrom(seed);
  const modules = describeApplication(random);
  if (seed % 4 === 0) return { modules };
  const change = random.pick(Object.keys(CHANGES));
  const module = random.pick(modules);
  const part = random.pick(partsOf(module));
  CHANGES[change]({ ...random, modules, module, part });
  return { modules, change, role: part?.role };
}

module.exports = Object.assign(describe, { randomFrom });
