import { statusOf, toError, toServerError } from "@tenon/http/adapter";
import { type Context, Hono } from "hono";
import { HTTPException } from "hono/http-exception";
import type { ContentfulStatusCode } from "hono/utils/http-status";

/** The exceptions that this package has made. */
const ours = new WeakSet<Error>();

export function createError(status: number, message: string, cause?: unknown): Error {
  const error = new HTTPException(status as ContentfulStatusCode, { message, cause });
  ours.add(error);
  return error;
}

/** The class of the contexts that this package's copy of Hono makes. Hono does not export it. */
function contextClass(): Promise<unknown> {
  return new Promise(
    (resolve) => void new Hono().get("/", (c) => (resolve(c.constructor), c.body(null))).request("/"),
  );
}

let ownContext: Promise<unknown> | undefined;

/**
 * On Node and Bun, a program that imports Hono has another copy of it than this package, which requires it. Error
 * handlers test `instanceof HTTPException`, so they must be given an exception of their own copy.
 */
async function inCopyOf(c: Context, error: HTTPException): Promise<Error> {
  if (c.constructor === (await (ownContext ??= contextClass()))) return error;
  const imported = await import("hono/http-exception");
  return new imported.HTTPException(error.status, { message: error.message, cause: error.cause });
}

/** Throws what Hono's error handler is given for something that was thrown. */
export async function rethrow(thrown: unknown, c: Context): Promise<never> {
  // An edge runtime may have no `process`, and is then taken to be in production.
  const inProduction = typeof process === "undefined" || process.env.NODE_ENV === "production";
  // Hono calls its error handler for an Error alone.
  const error = toError(toServerError(thrown, inProduction));
  if (ours.has(error)) throw await inCopyOf(c, error as HTTPException);

  const status = statusOf(error);
  if (status === undefined || status === 500 || "getResponse" in error) throw error;
  // Hono's default handler answers 500 unless the error has this method. The error keeps its class.
  const { expose = status < 500, headers } = error as { expose?: boolean; headers?: Record<string, string> };
  const getResponse = (): Response => new Response(expose ? error.message : null, { status, headers });
  if (Reflect.defineProperty(error, "getResponse", { value: getResponse })) throw error;
  throw await inCopyOf(c, createError(status, expose ? error.message : "", error) as HTTPException);
}
