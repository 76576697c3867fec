import type { Exchange } from "./exchange.js";

// Only what is used of Node's objects is described here, so that this package needs no types of Node.

interface Emitter {
  on(event: string, listener: () => void): unknown;
}

interface NodeSocket extends Emitter {
  readonly destroyed: boolean;
  readonly errored?: unknown;
  /** Absent when the request was made up in this process, as serverless-http and light-my-request do. */
  readonly server?: unknown;
}

interface NodeResponse extends Emitter {
  readonly destroyed?: boolean;
  readonly writableEnded: boolean;
  readonly writableFinished: boolean;
  readonly socket?: unknown;
  /** Only on HTTP/2. */
  readonly stream?: Http2Stream;
}

interface Http2Stream extends Emitter {
  readonly aborted: boolean;
  readonly destroyed: boolean;
  readonly rstCode?: number;
}

/** Node tells only the response at the head of a pipeline that its socket has closed. These wait behind it. */
const queues = new WeakMap<NodeSocket, Set<() => void>>();

function watchQueued(socket: NodeSocket, response: NodeResponse, onClose: () => void): void {
  let queue = queues.get(socket);
  if (!queue) {
    const listeners = (queue = new Set());
    queues.set(socket, listeners);
    socket.on("close", () => listeners.forEach((listener) => listener()));
  }
  queue.add(onClose);
  response.on("socket", () => queue.delete(onClose));
}

/** An HTTP/2 response emits "finish" however it ends, and only its stream knows whether it was reset. */
function watchStream(exchange: Pick<Exchange, "close">, response: NodeResponse, stream: Http2Stream): void {
  if (stream.destroyed) return exchange.close(true);
  stream.on("close", () =>
    exchange.close(stream.aborted || Boolean(stream.rstCode) || !response.writableEnded),
  );
}

/** Closes the exchange when a response of `node:http` or `node:http2` is over. */
export function watchNodeResponse(
  exchange: Pick<Exchange, "close">,
  { socket }: { readonly socket: NodeSocket },
  response: NodeResponse,
): void {
  if (response.stream) return watchStream(exchange, response, response.stream);
  if (response.destroyed || socket.destroyed) return exchange.close(true);

  // Without a server, "close" does not follow "finish", and `writableFinished` stays false on Node 20.
  if (socket.server === undefined) {
    let wasSent = false;
    const onEnd = (): void => exchange.close(!wasSent);
    response.on("close", onEnd);
    response.on("finish", () => {
      wasSent = true;
      queueMicrotask(onEnd);
    });
    return;
  }
  // On Node 20, `writableFinished` is also true once a broken socket has dropped what it had left to send.
  const onClose = (): void =>
    exchange.close(!response.writableFinished || socket.destroyed || Boolean(socket.errored));
  response.on("close", onClose);
  if (response.socket === null) watchQueued(socket, response, onClose);
}
