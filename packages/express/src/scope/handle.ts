import type { Arguments, Dependency, DependencyOf, Resolved } from "@tenon/core";
import { displayName, resolveSoon } from "@tenon/core/extension";
import { andThen, callMethod, invalidArgument } from "@tenon/http/adapter";
import type { ErrorRequestHandler, NextFunction, Request, RequestHandler, Response } from "express";
import { scoped, scopedOnError } from "./scoped.js";
import { sendResult } from "./send.js";
import type { RequestRegistry } from "./tokens.js";

type Known = DependencyOf<RequestRegistry>;
type Values<D> = Extract<Arguments<D, RequestRegistry>, unknown[]>;

/** The methods of `T` that can be called with `Args`; any name if `T` is unknown. */
type MethodTaking<T, Args extends unknown[]> = unknown extends T
  ? string | symbol
  : { [K in keyof T]: T[K] extends (...args: Args) => unknown ? K : never }[keyof T];

/** These fit any parameter, since a method may narrow its request, as in `Request<{ id: string }>`. */
type Narrowable = [req: never, res: never, next: NextFunction];

type Call = (scope: Request["scope"], args: unknown[]) => unknown;

function toCall(caller: string, subject: unknown, action: unknown): Call {
  if (Array.isArray(subject) && typeof action === "function") {
    const dependencies = [...(subject as Dependency[])];
    const call = action as (...args: unknown[]) => unknown;
    return (scope, args) => andThen(resolveSoon(scope, dependencies), (values) => call(...values, ...args));
  }
  if (subject && !Array.isArray(subject) && (typeof action === "string" || typeof action === "symbol")) {
    const target = { dependency: subject as Dependency, name: displayName(subject), method: action };
    return (scope, args) => callMethod(scope, target, args);
  }
  throw invalidArgument(
    `${caller}() was given ${displayName(subject)} and ${displayName(action)}. ` +
      `Write ${caller}(Service, "method") or ${caller}([Service], (service, ...) => ...).`,
  );
}

/**
 * Makes a route handler or middleware that takes what it needs from the request's scope, and keeps the scope
 * open until it has settled. A result other than `undefined` is sent, as JSON or as the bytes that it is, unless the response has begun.
 *
 * @example
 * app.get("/orders/:id", handle(OrdersHandler, "show"));
 * app.get("/me", handle([Profile], (profile, req, res) => profile.summary()));
 */
export function handle<const D extends readonly Known[], Params = Request["params"]>(
  dependencies: D,
  handler: (...args: [...Values<D>, req: Request<Params>, res: Response, next: NextFunction]) => unknown,
): RequestHandler;
export function handle<const D extends Known>(
  service: D,
  method: MethodTaking<Resolved<D, RequestRegistry>, Narrowable>,
): RequestHandler;
export function handle(subject: unknown, action: unknown): RequestHandler {
  const call = toCall("handle", subject, action);
  return scoped(({ scope }, req, res, next) => call(scope, [req, res, next]), sendResult);
}

/**
 * Like `handle`, for error middleware: the error comes before the request. A request that has no open scope
 * skips it.
 *
 * @example
 * app.use(handleError([Log], (log, error, req, res, next) => { log.error(error); next(error); }));
 */
export function handleError<const D extends readonly Known[]>(
  dependencies: D,
  handler: (
    ...args: [...Values<D>, error: unknown, req: Request, res: Response, next: NextFunction]
  ) => unknown,
): ErrorRequestHandler;
export function handleError<const D extends Known>(
  service: D,
  method: MethodTaking<Resolved<D, RequestRegistry>, [never, ...Narrowable]>,
): ErrorRequestHandler;
export function handleError(subject: unknown, action: unknown): ErrorRequestHandler {
  const call = toCall("handleError", subject, action);
  return scopedOnError(
    (error) =>
      ({ scope }, req, res, next) =>
        call(scope, [error, req, res, next]),
    sendResult,
  );
}
