import type { LoadHook, ResolveHook } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { isTypeScript } from "../syntax/origins.js";
import { compile } from "./compile.js";
import { formatOf, ownFile } from "./resolve.js";

/** Marks the address of a CommonJS file that another asks for with `import()`. */
const REQUIRED = "?tenon-required";

let mainUrl: string | undefined;

function fileAt(url: string | undefined): string | undefined {
  return url?.startsWith("file:") ? fileURLToPath(url) : undefined;
}

function isCommonJs(file: string): boolean {
  return isTypeScript(file) && formatOf(file) === "commonjs";
}

/**
 * A module for `import()` that gives a file's exports, as under tsc. Node itself would miss those of `export *`,
 * and take them all for the default one. A module that exports `then` decides what `import()` gives.
 */
function requiring(file: string): string {
  return `import { createRequire } from "node:module";
    export function then(resolve) {
      const found = createRequire(import.meta.url)(${JSON.stringify(file)});
      resolve(found?.__esModule ? found : { ...found, default: found });
    }`;
}

/** Node's hook for where an `import` leads. */
export const resolve: ResolveHook = (specifier, context, next) => {
  if (!context.parentURL) mainUrl = specifier;
  const importer = fileAt(context.parentURL);
  const [, request = specifier, suffix = ""] = /^(.+?)([?#].*)$/.exec(specifier) ?? [];
  const by = context.conditions.includes("require") ? "require" : "import";
  const file = importer && ownFile(request, importer, by);
  if (!file) return next(specifier, context);
  // Node also comes here for require() in a file that was imported, but then with a whole address.
  const isRequired = by === "import" && !request.startsWith("file:") && [importer, file].every(isCommonJs);
  const url = pathToFileURL(file).href + (suffix || (isRequired ? REQUIRED : ""));
  // Projects written for a bundler import JSON without saying so.
  const isJson = by === "import" && file.endsWith(".json");
  return { url, shortCircuit: true, ...(isJson && { importAttributes: { type: "json" } }) };
};

/** Node's hook for the source of what is imported. */
export const load: LoadHook = async (url, context, next) => {
  const file = fileAt(url);
  if (!file || !isTypeScript(file)) return next(url, context);
  if (url.endsWith(REQUIRED)) return { format: "module", source: requiring(file), shortCircuit: true };
  const format = formatOf(file);
  // Without a source, Node hands the file to require(). An importer needs the source, to find the exports in it.
  if (format === "commonjs" && url === mainUrl) return { format, shortCircuit: true };
  return { format, source: await compile(file, format), shortCircuit: true };
};
