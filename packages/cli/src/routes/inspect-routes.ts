import { realpathSync } from "node:fs";
import { inspect } from "node:util";
import { type Container, type Problem, TenonError } from "@tenon/core";
import { displayName } from "@tenon/core/extension";
import type { OpenApiOptions, RouteInfo, RoutesOptions } from "@tenon/http";
import { CommandError } from "../command-error.js";
import type { Inspection, RouteRow, RoutesAnswer } from "../inspection.js";
import type { Exports } from "../load/choose-export.js";
import type { LoadRequest } from "../load/inspect-entry.js";
import { foldersAbove, manifestIn } from "../load/manifests.js";
import type { Mount } from "./controllers.js";
import { graphWithRoutes } from "./edges.js";
import { openApi, readControllers, routeProblems, routesOf } from "./http.js";

interface Served {
  readonly container: Container;
  readonly mounts: readonly Mount[];
}

function optionsIn<T>(exports: Exports, name: string): Partial<T> {
  const options = exports[name] ?? {};
  if (typeof options === "object" && !Array.isArray(options) && !(options instanceof Promise)) return options;
  throw new CommandError(
    `The export ${name} is ${displayName(options)}. Export the object of options itself.`,
  );
}

/** The application-wide guards. `routesOf` checks them, with no routes that could have mistakes. */
function guardsIn(exports: Exports): RoutesOptions {
  for (const name of ["controllersOptions", "openApiOptions"]) {
    const { guards } = optionsIn<RoutesOptions>(exports, name);
    if (guards === undefined) continue;
    try {
      routesOf([], { guards });
    } catch {
      throw new CommandError(
        `${name}.guards must be an array of classes. If one is undefined, two files probably import each other.`,
      );
    }
    return { guards };
  }
  return {};
}

/** Whether a route's problem lies in a provider, and so was found there already, by whatever path. */
function isSameProblem(problem: Problem, known: Problem): boolean {
  if (problem.code !== known.code) return false;
  if (known.code === "CIRCULAR_DEPENDENCY") return known.path.includes(problem.path.at(-1)!);
  const headline = ({ message }: Problem): string => message.replace(/^\[\w+\] |\n[^]*/g, "");
  return headline(problem).endsWith(headline(known));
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
  return {
    title: manifest?.name ?? name,
    version: manifest?.version ?? "0.0.0",
    ...optionsIn<OpenApiOptions>(exports, "openApiOptions"),
    ...guardsIn(exports),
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
      : { rows: routesOf(source, guardsIn(exports)).map(rowOf) };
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
  const options = guardsIn(exports);
  const problems = mounts
    .flatMap((controllers) => routeProblems({ container, controllers }, options))
    .filter((problem) => !inspection.problems.some((known) => isSameProblem(problem, known)));
  const { routes } = readControllers({ container, controllers: mounts.flat() }, options, "tenon");
  return {
    ...inspection,
    routes: request.routes && routesAnswer(inspection.name, served, exports, request),
    problems: [...inspection.problems, ...problems],
    ...graphWithRoutes(container, routes),
  };
}
