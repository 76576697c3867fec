import type { InputIssue, RoutesOptions } from "@tenon/http";
import {
  andThen,
  ANSWERED,
  broaderRouteBefore,
  checkOptions,
  checkRoutes,
  type ContainerSource,
  type ControllerSource,
  exchangeOf,
  InvalidInput,
  isThenable,
  noScope,
  parameterNames,
  readControllers,
  type Route,
  routeHandler,
  unportable,
  withdrawStatus,
  withLookalikes,
} from "@tenon/http/adapter";
import type {
  FastifyInstance,
  FastifyPluginCallback,
  FastifyReply,
  FastifyRequest,
  RouteHandlerMethod,
} from "fastify";
import { hooksOf, unusableMiddleware } from "./middleware.js";
import { containerIn } from "./request-scope.js";
import { payloadOf } from "./send.js";
import { type FastifyExchange, server } from "./server.js";

/** The options of `controllers`. */
export interface ControllersOptions<Registry extends object = object> extends RoutesOptions {
  /** Checks the wiring against this at once, and not only when the plugin is registered. */
  container?: ContainerSource<Registry>;
  /** Answers a request that fails a schema, in place of the 400 with `{ message, issues }`. */
  onInvalid?: (issues: readonly InputIssue[], request: FastifyRequest, reply: FastifyReply) => unknown;
}

type OnInvalid = ControllersOptions["onInvalid"];

/** Fastify prefers plain text to a parameter, where the other servers take routes in the order written. */
function outOfOrder(route: Route, routes: readonly Route[]): string | undefined {
  const overtaken = broaderRouteBefore(route, routes);
  return (
    overtaken &&
    `Fastify would try ${route.method} ${route.path} before ${overtaken.method} ${overtaken.path} (${overtaken.origin}), ` +
      "which is written first and matches some of the same requests. Put it before that one."
  );
}

function answer(route: Route, onInvalid: OnInvalid, exchange: FastifyExchange, result: unknown): unknown {
  const { request, response: reply } = exchange;
  if (result === ANSWERED || result === reply || server.hasBegun(reply)) return reply;
  if (result instanceof InvalidInput) {
    void reply.code(400);
    if (!onInvalid) return result;
    const own = onInvalid(result.issues, request, reply);
    return own === reply
      ? reply
      : andThen(own, (given) => (given === undefined ? reply : payloadOf(given, exchange)));
  }
  if (result !== undefined) return payloadOf(result, exchange);
  if (route.takesResponse) return reply;
  if (route.status === undefined && reply.statusCode === 200) void reply.code(204);
  return reply.send();
}

function handlerOf(route: Route, routes: readonly Route[], onInvalid: OnInvalid): RouteHandlerMethod {
  const serve = withLookalikes(route, routes, routeHandler(route));
  const names = parameterNames(route.path);
  const fail = (exchange: FastifyExchange, error: unknown): never => {
    withdrawStatus(route, exchange);
    throw error;
  };
  return (request, reply) => {
    // Unlike the other servers, Fastify lets a parameter be empty.
    for (const name of names)
      if ((request.params as Record<string, string>)[name] === "") return reply.callNotFound();

    const exchange = exchangeOf<FastifyRequest, FastifyReply>(request)!;
    try {
      const result = serve(exchange);
      if (result === reply || !isThenable(result)) return answer(route, onInvalid, exchange, result);
      return Promise.resolve(result).then(
        (settled) => answer(route, onInvalid, exchange, settled),
        (error: unknown) => fail(exchange, error),
      );
    } catch (error) {
      return fail(exchange, error);
    }
  };
}

function addRoutes(instance: FastifyInstance, routes: readonly Route[], onInvalid: OnInvalid): void {
  // For each path, the methods that earlier routes have. Fastify refuses a second route for one.
  const taken = new Map<string, Set<string>>();
  for (const route of routes) {
    const url = route.path.normalize();
    const shape = url.replace(/:\w+/g, ":");
    const earlier = taken.get(shape) ?? new Set();
    const methods = (route.method === "ALL" ? instance.supportedMethods : [route.method]).filter(
      (each) => !earlier.has(each),
    );
    const exposeHeadRoute = route.method === "GET" && !earlier.has("HEAD");
    taken.set(shape, new Set([...earlier, ...methods, ...(exposeHeadRoute ? ["HEAD"] : [])]));
    instance.route({
      method: methods.length === 1 ? methods[0]! : methods,
      url,
      exposeHeadRoute,
      ...(route.steps.length > 0 && { preHandler: hooksOf(route) }),
      handler: handlerOf(route, routes, onInvalid),
    });
  }
}

/**
 * A plugin that serves the routes of an application's controllers, or of the given classes. It goes after
 * `requestScope()`, and takes Fastify's `prefix`. Mistakes throw, all together, no later than `app.register()`.
 *
 * @example
 * await app.register(requestScope(application));
 * await app.register(controllers(application), { prefix: "/api" });
 */
export function controllers<Registry extends object>(
  source: ControllerSource,
  options: ControllersOptions<Registry> = {},
): FastifyPluginCallback {
  checkOptions(options, { container: "object", guards: "object", onInvalid: "function" }, "controllers");
  const { routes, problems, container } = readControllers(source, options, "controllers");
  const objection = (route: Route): string | undefined =>
    unportable(route.path, "Fastify") ?? outOfOrder(route, routes) ?? unusableMiddleware(route);
  const check = checkRoutes(routes, problems, container, objection);

  return function tenonControllers(instance, _options, done) {
    try {
      const enclosing = containerIn(instance);
      if (!enclosing) throw noScope("await app.register(requestScope(container))");
      check(enclosing);
      addRoutes(instance, routes, options.onInvalid);
    } catch (error) {
      return done(error as Error);
    }
    done();
  };
}
