import type { EventEmitter } from "node:events";
import { Router } from "express";

// All that this package reads of Express's routers beyond their documented methods. It is the same on 4 and 5.

interface Layer {
  readonly name: string;
  readonly handle: unknown;
  /** Those of the last match, in the versions whose `match` gives a boolean. */
  readonly params?: object;
  match(path: string): boolean | { params: object };
}

/** How a router compares paths. */
export interface Matching {
  readonly caseSensitive: boolean;
  readonly strict: boolean;
}

interface RouterParts extends Partial<Matching> {
  readonly stack: Layer[];
}

/** An Express application. A path may also be a regular expression or an array. */
export interface App extends EventEmitter {
  readonly parent?: App;
  readonly mountpath: unknown;
}

export function routerOf(app: App): RouterParts {
  const parts = app as unknown as { _router?: RouterParts; router: RouterParts };
  // On Express 4, reading `router` throws.
  return parts._router ?? parts.router;
}

/** The application, and each that it is mounted on. */
export function appsFrom(app: App | undefined): App[] {
  return app ? [app, ...appsFrom(app.parent)] : [];
}

/** The routers below this one through which a request reaches the middleware. */
function routersLeadingTo(middleware: unknown, router: RouterParts, seen = new Set([router])): RouterParts[] {
  return router.stack.flatMap(({ handle }) => {
    if (handle === middleware) return [router];
    const inner = handle as RouterParts;
    if (!Array.isArray(inner.stack) || seen.has(inner)) return [];
    const below = routersLeadingTo(middleware, inner, new Set([...seen, inner]));
    return below.length > 0 ? [router, ...below] : [];
  });
}

/** The strictest settings of any router before the middleware, since a guard may be on any of them. */
export function matchingFor(middleware: unknown, app: App): Matching {
  const routers = [...appsFrom(app).map(routerOf), ...routersLeadingTo(middleware, routerOf(app))];
  return {
    caseSensitive: routers.some((router) => router.caseSensitive),
    strict: routers.some((router) => router.strict),
  };
}

/** Gives the parameters of a path that Express would match with the pattern, and `undefined` for any other. */
export function matcherOf(pattern: string, matching: Matching): (path: string) => object | undefined {
  const router = Router(matching);
  router.route(pattern);
  const layer = router.stack[0] as unknown as Layer;
  return (path) => {
    const match = layer.match(path);
    return match ? { ...(match === true ? layer.params : match.params) } : undefined;
  };
}
