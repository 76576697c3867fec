import { refuseEncoded } from "@tenon/http/adapter";
import type { HonoRequest } from "hono";
import { createError } from "./failure.js";

const BODY = Symbol.for("tenon.hono.body");

type WithBody = HonoRequest & { [BODY]?: unknown };

async function parseBody(request: HonoRequest): Promise<unknown> {
  const type = request.header("content-type")?.split(";", 1)[0]!.trim().toLowerCase() ?? "";
  const isJson = type === "application/json" || type.endsWith("+json");
  const isForm = type === "application/x-www-form-urlencoded" || type === "multipart/form-data";
  if (!isJson && !isForm) return type === "text/plain" ? request.text() : undefined;

  try {
    if (isForm) return await request.parseBody({ all: true });
    const text = await request.text();
    return text === "" ? undefined : JSON.parse(text);
  } catch (error) {
    // A failure to read, such as that of a body over the limit, keeps its own status.
    if ((error as Error | undefined)?.name !== (isJson ? "SyntaxError" : "TypeError")) throw error;
    throw createError(400, `The request's body is not valid ${isJson ? "JSON" : "form data"}.`, error);
  }
}

export function readBody(request: WithBody): Promise<Blob> | undefined {
  if (request[BODY] !== undefined) return undefined;
  refuseEncoded(request.header("content-encoding"), { createError });
  return request.arrayBuffer().then((bytes) => new Blob([bytes]));
}

export async function loadBody(request: WithBody): Promise<void> {
  request[BODY] = await parseBody(request);
}

/** As the other servers give it: a string for a name that is there once, and an array for one that is repeated. */
function queryOf(request: HonoRequest): object {
  const entries = Object.entries(request.queries());
  return Object.fromEntries(
    entries.map(([name, values]) => [name, values.length === 1 ? values[0] : values]),
  );
}

export function inputOf(request: WithBody, source: "params" | "query" | "body" | "headers"): unknown {
  switch (source) {
    case "params":
      return request.param();
    case "query":
      return queryOf(request);
    case "body":
      return request[BODY];
    case "headers":
      return request.header();
  }
}
