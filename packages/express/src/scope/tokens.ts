import type { Container, TypedToken } from "@tenon/core";
import { scopeToken } from "@tenon/core/extension";
import type { Request, Response } from "express";

/** The request that a scope serves. `@tenon/modules` exports the same token. */
export const REQUEST: TypedToken<Request> = scopeToken("REQUEST");

/** The response to the request that a scope serves. */
export const RESPONSE: TypedToken<Response> = scopeToken("RESPONSE");

/** Fires when the connection closes before the whole response has been sent, or when HEAD drops a stream. */
export const ABORT_SIGNAL: TypedToken<AbortSignal> = scopeToken("ABORT_SIGNAL");

/**
 * Types the string keys of `req.scope` and `handle`. Extend it by declaration merging.
 *
 * @example
 * declare module "@tenon/express" {
 *   interface RequestRegistry { invoices: Invoices }
 * }
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- applications fill it
export interface RequestRegistry {}

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- the extension point that Express's types offer
  namespace Express {
    interface Request {
      /** The request's container, from `requestScope()` on. */
      scope: Container<RequestRegistry>;
    }
  }
}
