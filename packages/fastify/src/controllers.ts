import type { InputIssue, RoutesOptions } from "@tenon/http";
import {
  andThen,
  ANSWERED,
  broaderRouteBefore,
  checkRoutes,
  type ContainerSource,
  type ControllerSource,
  type Exchange,
  exchangeOf,
  InvalidInput,
  isThenable,
  noScope,
  parameterNames,
  readControllers,
  type Route,
  Sender,
  stagesOf,
  unportable,
  withLookalikes,
} from "@tenon/http/adapter";
import type {
  FastifyInstance,
  FastifyPluginCallback,
  FastifyReply,
  FastifyRequest,
  RouteOptions,
} from "fastify";
import { withBodyTypes } from "./bodies.js";
import { hookOf, unusableMiddleware } from "./middleware.js";
import { containerIn } from "./request-scope.js";
import { writer } from "./send.js";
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

/** Gives what a handler returns to Fastify for the outcome of a route. */
function answerOf(
  route: Route,
  sender: Sender<FastifyRequest, FastifyReply, unknown>,
  onInvalid: OnInvalid,
): (exchange: FastifyExchange, result: unknown) => unknown {
  return (exchange, result) => {
    const { request, response: reply } = exchange;
    if (result === ANSWERED || server.hasBegun(reply)) return reply;
    if (result === undefined || result === reply)
      return route.answersItself || (result === reply && !route.takesResponse)
        ? reply
        : sender.send(undefined, exchange);
    if (!(result instanceof InvalidInput)) return sender.send(result, exchange);
    void reply.code(400);
    if (!onInvalid) return result;
    const own = onInvalid(result.issues, request, reply);
    return own === reply
      ? reply
      : andThen(own, (given) => (given === undefined ? reply : sender.send(given, exchange)));
  };
}

function handlersOf(
  route: Route,
  routes: readonly Route[],
  onInvalid: OnInvalid,
): Pick<RouteOptions, "preHandler" | "handler" | "onError"> {
  const names = parameterNames(route.path);
  const { before, admit, afterGuards, handle } = stagesOf(route, {
    around(handler) {
      const guarded = withLookalikes(route, routes, handler);
      return (exchange) => {
        const { request, response: reply } = exchange as FastifyExchange;
        // Unlike the other servers, Fastify lets a parameter be empty.
        for (const name of names) {
          if ((request.params as Record<string, string>)[name] === "")
            return (reply.callNotFound(), ANSWERED);
        }
        return guarded(exchange);
      };
    },
  });
  const guards = admit && {
    call: (exchange: Exchange, [, , done]: unknown[]) =>
      andThen(admit(exchange), (isAdmitted) =>
        isAdmitted === true ? (done as () => void)() : exchange.response,
      ),
  };
  const hooks = [...before, ...(guards ? [guards] : []), ...afterGuards].map(hookOf);
  const sender = new Sender(writer, route);
  const answer = answerOf(route, sender, onInvalid);
  const fail = (exchange: FastifyExchange, error: unknown): never => {
    sender.withdraw(exchange);
    throw error;
  };
  const finish = (exchange: FastifyExchange, result: unknown): unknown => {
    try {
      const payload = answer(exchange, result);
      return payload instanceof Promise ? payload.catch((error: unknown) => fail(exchange, error)) : payload;
    } catch (error) {
      return fail(exchange, error);
    }
  };
  return {
    ...(hooks.length > 0 && { preHandler: hooks }),
    // Fastify turns a result into JSON after the handler has returned.
    ...(route.parameters.some((each) => each?.in === "reply") && {
      onError(request, _reply, _error, done) {
        const exchange = exchangeOf<FastifyRequest, FastifyReply>(request);
        if (exchange) sender.withdrawReply(exchange);
        done();
      },
    }),
    handler(request, reply) {
      const exchange = exchangeOf<FastifyRequest, FastifyReply>(request)!;
      let result;
      try {
        result = handle(exchange);
      } catch (error) {
        return fail(exchange, error);
      }
      if (result === reply || !isThenable(result)) return finish(exchange, result);
      return Promise.resolve(result).then(
        (settled) => finish(exchange, settled),
        (error: unknown) => fail(exchange, error),
      );
    },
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
    const method = methods.length === 1 ? methods[0]! : methods;
    withBodyTypes(instance, route, (owner) =>
      owner.route({ method, url, exposeHeadRoute, ...handlersOf(route, routes, onInvalid) }),
    );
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
  const ownOptions = { container: "object", onInvalid: "function" };
  const { routes, problems, container } = readControllers(source, options, "controllers", ownOptions);
  const objection = (route: Route): string | undefined =>
    unportable(route.path, "Fastify") ?? outOfOrder(route, routes) ?? unusableMiddleware(route);
  const check = checkRoutes(routes, problems, container, objection, options);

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
