import type { Container, Problem } from "@tenon/core";
import type { RoutesOptions } from "@tenon/http";
import { asSent, checkRoutes, exchangeOf, type RouteOutline } from "@tenon/http/adapter";
import { type ErrorRequestHandler, type Request, type RequestHandler, Router } from "express";
import { toHttpError } from "../scope/failure.js";
import { Lookalikes } from "./lookalikes.js";
import { findContainer, onMount } from "./mounting.js";
import { type App, appsFrom, matcherOf, type Matching, matchingFor } from "./routers.js";

/** A route in the one shape that controllers and route files both come down to. */
export interface Endpoint extends RouteOutline {
  readonly endsInSlash?: boolean;
  readonly handlers: readonly (RequestHandler | ErrorRequestHandler)[];
  /** Those of its steps that may refuse a request, for other spellings of its path. */
  readonly checks: readonly RequestHandler[];
  /** Whether its handler has `next`, and so may be meant to run before the checks of later routes. */
  readonly mayPassOn?: boolean;
}

function unreadable({ path }: Endpoint): string | undefined {
  try {
    // A regular expression is compiled, and may be refused, at its first use.
    matcherOf(asSent(path), { caseSensitive: false, strict: false })("/");
    return undefined;
  } catch (error) {
    return `Express cannot read the path ${path}: ${(error as Error).message}`;
  }
}

function createRouter(endpoints: readonly Endpoint[], matching: Matching, lookalikes?: Lookalikes): Router {
  const router = Router({ ...matching, mergeParams: true });
  for (const endpoint of endpoints) {
    const { method, path, endsInSlash, handlers } = endpoint;
    const pattern = asSent(matching.strict && endsInSlash ? `${path}/` : path);
    const checks = lookalikes ? [lookalikes.checksBefore(endpoint)] : [];
    router.route(pattern)[method.toLowerCase() as "all"](...checks, ...handlers);
  }
  return lookalikes ? router.use(lookalikes.checksBefore()) : router;
}

/**
 * Whether Express dropped a slash when it took the mount path off. Express 4 turns /api//users into /users, and both
 * versions take /api/ and /api// for /. A guard on the whole path would tell them apart.
 */
function lostSlash({ baseUrl, originalUrl, url }: Request, { strict }: Matching): boolean {
  if (baseUrl === "") return false;
  const path = originalUrl.replace(/^\w+:\/\/[^/]*|[?#].*/g, "");
  if (path === `${baseUrl}//` || (strict && path === `${baseUrl}/`)) return true;
  return path.startsWith(`${baseUrl}//`) && !url.startsWith("//");
}

/** Routes requests as the application does, so that they reach no route by a path that its own guards would miss. */
function routeAs(matching: Matching, endpoints: readonly Endpoint[], lookalikes: Lookalikes): RequestHandler {
  const isLoose = !matching.caseSensitive && !matching.strict;
  const usual = createRouter(endpoints, matching);
  let wary: Router | undefined;
  return (req, res, next) => {
    if (lostSlash(req, matching))
      return lookalikes.find(req, false)
        ? lookalikes.checksBefore()(req, res, (value?: unknown) =>
            next(value === "router" ? undefined : value),
          )
        : next();
    (lookalikes.find(req, isLoose) ? (wary ??= createRouter(endpoints, matching, lookalikes)) : usual)(
      req,
      res,
      next,
    );
  };
}

/**
 * Middleware that serves the endpoints, but never from a container that they have not been checked against.
 * The check comes as early as the container is known: now, at `app.use()`, or at the first request.
 */
export function serveEndpoints(
  endpoints: readonly Endpoint[],
  known: readonly Problem[],
  container: Container | undefined,
  { mounted, ...options }: RoutesOptions & { mounted?: (mountPaths: unknown[]) => void } = {},
): RequestHandler {
  const check = checkRoutes(endpoints, known, container, unreadable, options);
  const lookalikes = new Lookalikes(endpoints);
  const routers = new WeakMap<object, RequestHandler>();

  const middleware: RequestHandler = (req, res, next) => {
    const exchange = exchangeOf(req);
    let router = routers.get(req.app);
    try {
      if (exchange) check(exchange.settings.container);
      if (!router)
        routers.set(
          req.app,
          (router = routeAs(matchingFor(middleware, req.app as App), endpoints, lookalikes)),
        );
    } catch (error) {
      return next(toHttpError(error, req));
    }
    router(req, res, next);
  };
  return onMount(middleware, (app, path) => {
    findContainer(app, path, check);
    mounted?.([path, ...appsFrom(app).map((each) => each.mountpath)]);
  });
}
