import type { Container } from "@tenon/core";
import { markRunning } from "@tenon/core/extension";
import { enterScope } from "@tenon/core/node";
import type { InputSource } from "../decorators/declarations.js";
import type { Reply } from "../decorators/reply.js";

/** How to work with the request and response objects of one server. */
export interface Server<Req = unknown, Res = unknown> {
  /** Puts the scope where handlers find it, and sees to it that `exchange.close()` is called. */
  attach(exchange: Exchange<Req, Res>): void;
  /** Called when the client leaves, while there is still time to `hold` the scope. */
  onAbort?(exchange: Exchange<Req, Res>): void;
  /** Calls the `providers` or `parent` option, on a server where those take other arguments than these two. */
  callOption?(option: unknown, request: Req, response: Res): unknown;
  method(request: Req): string;
  input(request: Req, source: InputSource): unknown;
  /** `name` is in small letters. */
  header(request: Req, name: string): string | undefined;
  /** Parses the body for `input`, on a server that does so only when asked. */
  loadBody?(request: Req): Promise<void>;
  /** The body's bytes; `undefined` if a parser has taken them. `limit` is for a server that has none of its own. */
  readBody?(request: Req, limit: number | undefined): Promise<Blob> | undefined;
  /** Whether it is too late to answer in another way. */
  hasBegun(response: Res): boolean;
  status(response: Res): number;
  setStatus(response: Res, status: number): void;
  /** Tells a keep-alive client not to use this connection again. */
  endConnection(response: Res): void;
  /** An error that the server answers with this status. */
  createError(status: number, message: string, cause?: unknown): Error;
}

/** What all the requests of one `requestScope()` have in common. */
export interface ScopeSettings<Req = unknown, Res = unknown> {
  readonly server: Server<Req, Res>;
  readonly container: Container;
  readonly ambient: boolean;
  readonly parent: unknown;
  onDisposeError(error: unknown, request: Req, response: Res): unknown;
}

/** Registered, so that a handler from one copy of this package finds the scope that another opened. */
const EXCHANGE = Symbol.for("tenon.http.exchange");

/**
 * An error may take several turns of the event loop to reach its handler: on Express, one for each nested router.
 * A scope whose response has closed waits this many, so that the handler still finds it open.
 */
const LINGERING_TURNS = 8;

/** The last disposal to succeed. Scopes with nothing to wait for all give one promise, which then needs no listener. */
let fulfilled: Promise<void> | undefined;

/** Edge runtimes have no `setImmediate`. */
function nextTurn(action: () => void): void {
  if (typeof setImmediate === "function") setImmediate(action);
  else setTimeout(action, 0);
}

export function exchangeOf<Req, Res>(request: Req): Exchange<Req, Res> | undefined {
  return (request as { [EXCHANGE]?: Exchange<Req, Res> })[EXCHANGE];
}

/** A request with its scope, which it disposes of once the response has closed and no handler holds it. */
export class Exchange<Req = unknown, Res = unknown> {
  /** Whether the connection closed before the whole response was sent. */
  aborted = false;
  /** Whether the disposal of the scope has begun. */
  ended = false;
  /** The `providers` functions that have run. */
  suppliers: unknown[] | undefined = undefined;
  /** Called when the disposal of the scope has finished. */
  onDisposed: (() => void) | undefined = undefined;
  /** The body, if Tenon has parsed it in the server's place. */
  body: unknown = undefined;
  /** Whether the body is a form, whose values are text. */
  hasForm = false;
  /** What the route's method was given for `@Reply()`, and whether that has been put on the response. */
  reply: Reply | undefined = undefined;
  isReplyApplied = false;
  #closed = false;
  #holds = 0;
  #turnsLeft = 0;
  #controller: AbortController | undefined = undefined;

  constructor(
    readonly settings: ScopeSettings<Req, Res>,
    readonly scope: Container,
    readonly request: Req,
    readonly response: Res,
  ) {
    markRunning(scope);
    settings.server.attach(this);
    (request as { [EXCHANGE]?: unknown })[EXCHANGE] = this;
  }

  /** Made on first use, because an AbortController costs more than all the rest of a scope. */
  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.aborted) this.#controller.abort();
    return this.#controller.signal;
  }

  /** Tells whatever is making the response's body that nobody will read the rest. */
  fireSignal(): void {
    this.enter(() => this.#controller?.abort());
  }

  /** Calls `action` with this scope as the ambient one, if that is switched on. */
  enter<T>(action: () => T): T {
    return this.settings.ambient ? enterScope(this.scope, action) : action();
  }

  /** Keeps the scope open until the matching `release`. */
  hold(): void {
    this.#holds++;
  }

  release(): void {
    if (--this.#holds <= 0 && this.#closed) this.#linger();
  }

  /** Says that the response is over: sent in full, or cut short. Only the first call counts. */
  close(aborted: boolean): void {
    if (this.#closed) return;
    this.#closed = true;
    this.aborted = aborted;
    if (!aborted) return this.#end();
    this.settings.server.onAbort?.(this);
    this.fireSignal();
    this.#linger();
  }

  #linger(): void {
    const isCounting = this.#turnsLeft > 0;
    this.#turnsLeft = LINGERING_TURNS;
    const count = (): void => (--this.#turnsLeft > 0 ? nextTurn(count) : this.#end());
    if (!isCounting) nextTurn(count);
  }

  #end(): void {
    if (this.#holds > 0 || this.ended) return;
    this.ended = true;
    // A close event may come in the async context of an earlier request on the same socket.
    const disposal = this.enter(() => this.scope.dispose());
    if (disposal === fulfilled) return this.onDisposed?.();
    disposal.then(
      () => {
        fulfilled = disposal;
        this.onDisposed?.();
      },
      (error: unknown) => this.enter(() => this.#report(error)),
    );
  }

  async #report(error: unknown): Promise<void> {
    try {
      await this.settings.onDisposeError(error, this.request, this.response);
    } catch (second) {
      console.error(
        new AggregateError([error, second], "A request scope's disposal failed, and so did onDisposeError."),
      );
    }
    this.onDisposed?.();
  }
}
