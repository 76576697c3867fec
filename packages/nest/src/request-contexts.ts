import { Logger } from "@nestjs/common";
import { REQUEST_CONTEXT_ID } from "@nestjs/core/router/request/request-constants.js";
import type { Container, Dependency } from "@tenon/core";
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
  /** How many builds of its handlers, and calls on them, are running. */
  running: number;
  /** Whether it ends once nothing is running: a handler has been called, or could not be built. */
  isSpent: boolean;
  /**
   * An empty scope that `close()` waits for while anything is running. The request's own scope would not do,
   * since it must stay open if the package never calls the handler, and `close()` would then wait in vain.
   */
  marker?: Container;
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
    if (!context) this.#contexts.set(contextId, (context = { hosts: new Map(), running: 0, isSpent: false }));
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
    const endsWithCall = isHandler && !carries(context.request as Carrier | undefined, contextId);
    const build = async (): Promise<void> => {
      const ended = endsWithCall ? this.#begin(context, contextId) : undefined;
      try {
        const [instance] = await this.#framework.plan.scopeOf(contextId).resolveAsync([dependency]);
        host.instance = endsWithCall ? this.#watch(instance, context, contextId) : instance;
        host.isResolved = true;
      } catch (error) {
        context.hosts.delete(dependency);
        context.isSpent = true;
        throwOwnError(error);
      } finally {
        ended?.();
      }
    };
    context.hosts.set(dependency, host);
    host.donePromise = build().catch(
      (error: unknown) => error || new Error(`A provider threw ${String(error)}.`),
    );
    return host;
  }

  #watch(handler: unknown, context: RequestContext, contextId: ContextId): unknown {
    return watchCalls(handler, () => {
      context.isSpent = true;
      return this.#begin(context, contextId);
    });
  }

  /** Counts a build or a call as running, and gives the function that says that it has ended. */
  #begin(context: RequestContext, contextId: ContextId): () => void {
    if (!context.marker) markRunning((context.marker = this.#framework.plan.container.createScope()));
    context.running++;
    return () => {
      context.running--;
      // The package has this turn of the event loop to make a further call.
      setImmediate(() => void this.#settle(context, contextId));
    };
  }

  async #settle(context: RequestContext, contextId: ContextId): Promise<void> {
    if (context.running > 0) return;
    const { marker } = context;
    context.marker = undefined;
    try {
      if (context.isSpent && this.#contexts.get(contextId) === context) await this.end(contextId);
    } catch (error) {
      // The handler's caller has moved on, so the log is the only place left for an error.
      Logger.error((error as Error).message, (error as Error).stack, "Tenon");
    }
    await marker?.dispose();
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
