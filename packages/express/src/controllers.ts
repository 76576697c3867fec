import type { InputIssue, RoutesOptions } from "@tenon/http";
import {
  andThen,
  ANSWERED,
  type ContainerSource,
  type ControllerSource,
  invalidArgument,
  InvalidInput,
  readControllers,
  type Route,
  runGuards,
  stagesOf,
} from "@tenon/http/adapter";
import type { NextFunction, Request, RequestHandler, Response } from "express";
import { errorHandlersOf, handlersOf } from "./middleware.js";
import { type Endpoint, serveEndpoints } from "./mount/endpoints.js";
import { routesOn } from "./scope/failure.js";
import { type Action, type Answer, scoped } from "./scope/scoped.js";
import { answerOf } from "./scope/send.js";
import type { ExpressExchange } from "./scope/server.js";

/** The options of `controllers`. */
export interface ControllersOptions<Registry extends object = object> extends RoutesOptions {
  /** Checks the wiring against this at once. On a `Router`, the first request is otherwise the first chance. */
  container?: ContainerSource<Registry>;
  /** Answers a request that fails a schema, in place of the 400 with `{ message, issues }`. */
  onInvalid?: (issues: readonly InputIssue[], req: Request, res: Response, next: NextFunction) => unknown;
  /** The most bytes of a form, text or file that Tenon reads because no parser has. The default is 1 MiB. */
  bodyLimit?: number;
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

function actionOf(handler: (exchange: ExpressExchange) => unknown, onInvalid: OnInvalid | undefined): Action {
  if (!onInvalid) return handler;
  return (exchange, req, res, next) =>
    andThen(handler(exchange), (result) =>
      result instanceof InvalidInput ? answerInvalid(onInvalid, result.issues, req, res, next) : result,
    );
}

function answerFor(route: Route): Answer {
  const answer = answerOf(route);
  return {
    ...answer,
    send(result, exchange) {
      if (result instanceof InvalidInput) exchange.response.status(400).json(result);
      else if (result !== ANSWERED) return answer.send(result, exchange);
    },
  };
}

function endpointOf(route: Route, { onInvalid, bodyLimit }: ControllersOptions): Endpoint {
  const { before, admit, afterGuards, handle } = stagesOf(route, { bodyLimit });
  const guards = scoped((exchange, _req, _res, next) => runGuards(route, exchange, () => next()));
  const checks = [
    ...handlersOf(before),
    ...(route.guards.length > 0 ? [guards] : []),
    ...handlersOf(afterGuards),
  ];
  return {
    ...route,
    handlers: [
      ...(admit ? checks : handlersOf(before)),
      scoped(actionOf(handle, onInvalid), answerFor(route)),
      ...errorHandlersOf([...before, ...afterGuards]),
    ],
    checks,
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
  const ownOptions = { container: "object", onInvalid: "function", bodyLimit: "number" };
  const { routes, problems, container } = readControllers(source, options, "controllers", ownOptions);
  if (!((options.bodyLimit ?? 0) >= 0))
    throw invalidArgument(
      `The option "bodyLimit" of controllers() is ${options.bodyLimit}. Give a number of bytes.`,
    );
  return serveEndpoints(
    routes.map((route) => endpointOf(route, options)),
    problems,
    container,
    options,
  );
}
