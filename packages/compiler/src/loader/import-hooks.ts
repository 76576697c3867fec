import {
  type LoadFnOutput,
  type LoadHookContext,
  type ResolveFnOutput,
  type ResolveHookContext,
} from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { isTypeScript } from "../syntax/origins.js";
import { importedFacade, mainFacade, requiredFacade } from "./facades.js";
import { declaredFormat, type Format, formatOf } from "./format.js";
import type { Sources } from "./sources.js";

/** Node's hooks for `import`. They never look at what `next` gives, so they suit both ways of registering. */
export interface ImportHooks {
  readonly resolve: <Next>(
    specifier: string,
    context: ResolveHookContext,
    next: (specifier: string, context: ResolveHookContext) => Next,
  ) => ResolveFnOutput | Next;
  readonly load: <Next>(
    url: string,
    context: LoadHookContext,
    next: (url: string, context: LoadHookContext) => Next,
  ) => LoadFnOutput | Next;
}

/** Marks the address of a CommonJS file that another asks for with `import()`. */
const REQUIRED = "?tenon-required";

function fileAt(url: string | undefined): string | undefined {
  return url?.startsWith("file:") ? fileURLToPath(url) : undefined;
}

/** `registerHooks` also shows each `require` to the hooks. Those have hooks of their own. */
export function isRequire({ conditions }: { conditions?: Iterable<string> }): boolean {
  return [...(conditions ?? [])].includes("require");
}

export function importHooks(sources: Sources): ImportHooks {
  /** The TypeScript files that were loaded as ES modules, and the files that those without a declared format import. */
  const modules = new Set<string>();
  const goBySyntax = new Set<string>();
  let mainUrl: string | undefined;

  function sourceOf(file: string, url: string): string {
    if (url.endsWith(REQUIRED)) return requiredFacade(file);
    const format: Format = formatOf(file, goBySyntax.has(file));
    if (format === "commonjs") return url === mainUrl ? mainFacade(file) : importedFacade(file, sources);
    modules.add(file);
    return sources.compile(file, format);
  }

  return {
    resolve(specifier, context, next) {
      if (isRequire(context)) return next(specifier, context);
      if (!context.parentURL) mainUrl = specifier;
      const importer = fileAt(context.parentURL);
      const [, request = specifier, suffix = ""] = /^(.+?)([?#].*)$/.exec(specifier) ?? [];
      const file = importer && sources.resolve(request, importer, "module");
      if (!file) return next(specifier, context);
      if (modules.has(importer) && !declaredFormat(importer)) goBySyntax.add(file);
      // A whole address may come from another hook's wrapper, such as OpenTelemetry's, which imports statically.
      const isRequired =
        !request.startsWith("file:") &&
        !modules.has(importer) &&
        [importer, file].every(isTypeScript) &&
        formatOf(file) === "commonjs";
      const url = pathToFileURL(file).href + (suffix || (isRequired ? REQUIRED : ""));
      // Projects written for a bundler import JSON without saying so.
      return {
        url,
        shortCircuit: true,
        ...(file.endsWith(".json") && { format: "json", importAttributes: { type: "json" } }),
      };
    },

    load(url, context, next) {
      const file = fileAt(url);
      if (!file || !isTypeScript(file) || isRequire(context)) return next(url, context);
      return { format: "module", source: sourceOf(file, url), shortCircuit: true };
    },
  };
}
