import { type Exchange, type Server, toError, toServerError, watchNodeResponse } from "@tenon/http/adapter";
import type { FastifyReply, FastifyRequest } from "fastify";
import { readBody } from "./bodies.js";
import { hasBegun, isWriting, watchSend } from "./sending.js";

export type FastifyExchange = Exchange<FastifyRequest, FastifyReply>;

/** Marks a request for which Fastify has nothing more to run. */
export const HANDLED = Symbol.for("tenon.fastify.handled");

export type MarkedRequest = FastifyRequest & { [HANDLED]?: boolean };

/** How long, in milliseconds, the scope of an aborted request waits for a hook, and how often it looks. */
const PATIENCE = 10_000;
const INTERVAL = 5;

/** Whether a parser has begun to wait for a body that ended with the connection. It will never call back. */
function awaitsLostBody({ raw }: FastifyRequest): boolean {
  return raw.destroyed && !raw.readableEnded && raw.listenerCount("data") > 0;
}

/**
 * When the client leaves, Fastify still runs the hooks that remain, then the handler and perhaps the error handler.
 * Nothing announces the end of that, so this looks for it.
 */
function holdUntilHandled(exchange: FastifyExchange): void {
  const isOver = (): boolean =>
    (exchange.request as MarkedRequest)[HANDLED] === true || isWriting(exchange.response);
  if (isOver()) return;
  exchange.hold();
  const deadline = Date.now() + PATIENCE;
  const timer = setInterval(() => {
    if (!isOver() && !awaitsLostBody(exchange.request) && Date.now() < deadline) return;
    clearInterval(timer);
    exchange.release();
  }, INTERVAL).unref();
}

export const server: Server<FastifyRequest, FastifyReply> = {
  attach(exchange) {
    const { request, response: reply } = exchange;
    request.scope = exchange.scope;
    watchSend(reply);
    watchNodeResponse(exchange, request.raw, reply.raw);
  },
  onAbort: holdUntilHandled,
  method: (request) => request.method,
  input: (request, source) => request[source],
  header: ({ headers }, name) => (Object.hasOwn(headers, name) ? headers[name]?.toString() : undefined),
  readBody: (request) => readBody(request, server),
  hasBegun,
  status: (reply) => reply.statusCode,
  setStatus: (reply, status) => void reply.code(status),
  endConnection(reply) {
    if (reply.request.raw.httpVersionMajor < 2) void reply.header("connection", "close");
  },
  createError: (statusCode, message, cause) =>
    Object.assign(new Error(message, cause ? { cause } : {}), { statusCode, status: statusCode }),
};

/** What Fastify's error handler is given for something that was thrown. It takes any object, and no falsy value. */
export function toFastifyError(thrown: unknown): Error {
  const error = toServerError(thrown, process.env.NODE_ENV === "production");
  return typeof error === "object" && error !== null ? (error as Error) : toError(error);
}
