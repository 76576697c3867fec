import { type Exchange, watchNodeResponse } from "@tenon/http/adapter";
import type { Context, HonoRequest } from "hono";

// Hono returns a Response and hears no more of it. Node's own response says when it is over; elsewhere, the only
// sign is that the body has been read.

export type HonoExchange = Exchange<HonoRequest, Context>;

type NodeObjects = Parameters<typeof watchNodeResponse>;

/** The response that a context was last given with its whole body in memory. */
const WHOLE = Symbol.for("tenon.hono.whole");

type Marked = Context & { [WHOLE]?: Response };

/** A body that is not a stream is one chunk. Reading two ahead finds its end even if nobody reads the response. */
const READ_AHEAD = { highWaterMark: 2 };

/** Bun needs four microtasks to read a body that is in memory. */
const TICKS_TO_READ = 16;

function ignore(): void {}

/** Says that nothing remains to be computed for a response, so that its body need not be watched. */
export function markWhole(c: Context, response: Response): Response {
  return ((c as Marked)[WHOLE] = response);
}

/** What `@hono/node-server` puts in `c.env`. */
function nodeBindings(c: Context): { incoming: NodeObjects[1]; outgoing: NodeObjects[2] } | undefined {
  const env = c.env as { incoming: NodeObjects[1]; outgoing: NodeObjects[2] } | undefined;
  return typeof env?.outgoing?.on === "function" ? env : undefined;
}

/** A worker is stopped once it has answered, unless it is asked to wait. */
function keepWorkerAlive(exchange: HonoExchange): void {
  // These have no execution context, and asking for one costs an exception.
  if ("Bun" in globalThis || "Deno" in globalThis) return;
  let context;
  try {
    context = exchange.response.executionCtx;
  } catch {
    return;
  }
  context.waitUntil(new Promise<void>((resolve) => (exchange.onDisposed = resolve)));
}

/** Starts watching for the end of a request. */
export function watchRequest(exchange: HonoExchange): void {
  const node = nodeBindings(exchange.response);
  if (node) return watchNodeResponse(exchange, node.incoming, node.outgoing);
  keepWorkerAlive(exchange);
  const { signal } = exchange.request.raw;
  if (signal.aborted) exchange.close(true);
  else signal.addEventListener("abort", () => exchange.close(true));
}

function watchedBody(body: ReadableStream<Uint8Array>, exchange: HonoExchange): ReadableStream<Uint8Array> {
  const reader = body.getReader();
  const pull = async (controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> => {
    try {
      const { done, value } = await exchange.enter(() => reader.read());
      if (!done) return controller.enqueue(value);
      controller.close();
      exchange.close(false);
    } catch (error) {
      exchange.close(true);
      throw error;
    }
  };
  const cancel = (reason: unknown): Promise<void> => {
    exchange.close(true);
    return exchange.enter(() => reader.cancel(reason));
  };
  return new ReadableStream({ pull, cancel }, READ_AHEAD);
}

function closeAfterBody(exchange: HonoExchange): void {
  const { response: c } = exchange;
  const watched = new Response(watchedBody(c.res.body!, exchange), c.res);
  // Given a response in place of another, Hono would copy it again.
  c.res = undefined;
  c.res = watched;
}

/** Whether a copy of the body can be read to its end at once, as one that is in memory can. */
async function isInMemory(response: Response): Promise<boolean> {
  const reader = response.clone().body!.getReader();
  let hasEnded = false;
  reader
    .read()
    .then(() => reader.read())
    .then(({ done }) => (hasEnded = done), ignore);
  for (let tick = 0; tick < TICKS_TO_READ && !hasEnded; tick++) await Promise.resolve();
  reader.cancel().catch(ignore);
  return hasEnded;
}

/** For when an error is on its way out: the error handler's response will not pass this way. */
export function closeUnanswered(exchange: HonoExchange): void {
  if (!nodeBindings(exchange.response)) exchange.close(false);
}

/** For when the handlers have returned: closes the exchange now, or when the response's body has been read. */
export function watchResponse(exchange: HonoExchange): void | Promise<void> {
  const { request, response: c } = exchange;
  if (nodeBindings(c)) return;
  const response = c.finalized ? c.res : undefined;
  if (!response || response === (c as Marked)[WHOLE] || !response.body || response.body.locked)
    return exchange.close(false);
  if (request.method === "HEAD") {
    // Hono drops the body of this response unread.
    response.body.cancel().catch(ignore);
    return exchange.close(false);
  }
  if (!("Bun" in globalThis) || response.headers.has("content-type")) return closeAfterBody(exchange);
  // Bun gives a string its content type only when it sends it, so a watched one would have none.
  return isInMemory(response).then((isWhole) => (isWhole ? exchange.close(false) : closeAfterBody(exchange)));
}
