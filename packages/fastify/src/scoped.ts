import { exchangeOf, isThenable } from "@tenon/http/adapter";
import type { FastifyReply, FastifyRequest, RouteHandlerMethod } from "fastify";
import { type FastifyExchange, HANDLED, type MarkedRequest, toFastifyError } from "./server.js";

// The one way in which this package runs users' code: inside the request's scope, and holding it open.

/** On a reply, while an async action is running: what lets go of that action's hold. */
const GIVE_UP = Symbol.for("tenon.fastify.giveUp");

type WatchedReply = FastifyReply & { [GIVE_UP]?: () => void };

/**
 * Stands in for `reply.then`. An async function that ends in `return reply` settles when the reply has been sent,
 * which is never if the client leaves, so such a function must not hold the scope beyond that.
 */
function then(this: WatchedReply, ...callbacks: Parameters<FastifyReply["then"]>): void {
  const giveUp = this[GIVE_UP];
  if (giveUp && !this.sent) {
    const { signal } = exchangeOf(this.request)!;
    if (signal.aborted) giveUp();
    else signal.addEventListener("abort", giveUp);
  }
  (Object.getPrototypeOf(this) as FastifyReply).then.apply(this, callbacks);
}

function letGo(exchange: FastifyExchange, isHandled: boolean): void {
  if (isHandled) (exchange.request as MarkedRequest)[HANDLED] = true;
  exchange.release();
}

function holdUntilSettled(
  exchange: FastifyExchange,
  result: PromiseLike<unknown>,
  isLast: boolean,
): Promise<unknown> {
  const reply: WatchedReply = exchange.response;
  let isHolding = true;
  const stop = (isHandled: boolean): void => {
    if (!isHolding) return;
    isHolding = false;
    if (reply[GIVE_UP] === giveUp) reply[GIVE_UP] = undefined;
    letGo(exchange, isHandled);
  };
  const giveUp = (reply[GIVE_UP] = (): void => stop(true));
  return Promise.resolve(result).then(
    (value) => {
      stop(isLast);
      return value;
    },
    (thrown: unknown) => {
      stop(false);
      throw toFastifyError(thrown);
    },
  );
}

/**
 * Calls `action`, and holds the scope until its result has settled. `isLast` says that Fastify runs nothing after
 * it, unless it fails.
 */
export function runHeld(exchange: FastifyExchange, action: () => unknown, isLast: boolean): unknown {
  const { response: reply } = exchange;
  reply.then = then;
  exchange.hold();
  let result;
  try {
    result = exchange.enter(action);
  } catch (thrown) {
    letGo(exchange, false);
    throw toFastifyError(thrown);
  }
  if (result !== reply && isThenable(result)) return holdUntilSettled(exchange, result, isLast);
  letGo(exchange, isLast || result === reply);
  return result;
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
