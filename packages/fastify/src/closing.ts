import { type Container, SHUTDOWN_SIGNAL } from "@tenon/core";
import { beginShutdown } from "@tenon/core/extension";
import type { FastifyInstance } from "fastify";

/** How often, in milliseconds, a closing server looks for connections that have become idle. */
const SWEEP_INTERVAL = 20;

/** Closes an application or container with Fastify. Streams hear of it before Fastify waits for them. */
export function closeWith(instance: FastifyInstance, source: object, container: Container): void {
  const signal = container.resolve(SHUTDOWN_SIGNAL);
  let isOursToClose = false;
  let sweeping: NodeJS.Timeout | undefined;

  instance.addHook("preClose", (done) => {
    // If it is the application that is closing Fastify, each would wait for the other.
    isOursToClose = !signal.aborted;
    if (isOursToClose) beginShutdown(container);
    // Node closes idle connections once. One whose response ends later would stay for its keep-alive timeout.
    sweeping = setInterval(() => instance.server.closeIdleConnections?.(), SWEEP_INTERVAL).unref();
    done();
  });

  instance.addHook("onClose", async () => {
    clearInterval(sweeping);
    if (!isOursToClose) return;
    const application = source as { close?(): unknown };
    await (application.close ? application.close() : container.dispose());
  });
}
