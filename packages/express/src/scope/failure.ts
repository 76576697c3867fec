import { TenonError } from "@tenon/core";
import type { Request } from "express";

function hasStatus(error: unknown): boolean {
  const { status, statusCode } = Object(error) as { status?: unknown; statusCode?: unknown };
  return [status, statusCode].some((code) => typeof code === "number" && code >= 400 && code <= 599);
}

/** Whether `next(value)` would route on, and not report an error. */
export function routesOn(value: unknown): boolean {
  return !value || value === "route" || value === "router";
}

/** Error middleware often sends `message`, or the error as JSON. Logs print `stack`, which keeps everything. */
function withoutGraph(error: TenonError): TenonError {
  const options = "cause" in error ? { cause: error.cause } : {};
  return Object.assign(new TenonError(error.code, "The request could not be served.", options), {
    stack: error.stack,
  });
}

/** What error middleware is given for something that was thrown. */
export function toHttpError(thrown: unknown, req: Request): unknown {
  if (routesOn(thrown)) {
    const shown = typeof thrown === "string" ? `"${thrown}"` : String(thrown);
    return new Error(`A handler failed with ${shown}. Throw an Error instead.`, { cause: thrown });
  }
  if (!(thrown instanceof TenonError)) return thrown;
  if (thrown.code === "PROVIDER_FAILED" && hasStatus(thrown.cause)) return thrown.cause;
  const error = req.app.get("env") === "production" ? withoutGraph(thrown) : thrown;
  return Object.assign(error, { status: 500, expose: false });
}
