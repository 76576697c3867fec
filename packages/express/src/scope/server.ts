import { type Exchange, readNodeStream, type Server, watchNodeResponse } from "@tenon/http/adapter";
import type { Request, Response } from "express";
import createError from "http-errors";
import { shareHiddenClass } from "./hidden-class.js";

export type ExpressExchange = Exchange<Request, Response>;

/** In bytes. It is Fastify's too. */
const DEFAULT_BODY_LIMIT = 1024 * 1024;

export const server: Server<Request, Response> = {
  attach(exchange) {
    const { request: req, response: res } = exchange;
    shareHiddenClass(req);
    shareHiddenClass(res);
    req.scope = exchange.scope;
    watchNodeResponse(exchange, req, res);
  },
  method: (req) => req.method,
  input: (req, source): unknown => req[source],
  header: (req, name) => (Object.hasOwn(req.headers, name) ? req.headers[name]?.toString() : undefined),
  readBody: (req, limit = DEFAULT_BODY_LIMIT) =>
    req.readableDidRead || req.readableEnded ? undefined : readNodeStream(req, limit, server),
  hasBegun: (res) => res.headersSent,
  status: (res) => res.statusCode,
  setStatus: (res, status) => void res.status(status),
  endConnection(res) {
    if (res.req.httpVersionMajor < 2) res.setHeader("Connection", "close");
  },
  createError: (status, message, cause) =>
    createError(status, message, { expose: true, ...(cause ? { cause } : {}) }),
};
