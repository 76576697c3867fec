import type { TypedToken } from "@tenon/core";
import { scopeToken } from "@tenon/core/extension";

/** The server's own request object. Each adapter exports the same token with its server's type. */
export const REQUEST: TypedToken<unknown> = scopeToken("REQUEST");

/** The server's own response object. Each adapter exports the same token with its server's type. */
export const RESPONSE: TypedToken<unknown> = scopeToken("RESPONSE");

/** Fires when the connection closes before the whole response has been sent, or when HEAD drops a stream. */
export const ABORT_SIGNAL: TypedToken<AbortSignal> = scopeToken("ABORT_SIGNAL");
