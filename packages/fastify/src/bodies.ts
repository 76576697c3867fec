import type { Readable } from "node:stream";
import { bodyTypesOf, readNodeStream, type Route, type Server } from "@tenon/http/adapter";
import type { FastifyInstance, FastifyRequest } from "fastify";

/** The body's stream, as the `preParsing` hooks have left it. */
const PAYLOAD = Symbol.for("tenon.fastify.payload");

type WithPayload = FastifyRequest & { [PAYLOAD]?: Readable };

function leaveUnread(request: WithPayload, payload: Readable, done: (error: null) => void): void {
  request[PAYLOAD] = payload;
  done(null);
}

/** Calls `add` with an instance that lets through the media types which a route asks for and no parser takes. */
export function withBodyTypes(
  instance: FastifyInstance,
  route: Route,
  add: (instance: FastifyInstance) => void,
): void {
  // The parser for every type is kept under the empty string.
  const types = instance.hasContentTypeParser("")
    ? []
    : bodyTypesOf(route).filter((type) => !instance.hasContentTypeParser(type));
  if (types.length === 0) return add(instance);
  void instance.register((inner, _options, done) => {
    try {
      for (const type of types)
        inner.addContentTypeParser(
          type.endsWith("/*") ? new RegExp(`^${type.replace(/^\*|\*$/g, ".+")}`) : type,
          leaveUnread,
        );
      add(inner);
    } catch (error) {
      return done(error as Error);
    }
    done();
  });
}

export function readBody(
  request: WithPayload,
  server: Pick<Server, "createError">,
): Promise<Blob> | undefined {
  const stream = request[PAYLOAD] ?? request.raw;
  if (request.body !== undefined || stream.readableDidRead || stream.readableEnded) return undefined;
  return readNodeStream(stream, request.routeOptions.bodyLimit, server);
}
