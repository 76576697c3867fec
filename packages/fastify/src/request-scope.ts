import type { Container } from "@tenon/core";
import {
  type CheckedProviders,
  checkOptions,
  type ContainerSource,
  RequestScopes,
  type Supplied,
  twoContainers,
} from "@tenon/http/adapter";
import type {
  FastifyInstance,
  FastifyPluginCallback,
  FastifyReply,
  FastifyRequest,
  HookHandlerDoneFunction,
  onRequestHookHandler,
} from "fastify";
import { closeWith } from "./closing.js";
import { runHeld, scopedHandler } from "./scoped.js";
import { type FastifyExchange, HANDLED, server, toFastifyError } from "./server.js";

/** The options of `requestScope`. */
export interface RequestScopeOptions<Given = Supplied> {
  /** Providers for this request alone. Declare their tokens `fromScope` in the container. */
  providers?: (request: FastifyRequest, reply: FastifyReply) => Given;
  /** Picks the child container, such as a tenant's, in which the request's scope opens. */
  parent?: (request: FastifyRequest) => ContainerSource | PromiseLike<ContainerSource>;
  /** Whether `current()` and `currentScope()` work during the request. The default is true. */
  ambient?: boolean;
  /** Hears of a scope whose disposal failed, after its response. The default is `console.error`. */
  onDisposeError?: (error: unknown, request: FastifyRequest) => unknown;
  /** Whether closing Fastify closes the application, or disposes of the container. The default is true. */
  disposeOnClose?: boolean;
}

/** A decoration, so that a plugin sees the container of the `requestScope()` that encloses it, and no other. */
const CONTAINER = Symbol.for("tenon.fastify.container");

export function containerIn(instance: FastifyInstance): Container | undefined {
  return (instance as { [CONTAINER]?: Container })[CONTAINER];
}

function openScope(
  scopes: RequestScopes<FastifyRequest, FastifyReply>,
  hasProviders: boolean,
): onRequestHookHandler {
  const proceed = (exchange: FastifyExchange, done: HookHandlerDoneFunction): void => {
    if (!hasProviders) return exchange.enter(done);
    const goOn = (isAdmitted: unknown): void => void (isAdmitted && exchange.enter(done));
    // If this throws, Fastify catches it.
    const supplied = runHeld(exchange, () => scopes.supply(exchange), false);
    if (supplied instanceof Promise) supplied.then(goOn, done);
    else goOn(supplied);
  };
  return (request, reply, done) => {
    let opened;
    try {
      opened = scopes.open(request, reply);
    } catch (error) {
      return done(toFastifyError(error));
    }
    if (!(opened instanceof Promise)) return proceed(opened, done);
    opened.then((exchange) => proceed(exchange, done)).catch((error: unknown) => done(toFastifyError(error)));
  };
}

/**
 * A plugin that gives each request a scope, `request.scope`, and disposes of it when the response has closed and
 * the handler has settled. It applies to the instance that registers it, and to that one's later plugins.
 *
 * @example
 * await app.register(requestScope(application));
 */
export function requestScope<Registry extends object, const Given extends Supplied>(
  source: ContainerSource<Registry>,
  options: RequestScopeOptions<Given> & RequestScopeOptions<NoInfer<CheckedProviders<Given, Registry>>> = {},
): FastifyPluginCallback {
  const types = {
    providers: "function",
    parent: "function",
    ambient: "boolean",
    onDisposeError: "function",
    disposeOnClose: "boolean",
  };
  checkOptions(options, types, "requestScope");
  const scopes = new RequestScopes(server, source, options);
  const { container } = scopes;

  const plugin: FastifyPluginCallback = (instance, _options, done) => {
    const earlier = containerIn(instance);
    if (earlier && earlier !== container) return done(twoContainers());
    try {
      if (!earlier) {
        instance.decorate(CONTAINER, container);
        instance.decorateRequest("scope", null as never);
        instance.decorateRequest(HANDLED, false);
        instance.addHook("onRoute", (route) => void (route.handler = scopedHandler(route.handler)));
        if (options.disposeOnClose !== false) closeWith(instance, source as object, container);
      }
    } catch (error) {
      return done(error as Error);
    }
    instance.addHook("onRequest", openScope(scopes, options.providers !== undefined));
    done();
  };
  return Object.assign(plugin, {
    [Symbol.for("skip-override")]: true,
    [Symbol.for("fastify.display-name")]: "@tenon/fastify",
    [Symbol.for("plugin-meta")]: { name: "@tenon/fastify", fastify: "5.x" },
  });
}
