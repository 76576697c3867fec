import { exchangeOf, isThenable } from "@tenon/http/adapter";
import type { FastifyReply, FastifyRequest, RouteHandlerMethod } from "fastify";
import { type FastifyExchange, HANDLED, type MarkedRequest, toFastifyError } from "./server.js";

// The one way in which this package runs users' code: inside the request's scope, and holding it open.

/**
 * Calls `action`, and holds the scope until its result has settled. `isLast` says that Fastify runs nothing after
 * it, unless it fails.
 */
export function runHeld(exchange: FastifyExchange, action: () => unknown, isLast: boolean): unknown {
  const { response: reply } = exchange;
  let isHolding = true;
  const letGo = (isHandled: boolean): void => {
    if (isHandled) (exchange.request as MarkedRequest)[HANDLED] = true;
    if (isHolding) exchange.release();
    isHolding = false;
  };
  const fail = (thrown: unknown): never => {
    letGo(false);
    throw toFastifyError(thrown);
  };
  // An async function that ends in `return reply` settles when the reply has been sent: never, if the client leaves.
  reply.then = (fulfilled, rejected) => {
    if (isHolding && !reply.sent) {
      if (exchange.aborted) letGo(true);
      else exchange.signal.addEventListener("abort", () => letGo(true));
    }
    (Object.getPrototypeOf(reply) as FastifyReply).then.call(reply, fulfilled, rejected);
  };

  exchange.hold();
  let result;
  try {
    result = exchange.enter(action);
  } catch (thrown) {
    return fail(thrown);
  }
  if (result === reply || !isThenable(result)) {
    letGo(isLast || result === reply);
    return result;
  }
  return Promise.resolve(result).then((value) => {
    letGo(isLast);
    return value;
  }, fail);
}

/** A route's handler that runs in the request's scope, and keeps that open even if the client leaves. */
export function scopedHandler(handler: RouteHandlerMethod): RouteHandlerMethod {
  return function (request, reply) {
    const exchange = exchangeOf<FastifyRequest, FastifyReply>(request);
    if (!exchange) return handler.call(this, request, reply);
    // A client that left long before the handler could start is not an error, and has nobody to answer.
    if (exchange.ended && exchange.aborted) return undefined;
    return runHeld(exchange, () => handler.call(this, request, reply), true);
  };
}
