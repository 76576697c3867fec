import type { Class } from "@tenon/core";
import { Use as UseOnAnyServer } from "@tenon/http";
import type { MiddlewareStage, OnClass, OnMethod } from "@tenon/http/adapter";
import type { ErrorRequestHandler, NextFunction, Request, RequestHandler, Response } from "express";
import { scoped, scopedOnError } from "./scope/scoped.js";

/** What a class given to `@Use` implements. */
export interface Middleware {
  use(req: Request, res: Response, next: NextFunction): unknown;
}

/**
 * Runs middleware before a route, or before every route of a class: the class's first, then in the order
 * written. It is `@Use` of `@tenon/http`, with Express's types.
 */
export const Use: {
  (...middleware: (RequestHandler | Class<Middleware>)[]): OnClass & OnMethod;
  (...middleware: (RequestHandler | ErrorRequestHandler | Class<Middleware>)[]): OnClass & OnMethod;
} = UseOnAnyServer;

function handlesErrors({ step }: MiddlewareStage): boolean {
  return typeof step === "function" && step.length === 4;
}

export function handlersOf(stages: readonly MiddlewareStage[]): RequestHandler[] {
  return stages
    .filter((stage) => !handlesErrors(stage))
    .map((stage) => scoped((exchange, ...args) => stage.call(exchange, args)));
}

/** Error middleware goes after a route's own handler, the nearest first. */
export function errorHandlersOf(stages: readonly MiddlewareStage[]): ErrorRequestHandler[] {
  return stages
    .filter(handlesErrors)
    .map((stage) =>
      scopedOnError(
        (error) =>
          (exchange, ...args) =>
            stage.call(exchange, [error, ...args]),
      ),
    )
    .reverse();
}
