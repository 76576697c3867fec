import type { RequestListener } from "node:http";
import type { FastifyInstance } from "fastify";

/** The function that Fastify's own server would call, so that every framework runs on the same server. */
export async function fastifyListener(
  app: Pick<FastifyInstance, "ready" | "routing">,
): Promise<RequestListener> {
  await app.ready();
  return app.routing.bind(app);
}
