import { TenonError } from "@tenon/core";
import type { InputIssue, RoutesOptions } from "@tenon/http";
import {
  andThen,
  ANSWERED,
  checkRoutes,
  type ContainerSource,
  type ControllerSource,
  exchangeOf,
  InvalidInput,
  isThenable,
  type MiddlewareStage,
  noScope,
  readControllers,
  type Route,
  Sender,
  stagesOf,
  unportable,
  type WiringCheck,
  withLookalikes,
} from "@tenon/http/adapter";
import { type Context, type Handler, Hono, type HonoRequest, type Next } from "hono";
import { rethrow } from "./failure.js";
import { type HonoExchange, markWhole } from "./response-end.js";
import { writer } from "./send.js";
import { isResponse } from "./server.js";
import { handlerFor, type LastStep } from "./shortcut.js";

/** The options of `controllers`. */
export interface ControllersOptions<Registry extends object = object> extends RoutesOptions {
  /** Checks the wiring against this at once. For a list of classes, the first request is otherwise the first chance. */
  container?: ContainerSource<Registry>;
  /** Answers a request that fails a schema, in place of the 400 with `{ message, issues }`. */
  onInvalid?: (issues: readonly InputIssue[], c: Context) => unknown;
}

type HonoSender = Sender<HonoRequest, Context, Response>;
type Action = (exchange: HonoExchange, next: Next) => unknown;

/** Runs an action in the request's scope, and holds that open even if middleware such as `timeout` stops waiting. */
function scoped(route: Route, sender: HonoSender, check: WiringCheck, action: Action): Handler {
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
      sender.withdraw(exchange);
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

function middlewareOf({ origin }: Route, stage: MiddlewareStage): Action {
  return (exchange, next) =>
    andThen(stage.call(exchange, [exchange.response, next]), (result) => {
      if (result || exchange.response.finalized) return result;
      throw new TenonError(
        "INVALID_ROUTE",
        `Middleware of ${origin} gave no response. Return one, or await next().`,
      );
    });
}

function actionsOf(
  route: Route,
  routes: readonly Route[],
  sender: HonoSender,
  onInvalid: ControllersOptions["onInvalid"],
): Action[] {
  const { before, admit, afterGuards, handle } = stagesOf(route, {
    around: (handler) => withLookalikes(route, routes, handler),
  });
  const answer = (exchange: HonoExchange, result: unknown): unknown => {
    const { response: c } = exchange;
    if (result === ANSWERED || c.finalized) return c.res;
    if (result instanceof InvalidInput) {
      c.status(400);
      return andThen(onInvalid ? onInvalid(result.issues, c) : result, (given) =>
        isResponse(given) ? given : markWhole(c, given === undefined ? c.newResponse(null) : c.json(given)),
      );
    }
    // One that the context made has its headers already, and one that accepts a WebSocket cannot be copied.
    if (
      isResponse(result) &&
      (result.status === 101 || (route.takesResponse && !result.url && !exchange.reply))
    )
      return result;
    return sender.send(result === c ? undefined : result, exchange);
  };
  const guards: Action[] = admit
    ? [
        (exchange, next) =>
          andThen(admit(exchange), (isAdmitted) => (isAdmitted === true ? next() : exchange.response.res)),
      ]
    : [];
  return [
    ...before.map((stage) => middlewareOf(route, stage)),
    ...guards,
    ...afterGuards.map((stage) => middlewareOf(route, stage)),
    (exchange) => andThen(handle(exchange), (result) => answer(exchange, result)),
  ];
}

function objection({ path, steps, stepsAfterGuards }: Route): string | undefined {
  const foreign = [...steps, ...stepsAfterGuards].find(
    (step) => typeof step === "function" && step.length > 2,
  );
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
  const ownOptions = { container: "object", onInvalid: "function" };
  const { routes, problems, container } = readControllers(source, options, "controllers", ownOptions);
  const check = checkRoutes(routes, problems, container, objection, options);

  // Hono takes the default error handler of another copy of itself for a custom one, and would let it answer.
  const app = new Hono().onError((error) => {
    throw error;
  });
  for (const route of routes) {
    const method = route.method === "HEAD" ? "GET" : route.method;
    const sender = new Sender(writer, route);
    const handlers = actionsOf(route, routes, sender, options.onInvalid).map((action) =>
      scoped(route, sender, check, action),
    );
    // A @Head route lets other requests pass.
    if (route.method !== "HEAD") handlers.push(handlerFor(handlers.pop() as LastStep));
    for (const handler of handlers) app.on(method, route.path.normalize(), handler);
  }
  return app;
}
