import { andThen, type Server } from "@tenon/http/adapter";
import type { Context, HonoRequest } from "hono";
import type { StatusCode } from "hono/utils/http-status";
import { createError } from "./failure.js";
import { inputOf, loadBody, readBody } from "./inputs.js";
import { watchRequest } from "./response-end.js";

export function isResponse(value: unknown): value is Response {
  return value instanceof Response;
}

export const server: Server<HonoRequest, Context> = {
  attach(exchange) {
    exchange.response.set("scope", exchange.scope);
    watchRequest(exchange);
  },
  // As in middleware, to return a Response is to answer.
  callOption: (option, _request, c) =>
    andThen((option as (c: Context) => unknown)(c), (given) => (isResponse(given) ? (c.res = given) : given)),
  method: (request) => request.method,
  input: inputOf,
  header: (request, name) => request.header(name),
  loadBody,
  readBody,
  hasBegun: (c) => c.finalized,
  // What `c.status()` was given shows only in a response.
  status: (c) => (c.finalized ? c.res : c.newResponse(null)).status,
  setStatus: (c, status) => c.status(status as StatusCode),
  endConnection(c) {
    const { incoming } = Object(c.env) as { incoming?: { httpVersionMajor: number } };
    if (incoming?.httpVersionMajor === 1) c.header("connection", "close");
  },
  createError,
};
