import { type AbstractClass, type Class, type Container, type Problem, TenonError } from "@tenon/core";
import { displayName } from "@tenon/core/extension";
import type { Guard } from "../decorators/guards.js";
import { checkOptions, containerOf, invalidArgument } from "../options.js";
import { type Listed, routesOfController } from "./controller-routes.js";
import { refuse } from "./problems.js";
import type { Route, RouteInfo } from "./route.js";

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
}

/** Registered, with the reason, by whatever knows that serving an application would drop its protections. */
const UNSERVABLE = Symbol.for("tenon.unservable");

export function refuseUnservable(container: Container): void {
  if (container.has(UNSERVABLE)) throw new TenonError("INVALID_ROUTE", container.resolve<string>(UNSERVABLE));
}

function listControllers(source: ControllerSource, caller: string): readonly Listed[] {
  if (Array.isArray(source)) return source.map((controller: Class) => ({ controller }));
  const listed = (source as Application | undefined)?.controllers;
  if (Array.isArray(listed)) return listed as Listed[];
  throw invalidArgument(
    `${caller}() was given ${displayName(source)}. Give an array of classes, or the awaited result of createApplication().`,
  );
}

function checkGuards(guards: unknown, caller: string): void {
  const list: unknown[] | undefined = Array.isArray(guards) ? guards : undefined;
  const wrong = list?.findIndex((each) => typeof each !== "function");
  if (wrong === -1) return;
  const given = list ? `has ${displayName(list[wrong!])} at index ${wrong}` : `is ${displayName(guards)}`;
  throw invalidArgument(
    `The option "guards" of ${caller}() ${given}. Give an array of classes that have a canActivate() method.`,
  );
}

/** The routes of some controllers, the mistakes in their decorators, and their container if that is known. */
export function readControllers(
  source: ControllerSource,
  { guards = [], container: given }: RoutesOptions & { container?: object },
  caller: string,
): { routes: Route[]; problems: Problem[]; container: Container | undefined } {
  const listed = listControllers(source, caller);
  checkGuards(guards, caller);
  const owner = given ?? (Array.isArray(source) ? undefined : source);
  const container = owner && containerOf(owner, caller);
  if (container) refuseUnservable(container);
  const problems: Problem[] = [];
  return {
    routes: listed.flatMap((each) => routesOfController(each, guards, problems)),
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
  checkOptions(options, { guards: "object" }, "routesOf");
  const { routes, problems } = readControllers(source, options, "routesOf");
  refuse(problems);
  return routes;
}
