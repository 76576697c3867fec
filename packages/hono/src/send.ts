import type { Writer } from "@tenon/http/adapter";
import type { Context, HonoRequest } from "hono";
import { markWhole } from "./response-end.js";

/** A `Response` with one of these refuses to have a body. */
const WITHOUT_BODY: readonly unknown[] = [204, 205, 304];

function jsonOf(c: Context, value: unknown, mayBeTyped: boolean): Response {
  // It takes a response to read what has been set on the context, so only routes that may have set it pay for one.
  if (!mayBeTyped) return c.json(value);
  const empty = c.newResponse(null);
  if (WITHOUT_BODY.includes(empty.status)) return empty;
  return empty.headers.has("content-type") ? c.newResponse(JSON.stringify(value)) : c.json(value);
}

export const writer: Writer<HonoRequest, Context, Response> = {
  header: (c, name) => c.newResponse(null).headers.get(name) ?? undefined,
  setHeader: (c, name, value) => c.header(name, value, { append: name === "set-cookie" }),
  json: ({ response: c }, value, mayBeTyped) => markWhole(c, jsonOf(c, value, mayBeTyped)),
  body({ response: c }, body) {
    const response = c.newResponse(body as ReadableStream | null);
    return body instanceof ReadableStream ? response : markWhole(c, response);
  },
};
