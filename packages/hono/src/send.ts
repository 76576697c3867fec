import { andThen, type Output, outputOf, type Route } from "@tenon/http/adapter";
import type { Context } from "hono";
import type { StatusCode } from "hono/utils/http-status";
import { type HonoExchange, markWhole } from "./response-end.js";
import { isResponse } from "./server.js";

/** A `Response` with one of these refuses to have a body. */
const WITHOUT_BODY: readonly unknown[] = [204, 205, 304];

function responseOf({ status, headers = [], type, body }: Output, c: Context): Response {
  for (const [name, value] of headers) c.header(name, value, { append: name === "set-cookie" });
  if (type && !c.newResponse(null).headers.has("content-type")) c.header("content-type", type);
  const response = c.newResponse(body as ReadableStream | null, status as StatusCode | undefined);
  return body instanceof ReadableStream ? response : markWhole(c, response);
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
  if (output) return andThen(output, (ready) => responseOf(ready, c));
  return markWhole(c, WITHOUT_BODY.includes(route.status) ? c.newResponse(null) : c.json(result));
}
