import { Readable } from "node:stream";
import type { Writer } from "@tenon/http/adapter";
import type { FastifyReply, FastifyRequest } from "fastify";

/** Fastify has no public way to ask what it has been given, so this reads the field by its symbol's name. */
function privateField(owner: unknown, name: string): unknown {
  const key = Object.getOwnPropertySymbols(Object(owner)).find(
    ({ description }) => description === `fastify.${name}`,
  );
  return key && (owner as Record<symbol, unknown>)[key];
}

function hasOwnSerializer(reply: FastifyReply): boolean {
  const route = privateField(reply.request, "context");
  return Boolean(
    privateField(reply, "reply.serializer") ??
    privateField(route, "replySerializerDefault") ??
    (route as { preSerialization?: unknown } | undefined)?.preSerialization,
  );
}

/** What it gives is for a handler to return: the payload, or the reply if that has been seen to. */
export const writer: Writer<FastifyRequest, FastifyReply, unknown> = {
  header: (reply, name) => reply.getHeader(name)?.toString(),
  setHeader(reply, name, value) {
    if (value !== undefined) return void reply.header(name, value);
    if (!reply.hasHeader(name)) return;
    void reply.removeHeader(name);
    reply.raw.removeHeader(name);
  },
  json({ response: reply }, value, mayBeTyped) {
    if (typeof value !== "string") {
      // Under a type that is not JSON, Fastify refuses all but text and bytes.
      const type = mayBeTyped ? reply.getHeader("content-type")?.toString() : undefined;
      return type && !type.includes("json") && !hasOwnSerializer(reply) ? JSON.stringify(value) : value;
    }
    // Fastify would send it as plain text.
    if (!reply.hasHeader("content-type")) void reply.type("application/json; charset=utf-8");
    return JSON.stringify(value);
  },
  body({ response: reply }, body) {
    if (ArrayBuffer.isView(body)) return reply.send(body);
    // Before 5.7.3, Fastify mishandles a web stream that fails, or whose client leaves.
    if (body) return reply.send(Readable.from(body, { highWaterMark: 1 }));
    // For no payload at all, Fastify would tell a HEAD request that the length is 0.
    const hasUnknownLength = reply.request.method === "HEAD" && reply.statusCode !== 204;
    return reply.send(hasUnknownLength ? Readable.from([]) : undefined);
  },
  hasOwnSerializer,
};
