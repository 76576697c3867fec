import { resolveSoon } from "@tenon/core/extension";
import { runGuards } from "../access/guards.js";
import { argumentsReaderOf, InvalidInput } from "../input/arguments.js";
import { bodyLoaderOf } from "../input/body.js";
import type { Route, Step } from "../routes/route.js";
import type { Exchange } from "../scope/exchange.js";
import { andThen } from "./and-then.js";
import { applyMethod, callMethod } from "./methods.js";

/** Gives the result of a route's method, an `InvalidInput` or `ANSWERED`, or a promise of one of those. */
export type RouteHandler = (exchange: Exchange) => unknown;

/** Validates a request that has been admitted, and calls the route's method. */
function methodHandler(route: Route, bodyLimit: number | undefined): RouteHandler {
  const { target, parameters, status } = route;
  const injectedAt = parameters.flatMap((parameter, index) => (parameter?.in === "scope" ? [index] : []));
  const readArguments = argumentsReaderOf(route);
  let bound = route;
  let dependencies = [target.dependency, ...route.injected];

  const apply = (values: unknown[], args: unknown[]): unknown => {
    for (let index = 0; index < injectedAt.length; index++) args[injectedAt[index]!] = values[index + 1];
    return applyMethod(values[0], target, args);
  };
  const call = (exchange: Exchange, args: unknown[] | InvalidInput): unknown => {
    if (args instanceof InvalidInput) return args;
    const { server, container } = exchange.settings;
    if (status !== undefined) server.setStatus(exchange.response, status);
    if (bound !== route.boundTo(container)) {
      bound = route.boundTo(container);
      dependencies = [bound.target.dependency, ...bound.injected];
    }
    const values = resolveSoon(exchange.scope, dependencies);
    return Array.isArray(values) ? apply(values, args) : values.then((ready) => apply(ready, args));
  };
  const validateAndCall: RouteHandler = (exchange) => {
    const args = readArguments(exchange);
    return args instanceof Promise ? args.then((ready) => call(exchange, ready)) : call(exchange, args);
  };
  if (!route.inputs.some((input) => input.in === "body")) return validateAndCall;
  const loadBody = bodyLoaderOf(route, bodyLimit);
  return (exchange) => andThen(loadBody(exchange), () => validateAndCall(exchange));
}

function behindGuards(route: Route, admitted: RouteHandler): RouteHandler {
  return route.guardTargets.length === 0 ? admitted : (exchange) => runGuards(route, exchange, admitted);
}

/** What a route does once its middleware has run: guards, then validation, then the controller's method. */
export function routeHandler(route: Route): RouteHandler {
  return behindGuards(route, methodHandler(route, undefined));
}

/** Middleware of the server's own kind. `args` are those that the server calls such middleware with. */
export interface MiddlewareStage {
  readonly step: Step;
  call(exchange: Exchange, args: unknown[], receiver?: unknown): unknown;
}

/** What a server runs for a route, in this order. */
export interface Stages {
  readonly before: readonly MiddlewareStage[];
  /** The guards, if middleware follows them. It gives `true` to go on, or `ANSWERED`, or a promise of either. */
  readonly admit: RouteHandler | undefined;
  readonly afterGuards: readonly MiddlewareStage[];
  /** Unless there is an `admit`, this starts with the guards. */
  readonly handle: RouteHandler;
}

/** `around` may add to the stage that has the guards. `bodyLimit` is for a server that has none of its own. */
export function stagesOf(
  route: Route,
  {
    around = (handler) => handler,
    bodyLimit,
  }: { around?: (handler: RouteHandler) => RouteHandler; bodyLimit?: number } = {},
): Stages {
  const stagesFor = (list: "steps" | "stepsAfterGuards"): MiddlewareStage[] =>
    route[list].map((_, index) => ({
      step: route[list][index]!,
      call({ settings, scope }, args, receiver) {
        const step = route.boundTo(settings.container)[list][index]!;
        return typeof step === "function" ? step.apply(receiver, args) : callMethod(scope, step, args);
      },
    }));
  const method = methodHandler(route, bodyLimit);
  const isSplit = route.stepsAfterGuards.length > 0;
  const guarded = around(behindGuards(route, isSplit ? () => true : method));
  return {
    before: stagesFor("steps"),
    admit: isSplit ? guarded : undefined,
    afterGuards: stagesFor("stepsAfterGuards"),
    handle: isSplit ? method : guarded,
  };
}

/** For a route that has failed. Error handlers often keep a status that is set, and would report a success. */
export function withdrawStatus({ status }: Route, { settings: { server }, response }: Exchange): void {
  if (status === undefined || server.hasBegun(response)) return;
  if (server.status(response) === status) server.setStatus(response, 200);
}
