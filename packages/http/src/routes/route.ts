import type { AbstractClass, Class, Container, Dependency } from "@tenon/core";
import type { Namespace, Site } from "@tenon/core/extension";
import type { HttpMethod, Parameter, RouteInput, RouteResponse } from "../decorators/declarations.js";
import type { RouteNote } from "../decorators/route-note.js";
import type { Convert } from "../openapi/conversion.js";

/** Something that a route takes from the request's scope. */
export interface RouteDependency {
  readonly role: "controller" | "middleware" | "guard" | "parameter";
  /** The class or dependency as it was written. */
  readonly token: Dependency;
  /** The same as the route asks for it, which in a module is from that module. A container can `validate` it. */
  readonly dependency: Dependency;
}

/** One route of a controller, as its decorators describe it. */
export interface RouteInfo {
  readonly method: HttpMethod;
  /** The controller's prefix and the route's own path, such as "/orders/:id". */
  readonly path: string;
  readonly controller: Class;
  /** The name of the controller's method. */
  readonly handler: string | symbol;
  /** The module that lists the controller. */
  readonly namespace?: Namespace;
  /** The parts of the request that the method takes, with their schemas, in the order of its parameters. */
  readonly inputs: readonly RouteInput[];
  /** The status on success, if `@HttpCode` or `@Returns` gives one. */
  readonly status?: number;
  readonly responses: readonly RouteResponse[];
  /** In the order in which they run. */
  readonly guards: readonly AbstractClass[];
  /** The functions and classes of `@Use`, in the order in which they run. */
  readonly middleware: readonly object[];
  /** Those of `@UseAfterGuards`. */
  readonly middlewareAfterGuards: readonly object[];
  /** The controller, its middleware classes and guards, and the method's `@Injected` parameters. */
  readonly dependencies: readonly RouteDependency[];
  /** The value of every note, by the decorator that `routeNote` made. */
  readonly notes: ReadonlyMap<RouteNote<never>, unknown>;
  note<T>(note: RouteNote<T>): T | undefined;
}

/** The method of a service that a route calls. */
export interface Target {
  readonly dependency: Dependency;
  /** The service's name in errors. */
  readonly name: string;
  readonly method: string | symbol;
}

/** Middleware: a function as it is, and a class as its `use` method. */
export type Step = Target | ((...args: unknown[]) => unknown);

/** What the checks need to know of a route, whether it comes from a controller or from elsewhere. */
export interface RouteOutline {
  readonly method: string;
  readonly path: string;
  /** Where it was declared, for errors. */
  readonly origin: string;
  /** The same, for tools that point at source. */
  readonly site?: Site;
  /** The method that answers. */
  readonly target: Target;
  /** The methods of its guards. */
  readonly guardTargets?: readonly Target[];
  /** Its middleware. */
  readonly steps?: readonly Step[];
  readonly stepsAfterGuards?: readonly Step[];
  /** The dependencies of its `@Injected` parameters. */
  readonly injected?: readonly Dependency[];
  /** The route with its dependencies as the modules of a container see them. */
  boundTo?(container: Container): RouteOutline;
}

/** A controller's route, with all that it takes to serve it. */
export interface Route extends RouteInfo, Required<Omit<RouteOutline, "method" | "boundTo">> {
  readonly parameters: readonly (Parameter | undefined)[];
  /** The option that gives the JSON Schema of a schema which cannot convert itself. */
  readonly convert: Convert | undefined;
  /** Whether the method has `@Res()`. */
  readonly takesResponse: boolean;
  /** Whether it has `@Res()` without `passthrough`, so that nothing is sent for it if it returns nothing. */
  readonly answersItself: boolean;
  /** Whether its path was written with a slash at the end, which `path` leaves out. */
  readonly endsInSlash: boolean;
  /** The route with its dependencies as the modules of a container see them. Resolve them from that. */
  boundTo(container: Container): Route;
}
