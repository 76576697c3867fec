import Module, { createRequire, isBuiltin } from "node:module";
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { TYPESCRIPT_EXTENSIONS } from "../project.js";
import type { Sources } from "./sources.js";

/** What stands for `import.meta` in a file that is loaded with `require`. */
export const IMPORT_META = "__importMeta";

// Node 20 has no public hooks for require(), and later ones were long in reaching require.resolve().
// These two members are what every loader uses instead.
interface CompilingModule {
  _compile(code: string, file: string): void;
  importMeta?: object;
}
interface Resolver {
  _resolveFilename: (
    request: string,
    parent?: Partial<NodeJS.Module>,
    isMain?: boolean,
    options?: { paths?: string[] },
  ) => string;
}

function importMetaOf(filename: string): object {
  const url = pathToFileURL(filename).href;
  const resolve = (specifier: string): string => {
    if (isBuiltin(specifier)) return specifier.replace(/^(?:node:)?/, "node:");
    const isAddress = /^\.{0,2}\//.test(specifier) || URL.canParse(specifier);
    return (isAddress ? new URL(specifier, url) : pathToFileURL(createRequire(url).resolve(specifier))).href;
  };
  return { url, filename, dirname: dirname(filename), resolve };
}

function run(module: CompilingModule, code: string, file: string): void {
  if (!code.includes(IMPORT_META)) return module._compile(code, file);
  module.importMeta = importMetaOf(file);
  // In a function of its own, the code may also declare `__dirname`, as ES modules often do.
  const body = code.replace(/^#!/, "//");
  module._compile(`(function (${IMPORT_META}) {${body}\n}).call(this, module.importMeta);`, file);
}

/** A TypeScript file that is required is compiled to CommonJS, whatever its package says. */
export function hookRequire(sources: Sources): void {
  const { extensions } = createRequire(import.meta.url);
  for (const extension of TYPESCRIPT_EXTENSIONS) {
    extensions[extension] = (module, file) =>
      run(module as unknown as CompilingModule, sources.compile(file, "commonjs"), file);
  }
  const resolver = Module as unknown as Resolver;
  const resolveAsNode = resolver._resolveFilename.bind(Module);
  resolver._resolveFilename = (request, parent, isMain, options) => {
    const importer = options?.paths ? undefined : parent?.filename;
    const own = importer ? sources.resolve(request, importer, "commonjs") : undefined;
    return own ?? resolveAsNode(request, parent, isMain, options);
  };
}
