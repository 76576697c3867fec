import type { LoadHook, ResolveHook } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { isTypeScript } from "../syntax/origins.js";
import { compile } from "./compile.js";
import { formatOf, ownFile } from "./resolve.js";

let mainUrl: string | undefined;

function fileAt(url: string | undefined): string | undefined {
  return url?.startsWith("file:") ? fileURLToPath(url) : undefined;
}

/** Node's hook for where an `import` leads. */
export const resolve: ResolveHook = (specifier, context, next) => {
  if (!context.parentURL) mainUrl = specifier;
  const importer = fileAt(context.parentURL);
  const [, request = specifier, suffix = ""] = /^(.+?)([?#].*)$/.exec(specifier) ?? [];
  const by = context.conditions.includes("require") ? "require" : "import";
  const file = importer && ownFile(request, importer, by);
  if (!file) return next(specifier, context);
  const url = pathToFileURL(file).href + suffix;
  // Projects written for a bundler import JSON without saying so.
  const isJson = by === "import" && file.endsWith(".json");
  return { url, shortCircuit: true, ...(isJson && { importAttributes: { type: "json" } }) };
};

/** Node's hook for the source of what is imported. */
export const load: LoadHook = async (url, context, next) => {
  const file = fileAt(url);
  if (!file || !isTypeScript(file)) return next(url, context);
  const format = formatOf(file);
  // Without a source, Node hands the file to require(). An importer needs the source, to find the exports in it.
  if (format === "commonjs" && url === mainUrl) return { format, shortCircuit: true };
  return { format, source: await compile(file, format), shortCircuit: true };
};
