// Turns a description into classes, with NestJS's own decorators.
const common = require("@nestjs/common");
const core = require("@nestjs/core");

const METHODS = {
  guard: "canActivate",
  interceptor: "intercept",
  pipe: "transform",
  filter: "catch",
  middleware: "use",
};
const USE = { guard: "UseGuards", interceptor: "UseInterceptors", pipe: "UsePipes", filter: "UseFilters" };

module.exports = function declare(modules, onBuild) {
  const named = (name, type) => Object.defineProperty(type, "name", { value: name });
  const once =
    (make, made = new Map()) =>
    (key) =>
      made.get(key) ?? made.set(key, make(key)).get(key);

  const classOf = once(({ name, inherits }) => {
    const base = class {
      constructor() {
        onBuild();
      }
    };
    return named(name, inherits ? class extends base {} : base);
  });

  let numbers = 0;
  const tokenOf = once((part) => {
    if (part.tokenKind === "string") return part.name;
    if (part.tokenKind === "symbol") return Symbol(part.name);
    if (part.tokenKind === "number") return ++numbers;
    return part.form === "class" || part.role !== "provider" ? classOf(part) : named(part.name, class {});
  });

  function asked({ on, builtIn, raw, isForward }) {
    const token = on ? tokenOf(on) : builtIn ? core[builtIn] : raw;
    return isForward ? common.forwardRef(() => token) : token;
  }

  function addMethod(type, name) {
    type.prototype[name] = function () {};
    return [type.prototype, name, Object.getOwnPropertyDescriptor(type.prototype, name)];
  }

  const decorated = once((part) => {
    const type = classOf(part);
    const owner = part.inherits ? Object.getPrototypeOf(type) : type;
    const parameters = part.needs.filter(({ isProperty }) => !isProperty);
    const isType = (token) => typeof token === "function" || token === undefined;
    Reflect.defineMetadata(
      "design:paramtypes",
      parameters.map(asked).map((each) => (isType(each) ? each : Object)),
      owner,
    );
    part.needs.forEach((need, index) => {
      const site = need.isProperty
        ? [owner.prototype, `field${index}`]
        : [owner, undefined, parameters.indexOf(need)];
      if (need.isProperty || !isType(asked(need))) common.Inject(asked(need))(...site);
      if (need.isOptional) common.Optional()(...site);
    });

    if (METHODS[part.role] && !part.lacksMethod) addMethod(owner, METHODS[part.role]);
    const handler = addMethod(owner, "handle");
    for (const enhancer of part.enhancers ?? []) {
      const { role, place } = enhancer;
      if (role === "pipe" && place === "parameter")
        common.Query("q", decorated(enhancer))(owner.prototype, "handle", 0);
      else common[USE[role]](decorated(enhancer))(...(place === "class" ? [type] : handler));
    }
    if (part.role === "controller") common.Get()(...handler);
    if (part.role === "controller") common.Controller(part.name)(type);
    else if (part.role === "filter" && !part.scope) common.Catch()(type);
    else common.Injectable({ scope: common.Scope[part.scope] })(type);
    return type;
  });

  function providerOf(part, provide = tokenOf(part)) {
    const inject = part.needs.map((need) =>
      need.isOptional ? { token: asked(need), optional: true } : asked(need),
    );
    const sources = {
      useClass: () => ({ useClass: decorated(part) }),
      useValue: () => ({ useValue: {} }),
      useFactory: () => ({ useFactory: () => (onBuild(), {}), inject, scope: common.Scope[part.scope] }),
      useExisting: () => ({ useExisting: inject[0] }),
      classAsValue: () => ({ useValue: decorated(part) }),
      none: () => ({}),
    };
    return part.form === "class" ? decorated(part) : { provide, ...sources[part.form](), ...part.extraKeys };
  }

  const importOf = once((module) => {
    const { form, strayImport, strayExport, listWithHole } = module;
    const type = classOf(module);
    const lists = {
      imports: [...module.imports.map(importOf), ...(strayImport ? [decorated(strayImport)] : [])],
      providers: [
        ...module.providers.filter(({ isUnlisted }) => !isUnlisted).map((each) => providerOf(each)),
        ...module.globals.map((each) => providerOf(each, `APP_${each.role.toUpperCase()}`)),
      ],
      controllers: module.controllers.concat(module.strayController ?? []).map((each) => decorated(each)),
      exports: [
        ...module.providers.filter(({ isExported }) => isExported).map((each) => tokenOf(each)),
        ...module.reExports.map((each) => classOf(each)),
        ...(strayExport ? [classOf(strayExport)] : []),
      ],
    };
    lists[listWithHole]?.push(undefined);
    const middleware = module.middleware.map((each) => decorated(each));
    if (middleware.length > 0) {
      type.prototype.configure = (consumer) => void consumer.apply(() => {}, ...middleware).forRoutes("any");
    }

    const isDynamic = form === "dynamic" || form === "promise";
    common.Module(isDynamic ? {} : lists)(type);
    if (module.isGlobal && !isDynamic) common.Global()(type);
    const definition = isDynamic ? { module: type, global: module.isGlobal, ...lists } : type;
    if (form === "promise") return Promise.resolve(definition);
    return form === "forwardRef" ? common.forwardRef(() => definition) : definition;
  });

  return importOf(modules.at(-1));
};
