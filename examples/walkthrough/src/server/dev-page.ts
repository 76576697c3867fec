import { fileURLToPath } from "node:url";
import type { FastifyInstance } from "fastify";
import { createServer } from "vite";

/** Has Vite serve the page at every other path, so that the page and the server have one origin. */
export async function serveDevPage(app: FastifyInstance): Promise<void> {
  const vite = await createServer({
    root: fileURLToPath(new URL("../..", import.meta.url)),
    logLevel: "warn",
    server: { middlewareMode: true, cors: false, hmr: { server: app.server } },
  });
  app.addHook("preClose", () => vite.close());
  app.setNotFoundHandler((request, reply) => {
    reply.hijack();
    vite.middlewares(request.raw, reply.raw);
  });
}
