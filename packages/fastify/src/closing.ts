import type { Socket } from "node:net";
import { type Container, SHUTDOWN_SIGNAL } from "@tenon/core";
import { beginShutdown } from "@tenon/core/extension";
import type { FastifyInstance } from "fastify";

/** How often, in milliseconds, a closing server looks for connections that have become idle. */
const SWEEP_INTERVAL = 20;
/** How long the disposal of a container waits for its requests. */
const DEFAULT_TIMEOUT = 10_000;

/** What is used of an application from `@tenon/modules`. A container has neither. */
interface Closable {
  readonly shutdownTimeout?: number;
  close?(): unknown;
}

/** The server's own `closeAllConnections` leaves out WebSockets and HTTP/2. */
function openSockets({ server }: FastifyInstance): ReadonlySet<Socket> {
  const sockets = new Set<Socket>();
  server.on("connection", (socket: Socket) =>
    sockets.add(socket.once("close", () => sockets.delete(socket))),
  );
  return sockets;
}

/**
 * Closes an application or container with Fastify. Streams hear of it before Fastify waits for them, and Fastify
 * waits no longer than the application would.
 */
export function closeWith(instance: FastifyInstance, source: Closable, container: Container): void {
  const signal = container.resolve(SHUTDOWN_SIGNAL);
  const sockets = openSockets(instance);
  let isOursToClose = false;
  let deadline = 0;
  let sweeping: NodeJS.Timeout | undefined;

  const sweep = (): void => {
    // Node closes idle connections once. One whose response ends later would stay for its keep-alive timeout.
    instance.server.closeIdleConnections?.();
    if (performance.now() >= deadline) for (const socket of sockets) socket.destroy();
  };

  instance.addHook("preClose", (done) => {
    // If it is the application that is closing Fastify, each would wait for the other.
    isOursToClose = !signal.aborted;
    if (isOursToClose) beginShutdown(container);
    deadline = performance.now() + (source.shutdownTimeout ?? DEFAULT_TIMEOUT);
    sweeping = setInterval(sweep, SWEEP_INTERVAL).unref();
    done();
  });

  instance.addHook("onClose", async () => {
    clearInterval(sweeping);
    if (!isOursToClose) return;
    await (source.close
      ? source.close()
      : container.dispose({ timeout: Math.max(0, deadline - performance.now()) }));
  });
}
