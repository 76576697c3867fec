import type { RouteContext } from "../decorators/guards.js";
import type { Route } from "../routes/route.js";
import type { Exchange } from "../scope/exchange.js";
import { andThen } from "../serve/and-then.js";
import { callMethod } from "../serve/methods.js";

/** The outcome of a request that users' code has answered by itself. */
export const ANSWERED: unique symbol = Symbol("answered");

function contextFor(
  route: Route,
  { settings: { server }, request }: Exchange,
  params: unknown,
): RouteContext {
  return {
    method: route.method === "ALL" ? server.method(request) : route.method,
    path: route.path,
    params: (params ?? server.input(request, "params")) as RouteContext["params"],
    header: (name) => server.header(request, name.toLowerCase()),
    note: (note) => route.note(note),
  };
}

/**
 * Asks a route's guards in turn, and gives the result of `admitted` if all say `true`. Otherwise it throws a 403,
 * and the later guards are never built. `params` stands in for the request's own.
 */
export function runGuards(
  route: Route,
  exchange: Exchange,
  admitted: (exchange: Exchange) => unknown,
  params?: object,
): unknown {
  const { server, container } = exchange.settings;
  const { guardTargets } = route.boundTo(container);
  const args = [contextFor(route, exchange, params)];
  const ask = (index: number): unknown => {
    const guard = guardTargets[index];
    if (!guard) return admitted(exchange);
    const answer = callMethod(exchange.scope, guard, args);
    // A guard may return what `reply.send()` gave it, whose `then` need never call back.
    if (answer === exchange.response) return decide(answer, index);
    return andThen(answer, (settled) => decide(settled, index));
  };
  const decide = (answer: unknown, index: number): unknown => {
    if (answer === true) return ask(index + 1);
    if (server.hasBegun(exchange.response)) return ANSWERED;
    throw server.createError(403, "Forbidden");
  };
  return ask(0);
}
