import { asSent, GuardedPaths } from "@tenon/http/adapter";
import type { NextFunction, Request, RequestHandler, Response } from "express";
import type { Endpoint } from "./endpoints.js";
import { matcherOf, type Matching } from "./routers.js";

// `GuardedPaths` says which guarded routes were written for a request's path, and this runs their checks. Such a
// route never serves the request, because a guard that the application has put on its path would have missed it.

/** What a path must have to pass its own route by, where letter case and a trailing slash make no difference. */
const UNUSUAL_PATH = /%|\/[/.]/;

const LOOSE: Matching = { caseSensitive: false, strict: false };

type Match = ReturnType<GuardedPaths<Endpoint>["matching"]>[number];

function decodeEscapes(text: string, change = (decoded: string) => decoded): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (escapes) =>
    change(Buffer.from(escapes.replaceAll("%", ""), "hex").toString()),
  );
}

/** A segment with as few escapes as Express needs to read it as one segment. */
function encode(segment: string): string {
  return asSent(segment.replace(/[%/]/g, encodeURIComponent));
}

/** Matches decoded segments with a pattern in Express's own syntax. */
function looseMatcherOf(path: string): (segments: readonly string[]) => object | undefined {
  // A backslash keeps what was escaped from being syntax.
  const plain = decodeEscapes(asSent(path), (decoded) =>
    encode(decoded.toLowerCase()).replace(/[^\w%]/g, "\\$&"),
  );
  const match = matcherOf(plain, LOOSE);
  return (segments) => match(`/${segments.map(encode).join("/")}`);
}

/** Runs handlers in turn. `next("route")` leaves out the rest, as it does in a route. */
function runInTurn(
  [first, ...rest]: readonly RequestHandler[],
  req: Request,
  res: Response,
  done: NextFunction,
): void {
  if (!first) return done();
  void first(req, res, (value?: unknown) => {
    if (value) done(value === "route" ? undefined : value);
    else runInTurn(rest, req, res, done);
  });
}

/** The checks that requests owe to routes which do not serve them. */
export class Lookalikes {
  readonly #paths: GuardedPaths<Endpoint>;
  /** Whether even a plainly spelled path may pass its own route by. */
  readonly #isAlwaysWary: boolean;
  /** For a request, the parameters of the mount path, and the routes whose checks it has yet to meet. */
  readonly #owed = new WeakMap<Request, { params: Request["params"]; matches: Match[] }>();

  constructor(endpoints: readonly Endpoint[]) {
    const paths = (this.#paths = new GuardedPaths(
      endpoints,
      ({ checks }) => checks.length > 0,
      looseMatcherOf,
    ));
    this.#isAlwaysWary = endpoints.some(
      (endpoint) =>
        (endpoint.checks.length > 0 && endpoint.path.includes("%")) ||
        paths.overlaps(
          endpoint,
          (guarded) => !paths.precedes(guarded, endpoint) && this.#applies(guarded, endpoint),
        ),
    );
  }

  /** Notes the guarded routes that were written for a request's path, and says whether any may be passed by. */
  find(req: Request, isRoutedLoosely: boolean): boolean {
    if (this.#paths.isEmpty) return false;
    const { path } = req;
    if (isRoutedLoosely && !this.#isAlwaysWary && !UNUSUAL_PATH.test(path)) return false;
    const segments = path
      .slice(1)
      .split("/")
      .map((segment) => decodeEscapes(segment));
    const matches = this.#paths.matching(req.method, segments);
    if (matches.length > 0) this.#owed.set(req, { params: req.params, matches });
    return matches.length > 0;
  }

  /** Middleware for a request that `find` has noted: before an endpoint or, without one, before all that follows. */
  checksBefore(endpoint?: Endpoint): RequestHandler {
    return (req, res, next) => {
      const owed = this.#owed.get(req)!;
      const due = owed.matches.filter(({ route }) => !endpoint || this.#applies(route, endpoint));
      owed.matches = owed.matches.filter((match) => match.route !== endpoint && !due.includes(match));
      const own = req.params;
      const steps = due.map(({ route, params }): RequestHandler => (_req, _res, done) => {
        req.params = { ...owed.params, ...params };
        runInTurn(route.checks, req, res, done);
      });
      runInTurn(steps, req, res, (value?: unknown) => {
        req.params = own;
        next(value);
      });
    };
  }

  #applies(guarded: Endpoint, server: Endpoint): boolean {
    return server.mayPassOn ? this.#paths.precedes(guarded, server) : this.#paths.outranks(guarded, server);
  }
}
