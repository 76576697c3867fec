import type { Problem } from "@tenon/core";
import { displayName } from "@tenon/core/extension";
import {
  andThen,
  callMethod,
  checkOptions,
  containerOf,
  type ContainerSource,
  invalidArgument,
  routeProblem,
} from "@tenon/http/adapter";
import type { Request, RequestHandler } from "express";
import createError from "http-errors";
import { type Endpoint, serveEndpoints } from "../mount/endpoints.js";
import { type Action, scoped } from "../scope/scoped.js";
import { sendResult } from "../scope/send.js";
import { type Gate, gateFor, type Identity, isAccess, toCaller } from "./access.js";
import type { Route } from "./parse.js";
import { HTTP_METHODS } from "./statements.js";
import { Warnings } from "./warnings.js";

type Identified = Identity | null | undefined | void;

/** The options of `routeTable`. */
export interface RouteTableOptions<Registry extends object = object> {
  /** Says who is calling, or gives nothing for an unknown caller. Public routes do not ask. */
  identify?: (req: Request) => Identified | PromiseLike<Identified>;
  /** Who may use a route that is under no `allow`: everyone, which is the default, or nobody. */
  defaultAccess?: "allow" | "deny";
  /** Checks the wiring against this at once. On a `Router`, the first request is otherwise the first chance. */
  container?: ContainerSource<Registry>;
}

const NOBODY: Gate = () => false;

function isRoute(value: unknown): value is Route {
  const { http, path, service, method, access } = Object(value) as Route;
  const hasNames = [path, service, method].every((each) => typeof each === "string");
  return HTTP_METHODS.includes(http) && hasNames && path.startsWith("/") && isAccess(access);
}

function originOf({ file, line }: Route, position: number): string {
  return line === undefined ? `route ${position}` : file === undefined ? `line ${line}` : `${file}:${line}`;
}

/** The rules are part of the route's own handler, so no request reaches one without the other. */
function guarded(gate: Gate, identify: RouteTableOptions["identify"], action: Action): Action {
  return (exchange, req, res, next) =>
    andThen(identify?.(req), (identity) => {
      const caller = toCaller(identity);
      if (!gate(caller, req.params.user)) throw createError(caller ? 403 : 401);
      return action(exchange, req, res, next);
    });
}

/**
 * Middleware that serves routes by calling `service[method](req, res, next)` in the request's scope, once the
 * access rules have admitted the caller. It goes after `requestScope()`. Mistakes throw no later than `app.use()`.
 *
 * @example
 * app.use(requestScope(container), routeTable(loadRoutesSync("api.routes"), { identify }));
 */
export function routeTable<Registry extends object>(
  routes: readonly Route[],
  options: RouteTableOptions<Registry> = {},
): RequestHandler {
  checkOptions(options, { identify: "function", defaultAccess: "string", container: "object" }, "routeTable");
  const { identify, defaultAccess = "allow", container } = options;
  if (defaultAccess !== "allow" && defaultAccess !== "deny") {
    throw invalidArgument(`defaultAccess is "${String(defaultAccess)}". Make it "allow" or "deny".`);
  }
  if (!Array.isArray(routes)) {
    const given = typeof routes === "string" ? "a string" : displayName(routes);
    throw invalidArgument(
      `routeTable() was given ${given}. Give the result of parseRoutes(), loadRoutesSync() or await loadRoutes().`,
    );
  }

  const problems: Problem[] = [];
  const warnings = new Warnings(defaultAccess);
  let firstWithRules: string | undefined;
  const endpoints = routes.flatMap((route: unknown, position): Endpoint[] => {
    if (!isRoute(route)) {
      const shape = "{ http, path, service, method, access: { special, permissions } }";
      problems.push(
        routeProblem(`route ${position}`, `It is malformed. Give ${shape}, as parseRoutes() does.`),
      );
      return [];
    }
    const { http, path, service, method } = route;
    const origin = originOf(route, position);
    const rules = gateFor(route.access, defaultAccess === "allow");
    if (rules) firstWithRules ??= origin;
    warnings.consider(route, origin);

    const gate = rules ?? (defaultAccess === "deny" ? NOBODY : undefined);
    const target = { dependency: service, name: service, method };
    const action: Action = ({ scope }, req, res, next) => callMethod(scope, target, [req, res, next]);
    const handler = scoped(gate ? guarded(gate, identify, action) : action, sendResult);
    const checks = gate ? [scoped(guarded(gate, identify, (_exchange, _req, _res, next) => next()))] : [];
    return [
      { method: http.toUpperCase(), path, origin, target, handlers: [handler], checks, mayPassOn: true },
    ];
  });

  if (firstWithRules && !identify) {
    const text =
      "It is under access rules, but nothing says who is calling. Give routeTable() an identify option.";
    problems.push(routeProblem(firstWithRules, text));
  }
  const known = container && containerOf(container, "routeTable");
  const middleware = serveEndpoints(endpoints, problems, known, {
    mounted: (mountPaths) => warnings.print(mountPaths),
  });
  // A router does not say when, or where, it mounts something.
  queueMicrotask(() => warnings.print([]));
  return middleware;
}
