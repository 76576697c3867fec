// How a published package's manifest points at its build. Each key of `exports` is an entry point, whose
// source is src/<key>.ts; the rest follows from that. `npm run manifests:update` writes it, and packing
// checks it.
import { readdirSync } from "node:fs";
import { join } from "node:path";

/** Such as `{ subpath: "./node", name: "node", specifier: "@tenon/core/node" }`. */
export function entryPointsOf({ name, exports = {} }) {
  return Object.keys(exports)
    .filter((subpath) => subpath !== "./package.json")
    .map((subpath) => ({ subpath, name: subpath.slice(2) || "index", specifier: name + subpath.slice(1) }));
}

/** A package has a build for browsers when it has a file x.browser.ts, which stands in for x.ts there. */
export function hasBrowserBuild(folder) {
  return readdirSync(join(folder, "src"), { recursive: true }).some((file) => file.endsWith(".browser.ts"));
}

/** esbuild drops "module" when it is given conditions, as it is for edge runtimes, so theirs are listed too. */
function forBundlers(file) {
  return { module: file, workerd: file, worker: file };
}

/**
 * Node and Jest load CommonJS for both `import` and `require`, and bundlers take ES modules for both, so a
 * program never holds two copies. Hence no condition here tells `import` from `require`. "browser" counts only
 * together with "module", because Jest's jsdom sets it too.
 */
function libraryConditions(name, forBrowsers) {
  return {
    types: `./dist/cjs/${name}.d.ts`,
    ...(forBrowsers && { browser: { module: `./dist/browser/${name}.mjs` } }),
    ...forBundlers(`./dist/esm/${name}.mjs`),
    default: `./dist/cjs/${name}.js`,
  };
}

/**
 * Nuxt finds a package as a bundler does, copies the files that it imports, and leaves the loading to Node, which
 * asks for the CommonJS build. So each ES entry point imports "#commonjs/<name>". To a bundler that is an empty
 * file. Whatever traces imports by Node's rules is led to the CommonJS files, and copies them too.
 */
const LIBRARY_IMPORTS = {
  "#commonjs/*": { ...forBundlers("./dist/esm/empty.mjs"), default: "./dist/cjs/*.js" },
};

/** A tool of `"type": "module"` is never bundled into an application, so it needs no other build. */
function toolConditions(name) {
  return { types: `./dist/${name}.d.ts`, default: `./dist/${name}.js` };
}

/** The fields that the manifest must have. `main`, `types` and `typesVersions` serve tools that ignore `exports`. */
export function entryFields(folder, manifest) {
  const entryPoints = entryPointsOf(manifest);
  if (entryPoints.length === 0) return {};
  const forBrowsers = hasBrowserBuild(folder);
  const conditionsOf = (name) =>
    manifest.type === "module" ? toolConditions(name) : libraryConditions(name, forBrowsers);
  const main = entryPoints.some(({ subpath }) => subpath === ".") ? conditionsOf("index") : undefined;
  const subpathTypes = entryPoints
    .filter(({ subpath }) => subpath !== ".")
    .map(({ name }) => [name, [conditionsOf(name).types]]);
  return {
    main: main?.default,
    types: main?.types,
    typesVersions: subpathTypes.length > 0 ? { "*": Object.fromEntries(subpathTypes) } : undefined,
    exports: {
      ...Object.fromEntries(entryPoints.map(({ subpath, name }) => [subpath, conditionsOf(name)])),
      "./package.json": "./package.json",
    },
    imports: manifest.type === "module" ? undefined : LIBRARY_IMPORTS,
  };
}

/** The fields in which the manifest departs from `entryFields`. The order of conditions matters too. */
export function wrongFields(folder, manifest) {
  return Object.entries(entryFields(folder, manifest))
    .filter(([field, value]) => JSON.stringify(manifest[field]) !== JSON.stringify(value))
    .map(([field]) => field);
}
