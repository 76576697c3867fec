import { toError, toServerError } from "@tenon/http/adapter";
import type { Request } from "express";

/** Whether `next(value)` would route on, and not report an error. */
export function routesOn(value: unknown): boolean {
  return !value || value === "route" || value === "router";
}

/** What error middleware is given for something that was thrown. */
export function toHttpError(thrown: unknown, req: Request): unknown {
  return routesOn(thrown) ? toError(thrown) : toServerError(thrown, req.app.get("env") === "production");
}
