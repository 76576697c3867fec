import { decodedSpellings, shareMethod, takesMethod } from "../routes/paths.js";
import { overlap, type Segment, segmentsOf } from "../routes/portable-paths.js";
import type { Route } from "../routes/route.js";
import type { Exchange } from "../scope/exchange.js";
import { runGuards } from "./guards.js";
import type { RouteHandler } from "./handler.js";

// A router may send /files/SECRET or /files/me%40x past a guarded /files/secret or /files/me@x, to a later
// /files/:name. Such a request is a lookalike of the guarded route, and must pass its guards too.

interface Rival {
  readonly route: Route;
  readonly segments: readonly Segment[];
}

/** A value that changes the number of segments when it is read as a path. */
const RESHAPES = /\/|^\.{0,2}$/;

function paramsIfMatches(segments: readonly Segment[], spelling: readonly string[]): object | undefined {
  const agrees = ({ parameter, text }: Segment, index: number): boolean =>
    parameter !== undefined || text === spelling[index]!.toLowerCase();
  if (segments.length !== spelling.length || !segments.every(agrees)) return undefined;
  return Object.fromEntries(
    segments.flatMap(({ parameter }, index) => (parameter ? [[parameter, spelling[index]]] : [])),
  );
}

/** Puts the guards of earlier routes before a route's handler, for their lookalikes. All paths must be portable. */
export function withLookalikes(route: Route, routes: readonly Route[], handler: RouteHandler): RouteHandler {
  const own = segmentsOf(route);
  const names = own.flatMap(({ parameter }) => parameter ?? []);
  if (names.length === 0) return handler;
  const hasOtherMiddleware = ({ middleware }: Route): boolean =>
    middleware.some((each) => !route.middleware.includes(each));
  const rivals = routes
    .slice(0, routes.indexOf(route))
    .filter(
      (earlier) => shareMethod(earlier, route) && (earlier.guards.length > 0 || hasOtherMiddleware(earlier)),
    )
    .map((earlier): Rival => ({ route: earlier, segments: segmentsOf(earlier) }));
  if (rivals.length === 0) return handler;
  const overlapping = rivals.filter(({ segments }) => overlap(segments, own));

  return (exchange: Exchange) => {
    const { server } = exchange.settings;
    const params = server.input(exchange.request, "params") as Record<string, string>;
    const candidates = names.some((name) => RESHAPES.test(params[name]!)) ? rivals : overlapping;
    if (candidates.length === 0) return handler(exchange);

    const method = server.method(exchange.request);
    const spellings = decodedSpellings(
      own.map(({ parameter, text }) => (parameter ? params[parameter]! : text)),
    );
    const guarded = candidates.reduceRight<RouteHandler>((proceed, rival) => {
      if (!takesMethod(rival.route.method, method)) return proceed;
      const matched = spellings.map((spelling) => paramsIfMatches(rival.segments, spelling)).find(Boolean);
      if (!matched) return proceed;
      // Its middleware may be what protects it, and only the server can run that.
      if (hasOtherMiddleware(rival.route)) throw server.createError(404, "Not Found");
      return () => runGuards(rival.route, exchange, proceed, { ...params, ...matched });
    }, handler);
    return guarded(exchange);
  };
}
