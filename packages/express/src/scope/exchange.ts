import type { Socket } from "node:net";
import type { Container } from "@tenon/core";
import { markRunning } from "@tenon/core/extension";
import { enterScope } from "@tenon/core/node";
import type { Request, Response } from "express";
import { shareHiddenClass } from "./hidden-class.js";

/** Registered, so that a handler from one copy of this package finds the scope that another opened. */
const EXCHANGE = Symbol.for("tenon.express.exchange");

/**
 * A nested router hands a request back in a later turn of the event loop, one turn for each level.
 * A scope whose response has closed waits this many, so that an error still finds it open further on.
 */
const ROUTER_TURNS = 8;

/** What all the requests of one `requestScope()` have in common. */
export interface ScopeSettings {
  readonly container: Container;
  readonly ambient: boolean;
  readonly providers: unknown;
  readonly onDisposeError: (error: unknown, req: Request) => unknown;
}

type Marked = Request & { [EXCHANGE]?: Exchange };

export function exchangeOf(req: Request): Exchange | undefined {
  return (req as Marked)[EXCHANGE];
}

/** Node tells only the response at the head of a pipeline that its socket has closed. These wait behind it. */
const queues = new WeakMap<Socket, Set<() => void>>();

function watchQueued(socket: Socket, res: Response, onClose: () => void): void {
  let queue = queues.get(socket);
  if (!queue) {
    const listeners = (queue = new Set());
    queues.set(socket, listeners);
    socket.once("close", () => listeners.forEach((listener) => listener()));
  }
  queue.add(onClose);
  res.once("socket", () => queue.delete(onClose));
}

/** A request with its scope, which it disposes of once the response has closed and no handler holds it. */
export class Exchange {
  /** Whether the connection closed before the whole response was sent. */
  aborted = false;
  /** Whether the disposal of the scope has begun. */
  ended = false;
  /** The `providers` of further mounts that have run. */
  laterProviders: unknown[] | undefined = undefined;
  #closed = false;
  #holds = 0;
  #lingering: NodeJS.Immediate | undefined = undefined;
  #controller: AbortController | undefined = undefined;

  constructor(
    readonly settings: ScopeSettings,
    readonly scope: Container,
    readonly req: Request,
    readonly res: Response,
  ) {
    markRunning(scope);
    shareHiddenClass(req);
    shareHiddenClass(res);
    req.scope = scope;
    (req as Marked)[EXCHANGE] = this;

    const onClose = (): void => this.#close();
    if (res.destroyed || req.socket.destroyed) onClose();
    else {
      res.on("close", onClose);
      if (res.socket === null) watchQueued(req.socket, res, onClose);
    }
  }

  /** Made on first use, because an AbortController costs more than all the rest of a scope. */
  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.aborted) this.#controller.abort();
    return this.#controller.signal;
  }

  /** Calls `action` with this scope as the ambient one, if that is switched on. */
  enter(action: () => void): void {
    if (this.settings.ambient) enterScope(this.scope, action);
    else action();
  }

  /** Keeps the scope open until the matching `release`. */
  hold(): void {
    this.#holds++;
  }

  release(): void {
    if (--this.#holds === 0 && this.#closed) this.#linger(ROUTER_TURNS);
  }

  #close(): void {
    if (this.#closed) return;
    this.#closed = true;
    this.aborted = !this.res.writableFinished;
    if (this.aborted) {
      this.enter(() => this.#controller?.abort());
      this.#linger(ROUTER_TURNS);
    } else this.#end();
  }

  #linger(turns: number): void {
    clearImmediate(this.#lingering);
    this.#lingering = setImmediate(() => (turns > 1 ? this.#linger(turns - 1) : this.#end()));
  }

  #end(): void {
    if (this.#holds > 0 || this.ended) return;
    this.ended = true;
    // A close event may come in the async context of an earlier request on the same socket.
    this.enter(() => void this.scope.dispose().catch((error: unknown) => this.#report(error)));
  }

  async #report(error: unknown): Promise<void> {
    try {
      await this.settings.onDisposeError(error, this.req);
    } catch (second) {
      console.error(
        new AggregateError([error, second], "A request scope's disposal failed, and so did onDisposeError."),
      );
    }
  }
}
