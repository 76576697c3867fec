import { type Container, TenonError } from "@tenon/core";
import type { ErrorRequestHandler, NextFunction, Request, RequestHandler, Response } from "express";
import { type Exchange, exchangeOf } from "./exchange.js";
import { routesOn, toHttpError } from "./failure.js";

// The one way in which this package runs users' code: inside the request's scope, holding it open, and with
// every failure going to error middleware. Nothing here makes a promise unless the user's code does.

export type Action = (scope: Container, req: Request, res: Response, next: NextFunction) => unknown;

/** What to do with the result of an action that has neither responded nor called `next`. */
export type Answer = (result: unknown, res: Response) => void;

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === "function";
}

/** Goes on with a value: at once, unless it is a promise. */
export function andThen<T>(value: T | PromiseLike<T>, step: (value: T) => unknown): unknown {
  return isThenable(value) ? Promise.resolve(value).then(step) : step(value);
}

/** `stream.pipe(res)` and most methods of a response give the response, which is no result. */
export function sendJson(result: unknown, res: Response): void {
  if (result !== undefined && result !== res) res.json(result);
}

function run(exchange: Exchange, action: Action, answer: Answer | undefined, next: NextFunction): void {
  const { scope, req, res } = exchange;
  let passedOn = false;
  let failed = false;

  const fail = (thrown: unknown): void => {
    if (failed) return;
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
      if (!passedOn && !res.headersSent) answer?.(result, res);
    } catch (thrown) {
      return rejected(thrown);
    }
    exchange.release();
  };

  exchange.hold();
  exchange.enter(() => {
    let result;
    try {
      result = action(scope, req, res, passOn);
      if (isThenable(result)) return void Promise.resolve(result).then(fulfilled, rejected);
    } catch (thrown) {
      return rejected(thrown);
    }
    fulfilled(result);
  });
}

function noScope(): TenonError {
  return new TenonError(
    "NO_REQUEST_SCOPE",
    "This request has no scope. Put app.use(requestScope(container)) before the routes that need one.",
  );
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
    const exchange = exchangeOf(req);
    if (exchange?.ended === false) run(exchange, action, answer, next);
    // A client that left before the handler could start is not an error, and has nobody to answer.
    else if (!exchange?.aborted) next(toHttpError(exchange ? tooLate() : noScope(), req));
  };
}

/** Error middleware. Without an open scope it is skipped, so that it never hides the error with its own. */
export function scopedOnError(actionFor: (error: unknown) => Action, answer?: Answer): ErrorRequestHandler {
  return (error: unknown, req, _res, next) => {
    const exchange = exchangeOf(req);
    if (exchange?.ended === false) run(exchange, actionFor(error), answer, next);
    else next(error);
  };
}
