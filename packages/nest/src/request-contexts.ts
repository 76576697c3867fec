import { Logger } from "@nestjs/common";
import { REQUEST_CONTEXT_ID } from "@nestjs/core/router/request/request-constants.js";
import type { Dependency } from "@tenon/core";
import { markRunning } from "@tenon/core/extension";
import type { ContextId } from "@tenon/modules";
import type { ApplicationPlan } from "@tenon/modules/extension";
import { throwOwnError } from "./errors.js";
import { watchCalls } from "./watch-calls.js";

/** An instance for one context, in the shape that NestJS's injector waits on. */
export interface InstanceHost {
  instance: unknown;
  isResolved: boolean;
  /** Always true, so that NestJS's injector waits for `donePromise` and never builds anything itself. */
  readonly isPending: true;
  /** Gives the error, if building failed. It never rejects. */
  donePromise: Promise<unknown>;
}

export function readyHost(instance: unknown): InstanceHost {
  return { instance, isResolved: true, isPending: true, donePromise: Promise.resolve() };
}

interface RequestContext {
  request?: unknown;
  readonly hosts: Map<Dependency, InstanceHost>;
  /** How many calls on its handlers are running. */
  calls: number;
}

interface Carrier {
  readonly [REQUEST_CONTEXT_ID]?: unknown;
  readonly raw?: Carrier;
}

/**
 * The requests that packages open with NestJS's context ids.
 *
 * NestJS never says when a request is over. A package that runs a listener or a job makes an id, has the handler
 * built for it and calls the handler, so that request ends with the call. A package that keeps the id on the
 * request, as GraphQL does, may come back for more, so that request stays open.
 */
export class RequestContexts {
  readonly #framework: { readonly plan: ApplicationPlan };
  readonly #contexts = new WeakMap<ContextId, RequestContext>();

  constructor(framework: { readonly plan: ApplicationPlan }) {
    this.#framework = framework;
  }

  #contextFor(contextId: ContextId): RequestContext {
    let context = this.#contexts.get(contextId);
    if (!context) this.#contexts.set(contextId, (context = { hosts: new Map(), calls: 0 }));
    return context;
  }

  register(request: unknown, contextId: ContextId): void {
    if (request !== undefined && this.#contexts.get(contextId)?.request === request) return;
    const { plan } = this.#framework;
    plan.moduleRef(plan.modules[0]!).registerRequestByContextId(request, contextId);
    this.#contextFor(contextId).request = request;
  }

  /** Begins to build a dependency for a context, once. A handler is what the package is about to call. */
  hostFor(dependency: Dependency, contextId: ContextId, isHandler: boolean): InstanceHost {
    const context = this.#contextFor(contextId);
    const existing = context.hosts.get(dependency);
    if (existing) return existing;

    const host: InstanceHost = { ...readyHost(undefined), isResolved: false };
    const endsWithCall = !carries(context.request as Carrier | undefined, contextId);
    host.donePromise = this.#build(dependency, contextId).then(
      ([instance]) => {
        host.instance = isHandler && endsWithCall ? this.#watch(instance, context, contextId) : instance;
        host.isResolved = true;
      },
      (error: unknown) => {
        context.hosts.delete(dependency);
        if (endsWithCall) this.#endWhenIdle(context, contextId);
        return error || new Error(`A provider threw ${String(error)}.`);
      },
    );
    context.hosts.set(dependency, host);
    return host;
  }

  async #build(dependency: Dependency, contextId: ContextId): Promise<readonly unknown[]> {
    return this.#framework.plan.scopeOf(contextId).resolveAsync([dependency]).catch(throwOwnError);
  }

  #watch(handler: unknown, context: RequestContext, contextId: ContextId): unknown {
    return watchCalls(handler, () => {
      const isOpen = this.#contexts.get(contextId) === context;
      if (isOpen) markRunning(this.#framework.plan.scopeOf(contextId));
      context.calls++;
      return () => {
        context.calls--;
        this.#endWhenIdle(context, contextId);
      };
    });
  }

  /** Waits for a turn of the event loop first, in which the package may make a further call. */
  #endWhenIdle(context: RequestContext, contextId: ContextId): void {
    setImmediate(() => {
      if (context.calls > 0 || this.#contexts.get(contextId) !== context) return;
      // The handler's caller has moved on, so the log is the only place left for an error.
      this.end(contextId).catch((error: Error) => Logger.error(error.message, error.stack, "Tenon"));
    });
  }

  end(contextId: ContextId): Promise<void> {
    this.#contexts.delete(contextId);
    return this.#framework.plan.closeScope(contextId);
  }
}

/** Whether `ContextIdFactory.getByRequest` would give this id again. */
function carries(request: Carrier | undefined, contextId: ContextId): boolean {
  return request?.[REQUEST_CONTEXT_ID] === contextId || request?.raw?.[REQUEST_CONTEXT_ID] === contextId;
}
