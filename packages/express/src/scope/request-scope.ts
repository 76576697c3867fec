import { type Container, type Provider, type Providers, TenonError } from "@tenon/core";
import { displayName } from "@tenon/core/extension";
import type { Request, RequestHandler, Response } from "express";
import createError from "http-errors";
import { announceScope, twoContainers } from "../mount/mounting.js";
import { checkOptions, containerOf, type ContainerSource, invalidArgument } from "../options.js";
import { Exchange, exchangeOf, type ScopeSettings } from "./exchange.js";
import { toHttpError } from "./failure.js";
import { andThen, scoped } from "./scoped.js";
import { ABORT_SIGNAL, REQUEST, RESPONSE } from "./tokens.js";

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a disposer may take any instance
type List = readonly Provider<any>[];
type Supplied = List | PromiseLike<List>;

/** What `providers` may return, given what it does: each provider is checked against its token. */
type Checked<Given, Registry> =
  Given extends PromiseLike<infer Later>
    ? PromiseLike<Checked<Later, Registry>>
    : Providers<Extract<Given, readonly unknown[]>, Registry>;

/** The options of `requestScope`. */
export interface RequestScopeOptions<Given = Supplied> {
  /** Providers for this request alone. Declare their tokens `fromScope` in the container. */
  providers?: (req: Request, res: Response) => Given;
  /** Whether `current()` and `currentScope()` work during the request. The default is true. */
  ambient?: boolean;
  /** Hears of a scope whose disposal failed, after its response. The default is `console.error`. */
  onDisposeError?: (error: unknown, req: Request) => unknown;
}

type Supplier = (req: Request, res: Response) => unknown;

function logError(error: unknown): void {
  console.error(error);
}

function register(scope: Container, providers: Provider[]): void {
  scope.register(...providers);
}

/** A further mount may give a token again, and then has the last word. */
function registerOrOverride(scope: Container, providers: Provider[]): void {
  for (const provider of providers) {
    const { provide = provider, multi } = Object(provider) as { provide?: object; multi?: boolean };
    if (!multi && scope.has(provide)) scope.override(provider);
    else scope.register(provider);
  }
}

function supplying(supplier: Supplier, add: typeof register): RequestHandler {
  return scoped((scope, req, res, next) => {
    const hadBegun = res.headersSent;
    return andThen(supplier(req, res), (providers) => {
      // A supplier that answers, as with a 401, has refused the request.
      if (!hadBegun && res.headersSent) return;
      if (!Array.isArray(providers)) {
        throw invalidArgument(
          `The providers option of requestScope() gave ${displayName(providers)}. Return an array, [] for none.`,
        );
      }
      add(scope, providers as Provider[]);
      next();
    });
  });
}

/** The middleware for a request that has its scope already. */
function joining({ container }: ScopeSettings, supplier: Supplier | undefined): RequestHandler {
  const supply = supplier && supplying(supplier, registerOrOverride);
  return (req, res, next) => {
    const exchange = exchangeOf(req)!;
    const { settings } = exchange;
    if (settings.container !== container) return next(toHttpError(twoContainers(), req));
    if (!supply || supplier === settings.providers || exchange.laterProviders?.includes(supplier)) {
      return exchange.enter(next);
    }
    (exchange.laterProviders ??= []).push(supplier);
    void supply(req, res, next);
  };
}

function refusal(error: unknown, req: Request, res: Response): unknown {
  if (!(error instanceof TenonError && error.code === "DISPOSED")) return toHttpError(error, req);
  // Otherwise a keep-alive client would go on asking a server that is closing.
  if (!res.headersSent) res.setHeader("Connection", "close");
  return createError(503, "The server is shutting down.", { expose: true, cause: error });
}

/**
 * Middleware that gives each request a scope, `req.scope`, and disposes of it when the response has closed
 * and the handlers made by this package have settled. The container's disposal waits for those requests.
 *
 * @example
 * app.use(requestScope(container, { providers: (req) => [{ provide: TENANT, useValue: req.hostname }] }));
 */
export function requestScope<Registry extends object, const Given extends Supplied>(
  source: ContainerSource<Registry>,
  options: RequestScopeOptions<Given> & RequestScopeOptions<NoInfer<Checked<Given, Registry>>> = {},
): RequestHandler {
  const container = containerOf(source, "requestScope");
  checkOptions(
    options,
    { providers: "function", ambient: "boolean", onDisposeError: "function" },
    "requestScope",
  );
  const { providers, ambient = true, onDisposeError = logError } = options;
  const settings: ScopeSettings = { container, ambient, providers, onDisposeError };
  const supply = providers && supplying(providers, register);
  const join = joining(settings, providers);

  // As a provider in a child, the signal is made only for requests that use it, and the container is untouched.
  const parent = container.createChild({
    provide: ABORT_SIGNAL,
    useFactory: (req: Request) => exchangeOf(req)!.signal,
    inject: [REQUEST],
    scope: "request",
  });

  return announceScope(container, (req, res, next) => {
    if (exchangeOf(req)) return join(req, res, next);
    let exchange;
    try {
      const scope = parent.createScope(
        { provide: REQUEST, useValue: req },
        { provide: RESPONSE, useValue: res },
      );
      exchange = new Exchange(settings, scope, req, res);
    } catch (error) {
      return next(refusal(error, req, res));
    }
    return supply ? supply(req, res, next) : exchange.enter(next);
  });
}
