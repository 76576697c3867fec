import type { RequestListener } from "node:http";
import { getRequestListener } from "@hono/node-server";
import type { Hono } from "hono";

/** The function that `@hono/node-server` gives to its own server. It handles its own failures. */
export function honoListener(app: Pick<Hono, "fetch">): RequestListener {
  const listener = getRequestListener(app.fetch);
  return (request, response) => void listener(request, response);
}
