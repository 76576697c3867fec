import { TenonError } from "@tenon/core";
import { exchangeOf, isThenable, noScope } from "@tenon/http/adapter";
import type { ErrorRequestHandler, NextFunction, Request, RequestHandler, Response } from "express";
import { routesOn, toHttpError } from "./failure.js";
import type { ExpressExchange } from "./server.js";

// The one way in which this package runs users' code: inside the request's scope, holding it open, and with
// every failure going to error middleware. Nothing here makes a promise unless the user's code does.

export type Action = (exchange: ExpressExchange, req: Request, res: Response, next: NextFunction) => unknown;

/** How an action that may answer the request does so. */
export interface Answer {
  /** For the result of an action that has neither responded nor called `next`. */
  send(result: unknown, exchange: ExpressExchange): void | Promise<void>;
  /** For one that has failed. */
  withdraw(exchange: ExpressExchange): void;
}

function run(
  exchange: ExpressExchange,
  action: Action,
  answer: Answer | undefined,
  next: NextFunction,
): void {
  const { request: req, response: res } = exchange;
  let passedOn = false;
  let failed = false;

  const fail = (thrown: unknown): void => {
    if (failed) return;
    if (!passedOn) answer?.withdraw(exchange);
    passedOn = failed = true;
    next(toHttpError(thrown, req));
  };
  const passOn = (value?: unknown): void => {
    if (!routesOn(value)) return fail(value);
    passedOn = true;
    if (!failed) next(value);
  };
  const rejected = (thrown: unknown): void => {
    try {
      fail(thrown);
    } finally {
      exchange.release();
    }
  };
  const fulfilled = (result: unknown): void => {
    try {
      const sending = passedOn || res.headersSent ? undefined : answer?.send(result, exchange);
      if (sending) return void sending.then(() => exchange.release(), rejected);
    } catch (thrown) {
      return rejected(thrown);
    }
    exchange.release();
  };

  exchange.hold();
  exchange.enter(() => {
    let result;
    try {
      result = action(exchange, req, res, passOn);
      if (isThenable(result)) return void Promise.resolve(result).then(fulfilled, rejected);
    } catch (thrown) {
      return rejected(thrown);
    }
    fulfilled(result);
  });
}

function tooLate(): TenonError {
  return new TenonError(
    "DISPOSED",
    "The response has been sent and the request's scope disposed of. " +
      "Wrap the middleware that called next() in handle(), which keeps the scope open while it runs.",
  );
}

export function scoped(action: Action, answer?: Answer): RequestHandler {
  return (req, _res, next) => {
    const exchange = exchangeOf<Request, Response>(req);
    if (exchange?.ended === false) run(exchange, action, answer, next);
    // A client that left before the handler could start is not an error, and has nobody to answer.
    else if (!exchange?.aborted)
      next(toHttpError(exchange ? tooLate() : noScope("app.use(requestScope(container))"), req));
  };
}

/** Error middleware. Without an open scope it is skipped, so that it never hides the error with its own. */
export function scopedOnError(actionFor: (error: unknown) => Action, answer?: Answer): ErrorRequestHandler {
  return (error: unknown, req, _res, next) => {
    const exchange = exchangeOf<Request, Response>(req);
    if (exchange?.ended === false) run(exchange, actionFor(error), answer, next);
    else next(error);
  };
}
