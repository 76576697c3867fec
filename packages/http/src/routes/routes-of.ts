import type { AbstractClass, Class, Container, Problem } from "@tenon/core";
import { displayName } from "@tenon/core/extension";
import type { Guard } from "../decorators/guards.js";
import type { Convert } from "../openapi/conversion.js";
import { checkOptions, containerOf, invalidArgument } from "../options.js";
import { type Listed, routesOfController } from "./controller-routes.js";
import { refuse } from "./problems.js";
import type { Route, RouteInfo } from "./route.js";
import { refuseUnservable } from "./unservable.js";

/** What is needed of an application from `@tenon/modules`. */
interface Application {
  readonly container: Container;
  readonly controllers: readonly Listed[];
}

/** An application from `@tenon/modules`, or a list of controllers. */
export type ControllerSource = Application | readonly Class[];

/** The options of `routesOf`, which `controllers` takes too. */
export interface RoutesOptions {
  /** Guards for every route, which run before a route's own. With modules, the root module must see them. */
  guards?: readonly AbstractClass<Guard>[];
  /** A part of the application: the controllers that these modules list, and these controllers. */
  only?: readonly AbstractClass[];
  /** Modules, or their names, whose NestJS middleware and enhancers need not run. See `@tenon/nest`. */
  ignoreNest?: readonly (AbstractClass | string)[];
  /** For a schema that cannot convert itself: gives its JSON Schema, or a Standard JSON Schema in its place. */
  convert?: Convert;
}

/** The types of `RoutesOptions`, for `checkOptions`. */
export const ROUTES_OPTIONS = { guards: "object", only: "object", ignoreNest: "object", convert: "function" };

function listControllers(source: ControllerSource, caller: string): readonly Listed[] {
  if (Array.isArray(source)) return source.map((controller: Class) => ({ controller }));
  const listed = (source as Application | undefined)?.controllers;
  if (Array.isArray(listed)) return listed as Listed[];
  throw invalidArgument(
    `${caller}() was given ${displayName(source)}. Give an array of classes, or the awaited result of createApplication().`,
  );
}

/** Refuses an option that is no array, or has an item whose `typeof` is not among the `types`. */
function checkList(option: string, value: unknown, types: string[], wanted: string, caller: string): void {
  const list: unknown[] | undefined = Array.isArray(value) ? value : undefined;
  const wrong = list?.findIndex((each) => !types.includes(typeof each));
  if (wrong === -1) return;
  const given = list ? `has ${displayName(list[wrong!])} at index ${wrong}` : `is ${displayName(value)}`;
  throw invalidArgument(`The option "${option}" of ${caller}() ${given}. Give an array of ${wanted}.`);
}

function selectControllers(all: readonly Listed[], only: readonly AbstractClass[], caller: string): Listed[] {
  checkList("only", only, ["function"], "the classes of modules and controllers", caller);
  // A module of @tenon/modules has its class as `type`.
  const classesOf = ({ controller, namespace }: Listed): unknown[] => [
    controller,
    (namespace as { type?: unknown })?.type,
  ];
  const known = new Set(all.flatMap(classesOf));
  const lacking = only.find((each) => !known.has(each));
  if (lacking) {
    throw invalidArgument(
      `The option "only" of ${caller}() has ${displayName(lacking)}, which is neither one of the controllers nor a ` +
        "module that lists one. Name each such module itself: its imports are not included.",
    );
  }
  const wanted = new Set<unknown>(only);
  return all.filter((listed) => classesOf(listed).some((each) => wanted.has(each)));
}

/**
 * The routes of some controllers, the mistakes in their decorators, and their container if that is known. Given
 * `ownOptions`, the `typeof` of each option that the caller adds, it also refuses unknown and mistyped options.
 */
export function readControllers(
  source: ControllerSource,
  options: RoutesOptions & { container?: object },
  caller: string,
  ownOptions?: Readonly<Record<string, string>>,
): { routes: Route[]; problems: Problem[]; container: Container | undefined } {
  if (ownOptions) checkOptions(options, { ...ROUTES_OPTIONS, ...ownOptions }, caller);
  const { guards = [], only, ignoreNest = [], convert, container: given } = options;
  const all = listControllers(source, caller);
  const listed = only === undefined ? all : selectControllers(all, only, caller);
  checkList("guards", guards, ["function"], "classes that have a canActivate() method", caller);
  checkList("ignoreNest", ignoreNest, ["function", "string"], "the classes or names of modules", caller);
  const owner = given ?? (Array.isArray(source) ? undefined : source);
  const container = owner && containerOf(owner, caller);
  if (container) refuseUnservable(container, ignoreNest);
  const problems: Problem[] = [];
  const routes = listed.flatMap((each) => routesOfController(each, { guards, convert }, problems));
  return {
    routes: container ? routes.map((route) => route.boundTo(container)) : routes,
    problems,
    container,
  };
}

/**
 * Every route of an application's controllers, or of the given classes, in the order in which they are tried.
 * It builds nothing. Mistakes in the decorators throw, all together.
 *
 * @example
 * const open = routesOf(application).filter((route) => route.guards.length === 0);
 */
export function routesOf(source: ControllerSource, options: RoutesOptions = {}): RouteInfo[] {
  const { routes, problems } = readControllers(source, options, "routesOf", {});
  refuse(problems);
  return routes;
}
