import { SpanKind, type Tracer } from "@opentelemetry/api";
import type { RequestHandler } from "express";

/** Opens a span for each request, so that those of its guards and services make one trace. */
export function traceRequests(tracer: Tracer): RequestHandler {
  return (req, res, next) => {
    const attributes = { "http.request.method": req.method, "url.path": req.path };
    tracer.startActiveSpan(req.method, { kind: SpanKind.SERVER, attributes }, (span) => {
      res.on("close", () => span.setAttribute("http.response.status_code", res.statusCode).end());
      next();
    });
  };
}
