import type { Container, TypedToken } from "@tenon/core";
import { scopeToken } from "@tenon/core/extension";
import type { FastifyReply, FastifyRequest } from "fastify";

/** The request that a scope serves. `@tenon/modules` exports the same token. */
export const REQUEST: TypedToken<FastifyRequest> = scopeToken("REQUEST");

/** The reply to the request that a scope serves. */
export const RESPONSE: TypedToken<FastifyReply> = scopeToken("RESPONSE");

/** Fires when the connection closes before the whole response has been sent, or when HEAD drops a stream. */
export const ABORT_SIGNAL: TypedToken<AbortSignal> = scopeToken("ABORT_SIGNAL");

/**
 * Types the string keys of `request.scope`. Extend it by declaration merging.
 *
 * @example
 * declare module "@tenon/fastify" {
 *   interface RequestRegistry { invoices: Invoices }
 * }
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- applications fill it
export interface RequestRegistry {}

declare module "fastify" {
  interface FastifyRequest {
    /** The request's container, from the `onRequest` hook of `requestScope()` on. */
    scope: Container<RequestRegistry>;
  }
}
