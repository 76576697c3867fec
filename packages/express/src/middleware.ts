import type { Class } from "@tenon/core";
import { Use as UseOnAnyServer } from "@tenon/http";
import { callMethod, type OnClass, type OnMethod, type Route } from "@tenon/http/adapter";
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

/** A route's middleware, as handlers for before and after its own. Error middleware goes after, the nearest first. */
export function middlewareOf({ steps }: Route): { before: RequestHandler[]; after: ErrorRequestHandler[] } {
  const before: RequestHandler[] = [];
  const after: ErrorRequestHandler[] = [];
  for (const step of steps) {
    if (typeof step !== "function")
      before.push(scoped(({ scope }, ...args) => callMethod(scope, step, args)));
    else if (step.length !== 4) before.push(scoped((_exchange, ...args) => step(...args)));
    else
      after.unshift(
        scopedOnError(
          (error) =>
            (_exchange, ...args) =>
              step(error, ...args),
        ),
      );
  }
  return { before, after };
}
