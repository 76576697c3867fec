import { andThen, type Output, outputOf, type Route } from "@tenon/http/adapter";
import type { Context } from "hono";
import type { StatusCode } from "hono/utils/http-status";
import { type HonoExchange, markWhole } from "./response-end.js";
import { isResponse } from "./server.js";

/** A `Response` with one of these refuses to have a body. */
const WITHOUT_BODY: readonly unknown[] = [204, 205, 304];

function responseOf({ status, headers = [], type, body }: Output, exchange: HonoExchange): Response {
  const { response: c } = exchange;
  for (const [name, value] of headers) c.header(name, value, { append: name === "set-cookie" });
  const empty = c.newResponse(null, status as StatusCode | undefined);
  if (WITHOUT_BODY.includes(empty.status)) {
    if (body instanceof ReadableStream) exchange.fireSignal();
    return markWhole(c, empty);
  }
  if (type && !empty.headers.has("content-type")) c.header("content-type", type);
  const response = c.newResponse(body as ReadableStream | null, status as StatusCode | undefined);
  return body instanceof ReadableStream ? response : markWhole(c, response);
}

function jsonOf({ status, takesResponse }: Route, result: unknown, c: Context): Response {
  // It takes a response to read what has been set on the context, so only routes that are given it pay for one.
  if (!takesResponse && !WITHOUT_BODY.includes(status)) return c.json(result);
  const empty = c.newResponse(null);
  if (WITHOUT_BODY.includes(empty.status)) return empty;
  return empty.headers.has("content-type") ? c.newResponse(JSON.stringify(result)) : c.json(result);
}

/** The response for a result that a route's method has given. */
export function respond(route: Route, exchange: HonoExchange, result: unknown): Response | Promise<Response> {
  const { response: c } = exchange;
  if (result === undefined || result === c) {
    const empty = c.newResponse(null);
    return markWhole(
      c,
      route.status === undefined && empty.status === 200 ? c.newResponse(null, 204) : empty,
    );
  }
  // One that the context made has its headers already, and one that accepts a WebSocket cannot be copied.
  if (isResponse(result) && (result.status === 101 || (route.takesResponse && !result.url))) return result;
  const output = outputOf(result, exchange);
  if (output) return andThen(output, (ready) => responseOf(ready, exchange));
  return markWhole(c, jsonOf(route, result, c));
}
