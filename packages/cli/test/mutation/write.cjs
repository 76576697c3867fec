// Writes a random application as TypeScript files, for Tenon or for NestJS, in a random style.
const { posix } = require("node:path");

const METHODS = {
  guard: "canActivate() { return true }",
  interceptor: "intercept(_context: any, next: any) { return next.handle() }",
  pipe: "transform(value: unknown) { return value }",
  filter: "catch() {}",
  middleware: "use(_request: unknown, _response: unknown, next: () => void) { next() }",
};
const USE = { guard: "UseGuards", interceptor: "UseInterceptors", pipe: "UsePipes", filter: "UseFilters" };

function chooseStyle({ pick, chance }) {
  const isEsm = chance(0.4);
  return {
    isEsm,
    verbatim: isEsm && chance(0.5),
    extension: isEsm ? ".js" : "",
    alias: pick([undefined, undefined, "@app/", "~/"]),
    barrels: chance(0.3),
    defaults: chance(0.15),
    quote: pick(['"', "'"]),
    semicolon: pick([";", ";", ""]),
    indent: pick(["  ", "    ", "\t"]),
    lineBreak: pick(["\n", "\n", "\r\n"]),
    mark: chance(0.15) ? "\ufeff" : "",
    lists: pick(["inline", "lines", "commented"]),
  };
}

const capital = (name) => name[0].toUpperCase() + name.slice(1);

/** One file. `use` gives the name of something that is declared elsewhere, and imports it. */
class File {
  imports = new Map();
  body = [];

  constructor(path, style) {
    Object.assign(this, { path, style });
  }

  use(name, from, isDefault = false) {
    if (from === this) return name;
    const specifier = typeof from === "string" ? from : this.#specifier(from);
    const key = JSON.stringify([specifier, isDefault && !this.#isThroughBarrel(from)]);
    this.imports.set(key, new Set(this.imports.get(key)).add(name));
    return name;
  }

  #isThroughBarrel(file) {
    return this.style.barrels && posix.dirname(file.path) !== posix.dirname(this.path);
  }

  #specifier(file) {
    const { alias, extension } = this.style;
    const folder = posix.dirname(file.path);
    const path = this.#isThroughBarrel(file) ? folder + (extension && "/index") : file.path;
    if (alias && folder !== posix.dirname(this.path)) return alias + path + extension;
    return posix.relative(posix.dirname(this.path), path).replace(/^(?!\.)/, "./") + extension;
  }

  toString() {
    const { quote, semicolon, indent, lineBreak, mark } = this.style;
    const imports = [...this.imports].map(([key, names]) => {
      const [specifier, isDefault] = JSON.parse(key);
      const list = [...names].sort().join(", ");
      return `import ${isDefault ? list : `{ ${list} }`} from "${specifier}";\n`;
    });
    const text = `${imports.join("")}${imports.length > 0 ? "\n" : ""}${this.body.join("\n")}\n`;
    const styled = text.replaceAll('"', quote).replace(/;$/gm, semicolon);
    return (
      mark + styled.replace(/^( {2})+/gm, (run) => indent.repeat(run.length / 2)).replaceAll("\n", lineBreak)
    );
  }
}

module.exports = function write(modules, nest, random) {
  const style = chooseStyle(random);
  const files = new Map();
  const homes = new Map();
  const fileAt = (path) => files.get(path) ?? files.set(path, new File(path, style)).get(path);
  const own = (file, name, home = "@tenon/core") => file.use(name, nest ? "@nestjs/common" : home);

  /** Notes where a name is declared. A class that has a file to itself may be its default export. */
  function declare(name, path, mayBeDefault = false) {
    const isDefault = mayBeDefault && style.defaults;
    homes.set(name, [fileAt(path), isDefault]);
    return [fileAt(path), isDefault ? "export default" : "export"];
  }
  const use = (file, name) => file.use(name, ...homes.get(name));
  const isClassToken = (part) => part.form === "class" || part.tokenKind === "class";
  const tokenName = (part) => (part.form === "class" ? capital(part.name) : `${capital(part.name)}Token`);

  function asked(file, { on, builtIn, raw, isForward }) {
    if (builtIn) return file.use(builtIn, nest ? "@nestjs/core" : "@tenon/modules");
    if (!on) return raw === Object ? "Object" : `"${raw}"`;
    const token = use(file, tokenName(on));
    return isForward ? `${own(file, "forwardRef")}(() => ${token})` : token;
  }
  const needsOf = ({ needs }) =>
    needs.filter(
      ({ builtIn, raw }) => nest || (raw !== Object && [undefined, "ModuleRef", "REQUEST"].includes(builtIn)),
    );
  const scopeOf = (file, { scope }) => `scope: ${own(file, "Scope")}.${scope}`;

  function member(file, need, name) {
    const token = asked(file, need);
    const isType = need.on
      ? isClassToken(need.on) && !need.isForward
      : need.builtIn && need.builtIn !== "REQUEST";
    if (!nest && need.isProperty && !need.isOptional && random.chance(0.5))
      return `readonly ${name} = ${own(file, "inject")}(${token})`;
    const optional = need.isOptional ? `@${own(file, "Optional")}() ` : "";
    const inject = isType && !need.isProperty ? "" : `@${own(file, "Inject")}(${token}) `;
    return `${optional}${inject}readonly ${name}${need.isProperty ? "!" : ""}: ${isType ? token : "unknown"}`;
  }

  function writeClass(part, folder) {
    const name = capital(part.name);
    const enhancers = (nest ? (part.enhancers ?? []) : []).map((each) => [each, writeClass(each, folder)]);
    const [file, exported] = declare(name, `${folder}/${part.name}`, true);
    const members = needsOf(part).map((need, index) => [need.isProperty, member(file, need, `need${index}`)]);
    const uses = (isOnClass) =>
      enhancers
        .filter(([{ place }]) => (place === "class") === isOnClass)
        .map(([{ role }, type]) => `@${own(file, USE[role])}(${use(file, type)})`);
    const isController = part.role === "controller";
    const inside = [
      ...members.flatMap(([isProperty, text]) => (isProperty ? `${text};` : [])),
      "constructor(",
      ...members.flatMap(([isProperty, text]) => (isProperty ? [] : `  ${text},`)),
      ") {",
      `  Reflect.get(globalThis, "built")?.push("${name}");`,
      "}",
      ...uses(false),
      ...(isController ? [`@${own(file, "Get", "@tenon/http")}()`] : []),
      METHODS[part.role] ?? "handle() {}",
    ].map((line) => `  ${line}`);
    const injectable = (options = "") => `@${own(file, "Injectable")}(${options})`;
    const decorator = isController
      ? `@${own(file, "Controller", "@tenon/http")}("/${part.name}")`
      : injectable(part.scope && `{ ${scopeOf(file, part)} }`);
    if (part.inherits) file.body.push(injectable(), `class ${name}Base {`, ...inside, "}", "");
    file.body.push(`/** The ${part.role}. */`, decorator, ...uses(true));
    file.body.push(
      ...(part.inherits
        ? [`${exported} class ${name} extends ${name}Base {}`]
        : [`${exported} class ${name} {`, ...inside, "}"]),
    );
    return name;
  }

  function writeToken(part, folder) {
    const name = tokenName(part);
    const [file] = declare(name, `${folder}/tokens`);
    if (part.tokenKind === "class") return file.body.push(`export abstract class ${name} {}`);
    const isTyped = !nest && part.tokenKind === "number";
    const value =
      part.tokenKind === "string"
        ? `"${part.name}"`
        : `${isTyped ? `${own(file, "token")}<any>` : "Symbol"}("${part.name}")`;
    file.body.push(`export const ${name} = ${value};`);
  }

  function provider(file, part, provide = use(file, tokenName(part))) {
    if (part.form === "class") return provide;
    const inject = () =>
      needsOf(part).map((need) => {
        const token = asked(file, { ...need, isForward: false });
        return need.isOptional ? `{ token: ${token}, optional: true }` : token;
      });
    const sources = {
      useClass: () => use(file, capital(part.name)),
      useValue: () => "{}",
      useFactory: () =>
        `() => ({}), inject: [${inject().join(", ")}]${part.scope ? `, ${scopeOf(file, part)}` : ""}`,
      useExisting: () => inject()[0],
    };
    return `{ provide: ${provide}, ${part.form}: ${sources[part.form]()} }`;
  }

  function list(key, entries) {
    if (entries.length === 0) return [];
    if (style.lists === "inline") return [`${key}: [${entries.join(", ")}],`];
    const comment = (index) => (style.lists === "commented" ? ` // entry ${index}` : "");
    return [`${key}: [`, ...entries.map((entry, index) => `  ${entry},${comment(index)}`), "],"];
  }

  const isDynamic = ({ form }) => form === "dynamic" || form === "promise";

  function writeModule(module) {
    const { name, form, isGlobal } = module;
    const folder = name.toLowerCase();
    for (const part of module.providers) {
      // The files of a provider and its enhancer would import each other.
      for (const enhancer of part.enhancers ?? [])
        enhancer.needs = enhancer.needs.filter(({ on }) => !module.providers.includes(on));
      if (part.form !== "class") writeToken(part, folder);
      if (part.form === "class" || part.form === "useClass") writeClass(part, folder);
    }
    const [globals, middleware] = nest ? [module.globals, module.middleware] : [[], []];
    for (const part of [...module.controllers, ...globals, ...middleware]) writeClass(part, folder);

    const [file, exported] = declare(name, `${folder}/${folder}.module`, !isDynamic(module));
    const imported = (other) => {
      const entry = use(file, isDynamic(other) ? `shared${other.name}` : other.name);
      return other.form === "forwardRef" ? `${own(file, "forwardRef")}(() => ${entry})` : entry;
    };
    const lists = [
      ...list("imports", module.imports.map(imported)),
      ...list(
        "controllers",
        module.controllers.map((each) => use(file, capital(each.name))),
      ),
      ...list("providers", [
        ...module.providers.map((each) => provider(file, each)),
        ...globals.map((each) =>
          provider(file, each, file.use(`APP_${each.role.toUpperCase()}`, "@nestjs/core")),
        ),
      ]),
      ...list("exports", [
        ...module.providers.filter(({ isExported }) => isExported).map((each) => use(file, tokenName(each))),
        ...module.reExports.map((each) => use(file, each.name)),
      ]),
    ];
    const decorator = `@${own(file, "Module", "@tenon/modules")}`;
    const methods = middleware.map(
      (each) =>
        `  configure(consumer: any) { consumer.apply(${use(file, capital(each.name))}).forRoutes("any") }`,
    );
    if (!isDynamic(module)) {
      if (isGlobal) file.body.push(`@${own(file, "Global", "@tenon/modules")}()`);
      file.body.push(
        `${decorator}({`,
        ...lists.map((line) => `  ${line}`),
        "})",
        `${exported} class ${name} {`,
        ...methods,
        "}",
      );
      return;
    }
    const type = `import("${nest ? "@nestjs/common" : "@tenon/modules"}"${style.isEsm || !nest ? "" : ', { with: { "resolution-mode": "import" } }'}).DynamicModule`;
    const head = form === "promise" ? `async register(): Promise<${type}>` : `register(): ${type}`;
    const object = [`module: ${name},`, ...(isGlobal ? ["global: true,"] : []), ...lists];
    file.body.push(
      `${decorator}({})`,
      `export class ${name} {`,
      ...methods,
      `  static ${head} {`,
      "    return {",
    );
    file.body.push(...object.map((line) => `      ${line}`), "    };", "  }", "}", "");
    file.body.push(`export const shared${name} = ${name}.register();`);
    declare(`shared${name}`, file.path);
  }

  modules.forEach(writeModule);
  for (const [name, [file, isDefault]] of style.barrels ? homes : []) {
    const from = `"./${posix.basename(file.path)}${style.extension}";`;
    const line = isDefault ? `export { default as ${name} } from ${from}` : `export * from ${from}`;
    const { body } = fileAt(`${posix.dirname(file.path)}/index`);
    if (!body.includes(line)) body.push(line);
  }

  const compilerOptions = {
    target: "es2022",
    module: style.isEsm ? "nodenext" : "commonjs",
    moduleResolution: style.isEsm ? "nodenext" : "bundler",
    verbatimModuleSyntax: style.verbatim,
    experimentalDecorators: true,
    emitDecoratorMetadata: true,
    skipLibCheck: true,
    strict: true,
    types: [],
    lib: ["es2023", "esnext.disposable"],
    rootDir: "src",
    outDir: "dist",
    ...(style.alias && { paths: { [`${style.alias}*`]: ["./src/*"] } }),
  };
  const root = modules.at(-1).name;
  const singletons = modules
    .flatMap(({ providers }) => providers)
    .filter(({ form, scope }) => form === "class" && !scope);
  return {
    style,
    entry: `src/${homes.get(root)[0].path}.ts`,
    singletons: singletons.map(({ name }) => capital(name)),
    files: {
      "package.json": JSON.stringify({ type: style.isEsm ? "module" : "commonjs" }),
      "tsconfig.json": JSON.stringify({ compilerOptions, include: ["src"] }),
      ...Object.fromEntries([...files].map(([path, file]) => [`src/${path}.ts`, String(file)])),
    },
  };
};
