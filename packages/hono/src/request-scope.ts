import {
  type CheckedProviders,
  checkOptions,
  type ContainerSource,
  exchangeOf,
  RequestScopes,
  type Supplied,
} from "@tenon/http/adapter";
import type { Context, HonoRequest, MiddlewareHandler, Next } from "hono";
import { rethrow } from "./failure.js";
import { closeUnanswered, type HonoExchange, watchResponse } from "./response-end.js";
import { server } from "./server.js";
import { passFailureOn, takeLastStep } from "./shortcut.js";

/** The options of `requestScope`. */
export interface RequestScopeOptions<Given = Supplied> {
  /** Providers for this request alone, or a `Response` that refuses it. Declare their tokens `fromScope`. */
  providers?: (c: Context) => Given;
  /** Picks the child container, such as a tenant's, in which the request's scope opens. */
  parent?: (c: Context) => ContainerSource | PromiseLike<ContainerSource>;
  /** Whether `current()` and `currentScope()` work during the request. The default is true. */
  ambient?: boolean;
  /** Hears of a scope whose disposal failed, after its response. The default is `console.error`. */
  onDisposeError?: (error: unknown, c: Context) => unknown;
}

type Listed = Awaited<Supplied>;
type Answer = Listed | Response | PromiseLike<Listed | Response>;

/** Each provider is checked against its token, and a `Response` may stand in for the list. */
type Checked<Given, Registry> =
  Given extends PromiseLike<infer Later>
    ? PromiseLike<Checked<Later, Registry>>
    : Given extends Response
      ? Given
      : CheckedProviders<Given, Registry>;

type Scopes = RequestScopes<HonoRequest, Context>;

/** It is a promise only if there is something to wait for. */
type Step = () => void | Promise<void>;

/** Runs what comes after `middleware`. */
function runNext(c: Context, next: Next, middleware: unknown): void | Promise<void> {
  const step = takeLastStep(c, middleware);
  if (!step) return next();
  const accept = (response: Response): void => {
    if (!c.finalized) c.res = response;
  };
  const outcome = step(c);
  if (!(outcome instanceof Promise)) return accept(outcome);
  return outcome.then(accept, () => {
    passFailureOn(c, outcome);
    return next();
  });
}

function supplyAndProceed(scopes: Scopes, exchange: HonoExchange, next: Step): void | Promise<void> {
  const { response: c } = exchange;
  const proceed = (isAdmitted: boolean): void | Promise<void> => {
    if (isAdmitted) return next();
    // The status alone was set.
    if (!c.finalized) c.res = c.newResponse(null);
  };
  let supplied;
  try {
    supplied = scopes.supply(exchange);
  } catch (error) {
    return rethrow(error, c);
  }
  return typeof supplied === "boolean"
    ? proceed(supplied)
    : supplied.then(proceed, (error: unknown) => rethrow(error, c));
}

/** What middleware that has nothing to wait for gives. Hono's types ask for a promise. */
const DONE = Promise.resolve();

/**
 * Middleware that gives each request a scope, `c.var.scope`, and disposes of it when the handlers have returned
 * and the response's body has been sent. The container's disposal waits for those requests.
 *
 * @example
 * app.use(requestScope(container, { providers: (c) => [{ provide: TENANT, useValue: c.req.header("tenant") }] }));
 */
export function requestScope<Registry extends object, const Given extends Answer>(
  source: ContainerSource<Registry>,
  options: RequestScopeOptions<Given> & RequestScopeOptions<NoInfer<Checked<Given, Registry>>> = {},
): MiddlewareHandler {
  const types = { providers: "function", parent: "function", ambient: "boolean", onDisposeError: "function" };
  checkOptions(options, types, "requestScope");
  const { providers, onDisposeError } = options;
  const scopes: Scopes = new RequestScopes(server, source, {
    ...options,
    onDisposeError: onDisposeError && ((error, _request, c) => onDisposeError(error, c)),
  });

  const serve = (exchange: HonoExchange, next: Next, isFirst: boolean): Promise<void> => {
    const proceed: Step = () => runNext(exchange.response, next, middleware);
    const finish: Step = () => {
      exchange.release();
      if (isFirst) return watchResponse(exchange);
    };
    const fail = (error: unknown): never => {
      // Closed while it is held, the scope lingers, and so is still open for the error handler.
      if (isFirst) closeUnanswered(exchange);
      exchange.release();
      throw error;
    };
    exchange.hold();
    let running;
    try {
      running = exchange.enter(providers ? () => supplyAndProceed(scopes, exchange, proceed) : proceed);
    } catch (error) {
      return fail(error);
    }
    return running ? running.then(finish, fail) : (finish() ?? DONE);
  };

  // It is no async function, since every promise costs a good deal under AsyncLocalStorage.
  const middleware: MiddlewareHandler = (c, next) => {
    const isFirst = exchangeOf(c.req) === undefined;
    let opened;
    try {
      opened = scopes.open(c.req, c);
    } catch (error) {
      return rethrow(error, c);
    }
    if (!(opened instanceof Promise)) return serve(opened, next, isFirst);
    return opened.then(
      (exchange) => serve(exchange, next, isFirst),
      (error: unknown) => rethrow(error, c),
    );
  };
  return middleware;
}
