import { segmentsOf } from "../routes/portable-paths.js";
import type { Route } from "../routes/route.js";
import type { Exchange } from "../scope/exchange.js";
import type { RouteHandler } from "../serve/handler.js";
import { GuardedPaths } from "./guarded-paths.js";
import { runGuards } from "./guards.js";

/** A value that changes the number of segments when it is read as a path. */
const RESHAPES = /\/|^\.{0,2}$/;

const pathsByRoutes = new WeakMap<readonly Route[], GuardedPaths<Route>>();

function middlewareOf({ middleware, middlewareAfterGuards }: Route): readonly object[] {
  return [...middleware, ...middlewareAfterGuards];
}

/** Middleware counts, since it may be what protects a route. */
function isGuarded(route: Route): boolean {
  return route.guards.length > 0 || middlewareOf(route).length > 0;
}

function guardedPathsOf(routes: readonly Route[]): GuardedPaths<Route> {
  if (!pathsByRoutes.has(routes)) pathsByRoutes.set(routes, new GuardedPaths(routes, isGuarded));
  return pathsByRoutes.get(routes)!;
}

/**
 * Puts before a route's handler the guards of the other routes that were written for a request's path. All paths
 * must be portable.
 */
export function withLookalikes(route: Route, routes: readonly Route[], handler: RouteHandler): RouteHandler {
  const paths = guardedPathsOf(routes);
  const own = segmentsOf(route);
  const names = own.flatMap(({ parameter }) => parameter ?? []);
  const isContested = paths.overlaps(route, (guarded) => paths.outranks(guarded, route));
  if (paths.isEmpty || (!isContested && names.length === 0)) return handler;

  const guardedHandler = (exchange: Exchange, params: Record<string, string>): RouteHandler => {
    const { server } = exchange.settings;
    const segments = own.map(({ parameter, text }) => (parameter ? params[parameter]! : text));
    return paths
      .matching(server.method(exchange.request), segments)
      .filter((match) => paths.outranks(match.route, route))
      .reduceRight<RouteHandler>((proceed, match) => {
        // Only the server can run that middleware.
        if (middlewareOf(match.route).some((each) => !middlewareOf(route).includes(each)))
          throw server.createError(404, "Not Found");
        return () => runGuards(match.route, exchange, proceed, { ...params, ...match.params });
      }, handler);
  };
  return (exchange) => {
    const params = exchange.settings.server.input(exchange.request, "params") as Record<string, string>;
    let mayMatch = isContested;
    for (const name of names) mayMatch ||= RESHAPES.test(params[name]!);
    return (mayMatch ? guardedHandler(exchange, params) : handler)(exchange);
  };
}
