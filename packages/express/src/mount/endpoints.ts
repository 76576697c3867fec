import { type Container, type Problem, TenonError } from "@tenon/core";
import { registrationOf } from "@tenon/core/extension";
import { type ErrorRequestHandler, type RequestHandler, Router } from "express";
import { exchangeOf } from "../scope/exchange.js";
import { toHttpError } from "../scope/failure.js";
import { missingMethod, type Target } from "../scope/methods.js";
import { hasInstanceMember } from "./instance-members.js";
import { findContainer } from "./mounting.js";

export const HTTP_METHODS = ["get", "post", "put", "patch", "delete", "head", "options"] as const;

export type HttpMethod = (typeof HTTP_METHODS)[number];

/** A route in the one shape that controllers and route files both come down to. */
export interface Endpoint {
  readonly http: HttpMethod | "all";
  readonly path: string;
  /** Where it was declared, for errors. */
  readonly origin: string;
  /** The methods that its handlers call. */
  readonly targets: readonly Target[];
  readonly handlers: readonly (RequestHandler | ErrorRequestHandler)[];
}

export function routeProblem(origin: string, message: string): Problem {
  return { code: "INVALID_ROUTE", path: [origin], message: `[INVALID_ROUTE] ${origin}: ${message}` };
}

function describe({ http, path }: Endpoint): string {
  return `${http.toUpperCase()} ${path}`;
}

/** Express matches the path as it was sent, and clients percent-encode spaces and what is not ASCII. */
function asSent(path: string): string {
  return path.normalize().replace(/[^!-~]+/g, encodeURI);
}

/** Equal for paths that match the same requests. */
function shapeOf(path: string): string {
  return asSent(path)
    .replace(/(?<!\\)[A-Z]/g, (letter) => letter.toLowerCase())
    .replace(/(?<!\\)([:*])[\w$]+/g, "$1")
    .replace(/\/$/, "");
}

/** Adds the endpoints to a router, and gives the problems of those that Express refuses or would never reach. */
function addAll(router: Router, endpoints: readonly Endpoint[]): Problem[] {
  const problems: Problem[] = [];
  const taken = new Map<string, Endpoint>();
  for (const endpoint of endpoints) {
    const { http, path, origin, handlers } = endpoint;
    try {
      router.route(asSent(path))[http](...handlers);
    } catch (error) {
      problems.push(
        routeProblem(origin, `Express cannot read the path ${path}: ${(error as Error).message}`),
      );
      continue;
    }
    const shape = shapeOf(path);
    const rivals = [http, "all", ...(http === "head" ? ["get"] : [])];
    const earlier = rivals.map((rival) => taken.get(`${rival} ${shape}`)).find(Boolean);
    if (earlier) {
      const fix = earlier.http === http ? "Remove one, or change its path" : "Put it before that one";
      const what = `${describe(endpoint)} is never reached, because ${describe(earlier)} (${earlier.origin}) comes first`;
      problems.push(routeProblem(origin, `${what}. ${fix}.`));
    } else taken.set(`${http} ${shape}`, endpoint);
  }
  return problems;
}

/** What is wrong with a target's method. What only an instance can show is checked when it is used. */
function methodProblem(container: Container, target: Target): string | undefined {
  const registration = registrationOf(container, target.dependency);
  if (!registration) return undefined;
  if ("instance" in registration) return missingMethod(target, registration.instance);
  if (!registration.class || hasInstanceMember(registration.class, target.method)) return undefined;
  return missingMethod(target, registration.class.prototype);
}

function wiringProblems(container: Container, endpoints: readonly Endpoint[]): Problem[] {
  const problems = new Map<string, Problem>();
  for (const { origin, targets } of endpoints) {
    for (const target of targets) {
      for (const { code, path, message } of container.validate(target.dependency)) {
        const located = message.replace(/^\[\w+\] /, (prefix) => `${prefix}${origin}: `);
        if (!problems.has(message)) problems.set(message, { code, path, message: located });
      }
      const lack = methodProblem(container, target);
      if (lack) problems.set(`${origin} ${lack}`, routeProblem(origin, lack));
    }
  }
  return [...problems.values()];
}

function refuse(problems: readonly Problem[]): void {
  if (problems.length === 0) return;
  const parts = [
    `The routes have ${problems.length} problem${problems.length === 1 ? "" : "s"}, so none is served.`,
    ...problems.map(({ message }, index) => `${index + 1}. ${message.replace(/\n(?=.)/g, "\n   ")}`),
  ];
  if (problems.some(({ code }) => code === "MISSING_PROVIDER")) {
    parts.push(
      "Routes are checked before any request, so declare each token that the providers option of " +
        "requestScope() gives: { provide: TOKEN, fromScope: true }.",
    );
  }
  throw new TenonError("INVALID_ROUTE", parts.join("\n\n"), { problems });
}

/**
 * Middleware that serves the endpoints, but never from a container that they have not been checked against.
 * The check comes as early as the container is known: now, at `app.use()`, or at the first request.
 */
export function serveEndpoints(
  endpoints: readonly Endpoint[],
  known: readonly Problem[],
  container: Container | undefined,
): RequestHandler {
  // Whatever the application's settings, letter case and a trailing slash never lead to another route.
  const router = Router({ caseSensitive: false, strict: false, mergeParams: true });
  refuse([
    ...known,
    ...addAll(router, endpoints),
    ...(container ? wiringProblems(container, endpoints) : []),
  ]);

  const sound = new WeakSet(container && [container]);
  const check = (candidate: Container): void => {
    if (sound.has(candidate)) return;
    refuse(wiringProblems(candidate, endpoints));
    sound.add(candidate);
  };

  return findContainer((req, res, next) => {
    const exchange = exchangeOf(req);
    try {
      if (exchange) check(exchange.settings.container);
    } catch (error) {
      return next(toHttpError(error, req));
    }
    router(req, res, next);
  }, check);
}
