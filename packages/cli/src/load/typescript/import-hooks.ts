// Node's hooks for `import`. They run in a thread of their own.
import type { InitializeHook, LoadHook, ResolveHook } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { type Format, formatOf, isTypeScript } from "../source-kind.js";
import { Project, type ProjectSettings } from "./project.js";

let projects: Record<Format, Project>;

function typeScriptAt(url: string | undefined): string | undefined {
  const file = url?.startsWith("file:") ? fileURLToPath(url) : undefined;
  return file && isTypeScript(file) ? file : undefined;
}

export const initialize: InitializeHook<ProjectSettings> = (settings) => {
  projects = { module: new Project(settings, "module"), commonjs: new Project(settings, "commonjs") };
};

export const resolve: ResolveHook = (specifier, context, next) => {
  const importer = typeScriptAt(context.parentURL);
  const file = importer && projects.module.resolve(specifier, importer);
  if (!file) return next(specifier, context);
  const url = pathToFileURL(file).href;
  // Projects written for a bundler import JSON without saying so.
  if (file.endsWith(".json")) return { url, importAttributes: { type: "json" }, shortCircuit: true };
  return next(url, context);
};

export const load: LoadHook = (url, context, next) => {
  const file = typeScriptAt(url);
  if (!file) return next(url, context);
  const format = formatOf(file);
  return { format, source: projects[format].compile(file), shortCircuit: true };
};
