import { andThen, type Output, outputOf } from "@tenon/http/adapter";
import type { FastifyReply } from "fastify";
import type { FastifyExchange } from "./server.js";

function sendOutput({ status, headers = [], type, body }: Output, reply: FastifyReply): FastifyReply {
  if (status !== undefined) void reply.code(status);
  for (const [name, value] of headers) void reply.header(name, value);
  if (type && !reply.hasHeader("content-type")) void reply.type(type);
  // For no payload at all, Fastify would tell a HEAD request that the length is 0.
  if (body === null && reply.request.method === "HEAD") return reply.send(new Blob([]).stream());
  return reply.send(body ?? undefined);
}

/** What a handler returns to Fastify for a result: the payload, or the reply if that has been seen to. */
export function payloadOf(result: unknown, exchange: FastifyExchange): unknown {
  const { response: reply } = exchange;
  if (typeof result === "string") {
    // Fastify would send it as plain text.
    if (!reply.hasHeader("content-type")) void reply.type("application/json; charset=utf-8");
    return JSON.stringify(result);
  }
  const output = outputOf(result, exchange);
  return output ? andThen(output, (ready) => sendOutput(ready, reply)) : result;
}
