import type { InputIssue, RoutesOptions } from "@tenon/http";
import {
  andThen,
  ANSWERED,
  callMethod,
  checkOptions,
  checkRoutes,
  type ContainerSource,
  type ControllerSource,
  exchangeOf,
  InvalidInput,
  isThenable,
  noScope,
  readControllers,
  type Route,
  routeHandler,
  unportable,
  type WiringCheck,
  withdrawStatus,
  withLookalikes,
} from "@tenon/http/adapter";
import { type Context, type Handler, Hono, type HonoRequest, type Next } from "hono";
import { rethrow } from "./failure.js";
import { type HonoExchange, markWhole } from "./response-end.js";
import { respond } from "./send.js";
import { isResponse } from "./server.js";

/** The options of `controllers`. */
export interface ControllersOptions<Registry extends object = object> extends RoutesOptions {
  /** Checks the wiring against this at once. For a list of classes, the first request is otherwise the first chance. */
  container?: ContainerSource<Registry>;
  /** Answers a request that fails a schema, in place of the 400 with `{ message, issues }`. */
  onInvalid?: (issues: readonly InputIssue[], c: Context) => unknown;
}

type Action = (exchange: HonoExchange, next: Next) => unknown;

/** Runs an action in the request's scope, and holds that open even if middleware such as `timeout` stops waiting. */
function scoped(route: Route, check: WiringCheck, action: Action): Handler {
  return (c, next): unknown => {
    // Hono routes a HEAD request as a GET.
    if (route.method === "HEAD" && c.req.method !== "HEAD") return next();
    const exchange = exchangeOf<HonoRequest, Context>(c.req as HonoRequest);
    if (!exchange) return rethrow(noScope("app.use(requestScope(container))"), c);

    const succeed = (result: unknown): unknown => {
      exchange.release();
      return result;
    };
    const fail = (thrown: unknown): Promise<never> => {
      exchange.release();
      withdrawStatus(route, exchange);
      return rethrow(thrown, c);
    };
    exchange.hold();
    try {
      check(exchange.settings.container);
      const result = exchange.enter(() => action(exchange, next));
      return isThenable(result) ? result.then(succeed, fail) : succeed(result);
    } catch (thrown) {
      return fail(thrown);
    }
  };
}

function middlewareOf({ steps }: Route): Action[] {
  return steps.map(
    (step): Action =>
      ({ scope, response: c }, next) =>
        typeof step === "function" ? step(c, next) : callMethod(scope, step, [c, next]),
  );
}

function actionOf(
  route: Route,
  routes: readonly Route[],
  onInvalid: ControllersOptions["onInvalid"],
): Action {
  const serve = withLookalikes(route, routes, routeHandler(route));
  const answer = (exchange: HonoExchange, result: unknown): unknown => {
    const { response: c } = exchange;
    if (result === ANSWERED || c.finalized) return c.res;
    if (!(result instanceof InvalidInput)) return respond(route, exchange, result);
    c.status(400);
    return andThen(onInvalid ? onInvalid(result.issues, c) : result, (given) =>
      isResponse(given) ? given : markWhole(c, given === undefined ? c.newResponse(null) : c.json(given)),
    );
  };
  return (exchange) => andThen(serve(exchange), (result) => answer(exchange, result));
}

function objection({ path, steps }: Route): string | undefined {
  const foreign = steps.find((step) => typeof step === "function" && step.length > 2);
  return (
    unportable(path, "Hono") ??
    (foreign &&
      `The middleware ${foreign.name || "function"} takes more than Hono's (c, next). Write it for Hono.`)
  );
}

/**
 * A Hono application with the routes of an application's controllers, or of the given classes. It goes after
 * `requestScope()`. Mistakes throw, all together.
 *
 * @example
 * app.use(requestScope(application));
 * app.route("/", controllers(application));
 */
export function controllers<Registry extends object>(
  source: ControllerSource,
  options: ControllersOptions<Registry> = {},
): Hono {
  checkOptions(options, { container: "object", guards: "object", onInvalid: "function" }, "controllers");
  const { routes, problems, container } = readControllers(source, options, "controllers");
  const check = checkRoutes(routes, problems, container, objection);

  // Hono takes the default error handler of another copy of itself for a custom one, and would let it answer.
  const app = new Hono().onError((error) => {
    throw error;
  });
  for (const route of routes) {
    const method = route.method === "HEAD" ? "GET" : route.method;
    for (const action of [...middlewareOf(route), actionOf(route, routes, options.onInvalid)]) {
      app.on(method, route.path.normalize(), scoped(route, check, action));
    }
  }
  return app;
}
