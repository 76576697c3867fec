import { createServer, type Server } from "node:http";
import { controllers, requestScope } from "@tenon/express";
import type { Application } from "@tenon/modules";
import express, { type ErrorRequestHandler } from "express";
import createError from "http-errors";
import { Logger } from "./logging/logger.js";
import { reference } from "./reference/reference.js";
import { traceRequests } from "./tracing/trace-requests.js";
import { TRACER } from "./tracing/tracer.js";

/** Answers in JSON. A caller's mistake is explained to the caller, and ours only to the log. */
function answerErrors(logger: Logger): ErrorRequestHandler {
  return (error: Error & { status?: number }, req, res, next) => {
    if (res.headersSent) return next(error);
    const { status = 500, message } = error;
    if (status === 500) logger.error(`${req.method} ${req.path} failed:`, error);
    res.status(status).json({ message: status === 500 ? "Internal Server Error" : message });
  };
}

export async function createHttpServer(application: Application): Promise<Server> {
  const app = express();
  // The scope opens before the body is read, so that shutdown also waits for a request that is uploading.
  app.use(requestScope(application));
  app.use(traceRequests(application.get(TRACER)));
  app.use(express.json());
  app.use(controllers(application));
  app.use(reference(application));
  app.use((req) => {
    throw createError(404, `There is no route ${req.method} ${req.path}.`);
  });
  app.use(answerErrors(await application.resolve(Logger)));
  // PGlite works on this thread. A burst can keep it busy for longer than Node's default of 5 seconds, and
  // connections whose next request is already waiting would then be closed as idle.
  return createServer({ keepAliveTimeout: 60_000 }, app);
}
