import type { InputIssue, RoutesOptions } from "@tenon/http";
import {
  andThen,
  ANSWERED,
  checkOptions,
  type ContainerSource,
  type ControllerSource,
  exchangeOf,
  InvalidInput,
  readControllers,
  type Route,
  routeHandler,
  runGuards,
  withdrawStatus,
} from "@tenon/http/adapter";
import type { ErrorRequestHandler, NextFunction, Request, RequestHandler, Response } from "express";
import { middlewareOf } from "./middleware.js";
import { type Endpoint, serveEndpoints } from "./mount/endpoints.js";
import { routesOn } from "./scope/failure.js";
import { type Action, type Answer, scoped } from "./scope/scoped.js";
import { sendResult } from "./scope/send.js";

/** The options of `controllers`. */
export interface ControllersOptions<Registry extends object = object> extends RoutesOptions {
  /** Checks the wiring against this at once. On a `Router`, the first request is otherwise the first chance. */
  container?: ContainerSource<Registry>;
  /** Answers a request that fails a schema, in place of the 400 with `{ message, issues }`. */
  onInvalid?: (issues: readonly InputIssue[], req: Request, res: Response, next: NextFunction) => unknown;
}

type OnInvalid = NonNullable<ControllersOptions["onInvalid"]>;

function answerInvalid(onInvalid: OnInvalid, ...[issues, req, res, next]: Parameters<OnInvalid>): unknown {
  const { statusCode } = res;
  const passOn = (value?: unknown): void => {
    if (routesOn(value) && !res.headersSent) res.status(statusCode);
    next(value);
  };
  // Without a result it may answer later, and nothing must answer for it.
  return andThen(onInvalid(issues, req, res.status(400), passOn), (result) => result ?? ANSWERED);
}

function actionOf(route: Route, onInvalid: OnInvalid | undefined): Action {
  const handler = routeHandler(route);
  if (!onInvalid) return handler;
  return (exchange, req, res, next) =>
    andThen(handler(exchange), (result) =>
      result instanceof InvalidInput ? answerInvalid(onInvalid, result.issues, req, res, next) : result,
    );
}

function answerOf({ status, takesResponse }: Route): Answer {
  return (result, exchange) => {
    const { response: res } = exchange;
    if (result === ANSWERED) return;
    if (result instanceof InvalidInput) res.status(400).json(result);
    else if (result !== undefined || takesResponse) return sendResult(result, exchange);
    else if (status === undefined && res.statusCode === 200) res.status(204).end();
    else res.end();
  };
}

function endpointOf(route: Route, onInvalid: OnInvalid | undefined): Endpoint {
  const { before, after } = middlewareOf(route);
  const withdraw: ErrorRequestHandler = (error, req, _res, next) => {
    const exchange = exchangeOf(req);
    if (exchange) withdrawStatus(route, exchange);
    next(error);
  };
  const guards = scoped((exchange, _req, _res, next) => runGuards(route, exchange, () => next()));
  return {
    ...route,
    handlers: [
      ...before,
      scoped(actionOf(route, onInvalid), answerOf(route)),
      ...(route.status ? [withdraw] : []),
      ...after,
    ],
    checks: route.guards.length > 0 ? [...before, guards] : before,
  };
}

/**
 * Middleware that serves the routes of an application's controllers, or of the given classes. It goes after
 * `requestScope()`. Wiring mistakes and duplicate routes throw, all together, no later than `app.use()`.
 *
 * @example
 * app.use(requestScope(application), controllers(application));
 */
export function controllers<Registry extends object>(
  source: ControllerSource,
  options: ControllersOptions<Registry> = {},
): RequestHandler {
  checkOptions(options, { container: "object", guards: "object", onInvalid: "function" }, "controllers");
  const { routes, problems, container } = readControllers(source, options, "controllers");
  return serveEndpoints(
    routes.map((route) => endpointOf(route, options.onInvalid)),
    problems,
    container,
  );
}
