import type { AbstractClass } from "@tenon/core";
import { checkFunctions, type OnClass, onClassOrMethod, type OnMethod } from "./placement.js";
import type { RouteNote } from "./route-note.js";

/** What a guard is told of a request. It is the same on every server. */
export interface RouteContext {
  /** The route's method, in capitals. A HEAD request to a `@Get` route has "GET", and `@All` has the request's. */
  readonly method: string;
  /** The route's pattern, such as "/orders/:id". */
  readonly path: string;
  /** The path's parameters, decoded but not yet validated. */
  readonly params: Readonly<Record<string, string | undefined>>;
  /** A header of the request, named in any letter case. */
  header(name: string): string | undefined;
  /** The value of a note on the route's method or, failing that, on its class. */
  note<T>(note: RouteNote<T>): T | undefined;
}

/** Decides whether a request may use a route. Only `true` admits it. */
export interface Guard {
  canActivate(route: RouteContext): boolean | PromiseLike<boolean>;
}

/**
 * Guards a route, or every route of a class: the class's first, then in the order written. A guard is resolved
 * in the request's scope, as the controller's module sees it.
 */
export function UseGuards(...guards: AbstractClass<Guard>[]): OnClass & OnMethod {
  checkFunctions("UseGuards", guards, "classes that have a canActivate() method");
  return onClassOrMethod("UseGuards", (declaration) => declaration.guards.unshift(...guards));
}
