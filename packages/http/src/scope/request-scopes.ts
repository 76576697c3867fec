import { type Container, type Provider, type Providers, TenonError } from "@tenon/core";
import { descendsFrom, displayName, onShutdown } from "@tenon/core/extension";
import { containerOf, invalidArgument } from "../options.js";
import { andThen } from "../serve/and-then.js";
import { Exchange, exchangeOf, type ScopeSettings, type Server } from "./exchange.js";
import { checkOutsideParent } from "./outside-parent.js";
import { ABORT_SIGNAL, REQUEST, RESPONSE } from "./tokens.js";

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a disposer may take any instance
type List = readonly Provider<any>[];

/** What the `providers` option returns. */
export type Supplied = List | PromiseLike<List>;

/** What `providers` may return, given what it does: each provider is checked against its token. */
export type CheckedProviders<Given, Registry> =
  Given extends PromiseLike<infer Later>
    ? PromiseLike<CheckedProviders<Later, Registry>>
    : Providers<Extract<Given, readonly unknown[]>, Registry>;

type Option = (...args: never[]) => unknown;

interface ScopeOptions<Req, Res> {
  readonly providers?: Option;
  readonly parent?: Option;
  readonly ambient?: boolean;
  readonly onDisposeError?: (error: unknown, request: Req, response: Res) => unknown;
}

export function twoContainers(): TenonError {
  return new TenonError(
    "INVALID_ROUTE",
    "A request has one scope, but requestScope() is mounted in its way for two containers. " +
      "Mount each under a path of its own, or give both the same container.",
  );
}

function parentTooLate(): TenonError {
  return new TenonError(
    "INVALID_ROUTE",
    "An earlier requestScope() has opened this request's scope, so the parent option of a later one cannot apply. " +
      "Give the option to the first.",
  );
}

function shuttingDown(): TenonError {
  return new TenonError("DISPOSED", "Cannot serve a request, because SHUTDOWN_SIGNAL has fired.");
}

/** A further mount may give a token again, and then has the last word. */
function registerOrOverride(scope: Container, providers: Provider[]): void {
  for (const provider of providers) {
    const { provide = provider, multi } = Object(provider) as { provide?: object; multi?: boolean };
    if (!multi && scope.has(provide)) scope.override(provider);
    else scope.register(provider);
  }
}

/** As a provider in a child, the signal is made only for requests that use it, and the container is untouched. */
function withAbortSignal(container: Container): Container {
  return container.createChild({
    provide: ABORT_SIGNAL,
    useFactory: (request: unknown) => exchangeOf(request)!.signal,
    inject: [REQUEST],
    scope: "request",
  });
}

/** What one `requestScope()` does on any server: it opens a scope for each request, and fills it. */
export class RequestScopes<Req, Res> {
  readonly container: Container;
  readonly #settings: ScopeSettings<Req, Res>;
  readonly #options: ScopeOptions<Req, Res>;
  readonly #home: Container;
  #isShuttingDown = false;
  /** For each container that `parent` has given, its child in which scopes open. */
  readonly #homes = new WeakMap<Container, Container>();

  constructor(server: Server<Req, Res>, source: unknown, options: ScopeOptions<Req, Res>) {
    const container = (this.container = containerOf(source, "requestScope"));
    const { parent, ambient = true, onDisposeError = (error: unknown) => console.error(error) } = options;
    this.#settings = { server, container, ambient, parent, onDisposeError };
    this.#options = { ...options };
    this.#home = withAbortSignal(container);
    // Workers cannot make the signal itself outside a request.
    onShutdown(container, () => (this.#isShuttingDown = true));
  }

  /** The request's exchange: a new one, or that of an earlier mount. It is a promise only if `parent` gives one. */
  open(request: Req, response: Res): Exchange<Req, Res> | Promise<Exchange<Req, Res>> {
    const { parent } = this.#options;
    const earlier = exchangeOf<Req, Res>(request);
    if (earlier) {
      if (earlier.settings.container !== this.container) throw twoContainers();
      if (parent && parent !== earlier.settings.parent) throw parentTooLate();
      return earlier;
    }
    if (!parent) return this.#openIn(undefined, request, response);
    return andThen(this.#call(parent, request, response), (chosen) => {
      const { container = chosen } = Object(chosen) as { container?: unknown };
      if (typeof (container as Container | undefined)?.createChild === "function") {
        return this.#openIn(container as Container, request, response);
      }
      // Falling back to the root would serve one tenant with what belongs to another, or to none.
      throw invalidArgument(
        `The parent option of requestScope() gave ${displayName(chosen)}. Return a Container, or throw an error with a status.`,
      );
    });
  }

  /** Runs `providers`, once for each request, and says whether the request may go on. */
  supply(exchange: Exchange<Req, Res>): boolean | Promise<boolean> {
    const { providers } = this.#options;
    if (!providers || exchange.suppliers?.includes(providers)) return true;
    if (exchange.suppliers) exchange.suppliers.push(providers);
    else exchange.suppliers = [providers];

    const { server } = this.#settings;
    const { scope, request, response } = exchange;
    const hadBegun = server.hasBegun(response);
    const statusBefore = server.status(response);
    const accept = (given: unknown): boolean => {
      // A page or a file follows its status in a later turn, so the status of an error or a redirect is already a refusal.
      const status = server.status(response);
      const refuses = (!hadBegun && server.hasBegun(response)) || (status >= 300 && status !== statusBefore);
      if (Array.isArray(given)) {
        // Even after a refusal, so that what has a disposer is disposed of.
        if (exchange.settings === this.#settings) scope.register(...(given as Provider[]));
        else registerOrOverride(scope, given as Provider[]);
      } else if (!refuses) {
        throw invalidArgument(
          `The providers option of requestScope() gave ${displayName(given)}. Return an array, [] for none.`,
        );
      }
      return !refuses;
    };
    const given = this.#call(providers, request, response);
    // Fastify's reply has a `then`, which waits for the end of the response.
    return given === response ? accept(given) : andThen(given, accept);
  }

  #call(option: Option, request: Req, response: Res): unknown {
    const { server } = this.#settings;
    return server.callOption
      ? server.callOption(option, request, response)
      : option(request as never, response as never);
  }

  #homeIn(parent: Container): Container {
    let home = this.#homes.get(parent);
    if (home) return home;
    if (!descendsFrom(parent, this.container)) checkOutsideParent(parent, this.container);
    this.#homes.set(parent, (home = withAbortSignal(parent)));
    return home;
  }

  #openIn(parent: Container | undefined, request: Req, response: Res): Exchange<Req, Res> {
    // Scopes may still open then, for the jobs that workers are finishing.
    if (this.#isShuttingDown) throw this.#unavailable(response, shuttingDown());
    let scope;
    try {
      scope = (parent ? this.#homeIn(parent) : this.#home).createScope(
        { provide: REQUEST, useValue: request },
        { provide: RESPONSE, useValue: response },
      );
    } catch (error) {
      throw error instanceof TenonError && error.code === "DISPOSED"
        ? this.#unavailable(response, error)
        : error;
    }
    return new Exchange(this.#settings, scope, request, response);
  }

  #unavailable(response: Res, cause: TenonError): Error {
    const { server } = this.#settings;
    // Otherwise a keep-alive client would go on asking a server that is closing.
    if (!server.hasBegun(response)) server.endConnection(response);
    return server.createError(503, "The server is shutting down.", cause);
  }
}
