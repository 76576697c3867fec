import { realpathSync } from "node:fs";
import { inspect } from "node:util";
import { type Container, type Problem, TenonError } from "@tenon/core";
import { displayName, factsOf } from "@tenon/core/extension";
import type { OpenApiOptions, RouteInfo, RoutesOptions } from "@tenon/http";
import { CommandError } from "../command-error.js";
import type { Inspection, RouteRow, RoutesAnswer } from "../inspection.js";
import type { Exports } from "../load/choose-export.js";
import type { LoadRequest } from "../load/inspect-entry.js";
import { foldersAbove, manifestIn } from "../load/manifests.js";
import type { Mount } from "./controllers.js";
import { graphWithRoutes } from "./edges.js";
import { openApi, readControllers, routeProblems, routesOf, routeWarnings } from "./http.js";

interface Served {
  readonly container: Container;
  readonly mounts: readonly Mount[];
}

function asOptions<T>(options: unknown, name: string): Partial<T> {
  if (typeof options === "object" && options && !Array.isArray(options) && !(options instanceof Promise))
    return options;
  throw new CommandError(
    `The export ${name} is ${displayName(options)}. Export the object of options itself.`,
  );
}

/** The options that say which routes there are. `routesOf` checks the guards, with no routes that could have mistakes. */
function routesOptionsIn(options: unknown, name: string): RoutesOptions {
  const { guards, only, ignoreNest } = asOptions<RoutesOptions>(options ?? {}, name);
  try {
    routesOf([], { guards });
  } catch {
    throw new CommandError(
      `${name}.guards must be an array of classes. If one is undefined, two files probably import each other.`,
    );
  }
  return { guards, only, ignoreNest };
}

/** The options of each call of `controllers()`: the export `controllersOptions` is an array if there are several. */
function callsIn({ controllersOptions, openApiOptions }: Exports): RoutesOptions[] {
  const isList = Array.isArray(controllersOptions) && controllersOptions.length > 0;
  return (isList ? (controllersOptions as unknown[]) : [controllersOptions]).map((each) => {
    const options = routesOptionsIn(each, "controllersOptions");
    return {
      ...options,
      guards: options.guards ?? (isList ? [] : routesOptionsIn(openApiOptions, "openApiOptions").guards),
    };
  });
}

/** Whether a route's problem lies in a provider, and so was found there already, by whatever path. */
function isSameProblem(problem: Problem, known: Problem): boolean {
  if (problem.code !== known.code) return false;
  if (known.code === "CIRCULAR_DEPENDENCY") return known.path.includes(problem.path.at(-1)!);
  const [found, { what, token, provider }] = [factsOf(problem), factsOf(known)];
  // A problem of an older Tenon has only its words.
  if (!provider) return found.what.endsWith(what);
  return (
    found.token === token &&
    found.provider?.token === provider.token &&
    found.provider?.namespace === provider.namespace
  );
}

/** What `@Operation` says is for the OpenAPI document, and would swamp a table. */
function rowOf({ method, path, controller, handler, namespace, guards, notes }: RouteInfo): RouteRow {
  return {
    method,
    path,
    controller: displayName(controller),
    handler: displayName(handler),
    module: namespace?.name,
    guards: guards.map(displayName),
    notes: Array.from(notes)
      .filter(([{ name }]) => name !== "Operation")
      .map(([{ name }, value]) => ({
        name,
        value: inspect(value, { breakLength: Infinity, compact: true }),
      })),
  };
}

/** OpenAPI asks for a title and a version. Unless the entry gives them, they are those of its package. */
function openApiOptionsOf(name: string, exports: Exports, entry: string): OpenApiOptions {
  const manifest = foldersAbove(realpathSync(entry))
    .map(manifestIn)
    .find((each) => each?.name);
  const own = asOptions<OpenApiOptions>(exports.openApiOptions ?? {}, "openApiOptions");
  const [first] = callsIn(exports);
  return {
    title: manifest?.name ?? name,
    version: manifest?.version ?? "0.0.0",
    // A document describes one call: the first, unless it names its own part.
    ...(own.only ? own : { ...own, ...first }),
  };
}

function routesAnswer(
  name: string,
  { container, mounts }: Served,
  exports: Exports,
  request: LoadRequest,
): RoutesAnswer {
  const source = { container, controllers: mounts.flat() };
  try {
    return request.routes === "openapi"
      ? { document: openApi(source, openApiOptionsOf(name, exports, request.entry)) }
      : { rows: callsIn(exports).flatMap((options) => routesOf(source, options).map(rowOf)) };
  } catch (error) {
    if (error instanceof TenonError) return { refusal: error.message };
    throw error;
  }
}

/** Adds the problems of an application's routes, their edges, and what the request asks to be told of them. */
export function withRoutes(
  inspection: Inspection,
  served: Served,
  exports: Exports,
  request: LoadRequest,
): Inspection {
  const { container, mounts } = served;
  if (mounts.length === 0) return inspection;
  // With `only`, the export says itself which controllers are served together.
  const calls = callsIn(exports).flatMap((options) =>
    (options.only ? [mounts.flat()] : mounts).map((controllers) => ({
      source: { container, controllers },
      options,
    })),
  );
  const routesByCall = calls.map(({ source, options }) => {
    try {
      return readControllers(source, options, "controllers").routes;
    } catch (error) {
      throw error instanceof TenonError && error.code === "INVALID_ARGUMENT"
        ? new CommandError(error.message)
        : error;
    }
  });
  const problems = calls
    .flatMap(({ source, options }) => routeProblems(source, options))
    .filter((problem) => !inspection.problems.some((known) => isSameProblem(problem, known)));
  return {
    ...inspection,
    routes: request.routes && routesAnswer(inspection.name, served, exports, request),
    problems: [...inspection.problems, ...problems],
    warnings: [...inspection.warnings, ...routesByCall.flatMap(routeWarnings)],
    ...graphWithRoutes(container, routesByCall.flat()),
  };
}
