import { controllers, requestScope } from "@tenon/fastify";
import { createApplication } from "@tenon/modules";
import { fastify, type FastifyInstance } from "fastify";
import { LIMITS } from "../protocol.js";
import { Log } from "./log/log.js";
import { ServerModule } from "./server.module.js";
import type { Settings } from "./settings.js";
import { Transcriber } from "./transcribers/transcriber.js";

export interface Server {
  readonly url: string;
  readonly transcriber: string;
  /** Waits for the recordings that are being saved. */
  close(): Promise<void>;
}

/** Listens on the loopback address. `extend` may add routes of its own first. */
export async function startServer(
  settings: Settings,
  extend?: (app: FastifyInstance) => Promise<void>,
): Promise<Server> {
  if (settings.isProduction) {
    throw new Error("The recorder is for development only, and NODE_ENV is production.");
  }
  const application = await createApplication(ServerModule.forRoot(settings));
  const app = fastify({ bodyLimit: LIMITS.uploadBytes, logger: { level: "error" } });
  try {
    // From here on, closing the server closes the application too.
    await app.register(requestScope(application));
    await application.get(Log).prepare();
    await app.register(controllers(application));
    await extend?.(app);
    const url = await app.listen({ host: "127.0.0.1", port: settings.port });
    return { url, transcriber: application.get(Transcriber).name, close: () => app.close() };
  } catch (error) {
    await app.close();
    if ((error as NodeJS.ErrnoException).code !== "EADDRINUSE") throw error;
    throw new Error(`Another program is using port ${settings.port}. Set PORT to another, or to 0 for any.`, {
      cause: error,
    });
  }
}
