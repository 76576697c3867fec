import { resolveSoon } from "@tenon/core/extension";
import type { Route } from "../routes/route.js";
import type { Exchange } from "../scope/exchange.js";
import { andThen } from "./and-then.js";
import { InvalidInput, rawValue, readArguments } from "./arguments.js";
import { runGuards } from "./guards.js";
import { applyMethod } from "./methods.js";

/** Gives the result of a route's method, an `InvalidInput` or `ANSWERED`, or a promise of one of those. */
export type RouteHandler = (exchange: Exchange) => unknown;

/** What a route does once its middleware has run: guards, then validation, then the controller's method. */
export function routeHandler(route: Route): RouteHandler {
  const { target, parameters, status } = route;
  const dependencies = [target.dependency, ...route.injected];
  const injectedAt = parameters.flatMap((parameter, index) => (parameter?.in === "scope" ? [index] : []));
  const takesBody = route.inputs.some((input) => input.in === "body");

  const apply = (values: unknown[], args: unknown[]): unknown => {
    for (let index = 0; index < injectedAt.length; index++) args[injectedAt[index]!] = values[index + 1];
    return applyMethod(values[0], target, args);
  };
  const call = (exchange: Exchange, args: unknown[] | InvalidInput): unknown => {
    if (args instanceof InvalidInput) return args;
    if (status !== undefined) exchange.settings.server.setStatus(exchange.response, status);
    const values = resolveSoon(exchange.scope, dependencies);
    return Array.isArray(values) ? apply(values, args) : values.then((ready) => apply(ready, args));
  };
  const validateAndCall: RouteHandler = route.inputs.some((input) => input.schema)
    ? (exchange) => andThen(readArguments(parameters, exchange), (args) => call(exchange, args))
    : (exchange) =>
        call(
          exchange,
          parameters.map((parameter) => rawValue(parameter, exchange)),
        );
  const admitted: RouteHandler = takesBody
    ? (exchange) =>
        andThen(exchange.settings.server.loadBody?.(exchange.request), () => validateAndCall(exchange))
    : validateAndCall;

  return route.guardTargets.length === 0 ? admitted : (exchange) => runGuards(route, exchange, admitted);
}

/** For a route that has failed. Error handlers often keep a status that is set, and would report a success. */
export function withdrawStatus({ status }: Route, { settings: { server }, response }: Exchange): void {
  if (status === undefined || server.hasBegun(response)) return;
  if (server.status(response) === status) server.setStatus(response, 200);
}
