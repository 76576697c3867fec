import {
  andThen,
  type CheckedProviders,
  checkOptions,
  type ContainerSource,
  RequestScopes,
  type Supplied,
} from "@tenon/http/adapter";
import type { Request, RequestHandler, Response } from "express";
import { announceScope } from "../mount/mounting.js";
import { toHttpError } from "./failure.js";
import { scoped } from "./scoped.js";
import { server } from "./server.js";

/** The options of `requestScope`. */
export interface RequestScopeOptions<Given = Supplied> {
  /** Providers for this request alone. Declare their tokens `fromScope` in the container. */
  providers?: (req: Request, res: Response) => Given;
  /** Picks the child container, such as a tenant's, in which the request's scope opens. */
  parent?: (req: Request) => ContainerSource | PromiseLike<ContainerSource>;
  /** Whether `current()` and `currentScope()` work during the request. The default is true. */
  ambient?: boolean;
  /** Hears of a scope whose disposal failed, after its response. The default is `console.error`. */
  onDisposeError?: (error: unknown, req: Request) => unknown;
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
  options: RequestScopeOptions<Given> & RequestScopeOptions<NoInfer<CheckedProviders<Given, Registry>>> = {},
): RequestHandler {
  const types = { providers: "function", parent: "function", ambient: "boolean", onDisposeError: "function" };
  checkOptions(options, types, "requestScope");
  const scopes = new RequestScopes(server, source, options);
  const supply =
    options.providers &&
    scoped((exchange, _req, _res, next) => andThen(scopes.supply(exchange), (goesOn) => goesOn && next()));

  return announceScope(scopes.container, (req, res, next) => {
    let opened;
    try {
      opened = scopes.open(req, res);
    } catch (error) {
      return next(toHttpError(error, req));
    }
    if (!(opened instanceof Promise)) return supply ? supply(req, res, next) : opened.enter(next);
    opened.then(
      (exchange) => (supply ? supply(req, res, next) : exchange.enter(next)),
      (error: unknown) => next(toHttpError(error, req)),
    );
  });
}
