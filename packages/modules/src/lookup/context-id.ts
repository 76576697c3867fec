import type { Container } from "@tenon/core";
import { invalidArgument } from "../declare/options.js";
import { describe } from "../declare/values.js";

/** Names one request. Whatever is resolved with the same id shares request-scoped instances. */
export interface ContextId {
  readonly id: number;
}

/** What one application keeps for one context id. */
export interface RequestContext {
  readonly scope: Container;
  /** Whether somebody else opened the scope, and will close it. */
  readonly borrowed: boolean;
  /** The transients that were asked for directly, which NestJS keeps for each context. */
  transients: Map<unknown, Promise<unknown>> | undefined;
  /** The look-up of the application that this context belongs to. */
  readonly owner: object;
  /** The context that another application keeps for the same id. */
  readonly next: RequestContext | undefined;
}

// These live on the id, so they go when it goes, and an id from NestJS or another copy of Tenon works too.
export const CONTEXTS = Symbol.for("tenon.contexts");
export const CONTEXT_REQUEST = Symbol.for("tenon.contextRequest");

export interface UsedContextId extends ContextId {
  [CONTEXTS]?: RequestContext;
  [CONTEXT_REQUEST]?: unknown;
}

let lastId = 0;

class DisposableContextId implements UsedContextId, AsyncDisposable {
  declare readonly id: number;
  declare [CONTEXTS]: RequestContext | undefined;
  declare [CONTEXT_REQUEST]: unknown;

  constructor(request: unknown) {
    this.id = ++lastId;
    this[CONTEXTS] = undefined;
    this[CONTEXT_REQUEST] = request;
  }

  async [Symbol.asyncDispose](): Promise<void> {
    const closing = [];
    for (let context = this[CONTEXTS]; context; context = context.next) {
      context.transients = undefined;
      if (!context.borrowed) closing.push(context.scope.dispose());
    }
    await Promise.all(closing);
  }
}

const idsByRequest = new WeakMap<object, DisposableContextId>();

export function checkContextId(contextId: unknown): asserts contextId is UsedContextId {
  if (typeof (contextId as ContextId | undefined)?.id === "number" && Object.isExtensible(contextId)) return;
  throw invalidArgument(`The context id is ${describe(contextId)}. Make one with ContextIdFactory.create().`);
}

/** Makes context ids. Disposing of one disposes of the request-scoped instances that were made for it. */
export const ContextIdFactory = {
  create(): ContextId & AsyncDisposable {
    return new DisposableContextId(undefined);
  },

  /** The id of a request, the same each time. If the request has a scope, as `req.scope`, the id shares it. */
  getByRequest(request: object): ContextId & AsyncDisposable {
    if (Object(request) !== request) return new DisposableContextId(request);
    let contextId = idsByRequest.get(request);
    if (!contextId) idsByRequest.set(request, (contextId = new DisposableContextId(request)));
    return contextId;
  },
};
