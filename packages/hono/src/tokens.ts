import type { Container, TypedToken } from "@tenon/core";
import { scopeToken } from "@tenon/core/extension";
import type { Context, HonoRequest } from "hono";

/** The request that a scope serves, `c.req`. `@tenon/modules` exports the same token. */
export const REQUEST: TypedToken<HonoRequest> = scopeToken("REQUEST");

/** The context, `c`, through which Hono sets the response's status and headers. */
export const RESPONSE: TypedToken<Context> = scopeToken("RESPONSE");

/** Fires when the connection closes before the whole response has been sent, or when HEAD drops a stream. */
export const ABORT_SIGNAL: TypedToken<AbortSignal> = scopeToken("ABORT_SIGNAL");

/**
 * Types the string keys of `c.var.scope`. Extend it by declaration merging.
 *
 * @example
 * declare module "@tenon/hono" {
 *   interface RequestRegistry { invoices: Invoices }
 * }
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- applications fill it
export interface RequestRegistry {}

declare module "hono" {
  interface ContextVariableMap {
    /** The request's container, from `requestScope()` on. */
    scope: Container<RequestRegistry>;
  }
}
