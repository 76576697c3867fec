import Module, {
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

/**
 * The first versions of each line in which `registerHooks` works. Before them, it makes Node load every imported
 * CommonJS package with its imitation of `require`, and fails beside a loader that uses `register`.
 */
const SOUND_SINCE: Partial<Record<number, readonly [minor: number, patch: number]>> = {
  22: [22, 3],
  24: [11, 1],
  25: [1, 0],
};

function hasSoundHooks(): boolean {
  const [major = 0, minor = 0, patch = 0] = process.versions.node.split(".").map((part) => parseInt(part));
  const since = SOUND_SINCE[major];
  return since ? (minor - since[0] || patch - since[1]) >= 0 : major > 25;
}

function fileAt(url: string | undefined): string | undefined {
  return url?.startsWith("file:") ? fileURLToPath(url) : undefined;
}

/** `registerHooks` also shows each `require` to the hooks. Those have hooks of their own. */
function isRequire({ conditions }: { conditions?: readonly string[] }): boolean {
  return conditions?.includes("require") ?? false;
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

/** Installs the hooks in this thread if Node can. Otherwise Node loads them in its own, from the module at `url`. */
export function hookImport(hooks: ImportHooks, url: string, data?: unknown): void {
  if (hasSoundHooks())
    (Module as unknown as { registerHooks(hooks: ImportHooks): void }).registerHooks(hooks);
  else Module.register(url, { data });
}
