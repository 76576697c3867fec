import { TenonError } from "@tenon/core";
import { displayName } from "@tenon/core/extension";

/** The HTTP status, from 400 to 599, that an error asks for. */
export function statusOf(error: unknown): number | undefined {
  const { status, statusCode } = Object(error) as { status?: unknown; statusCode?: unknown };
  return [status, statusCode].find(
    (code): code is number => typeof code === "number" && code >= 400 && code <= 599,
  );
}

/** Error handlers often send `message`, or the error as JSON. Logs print `stack`, which keeps everything. */
function withoutGraph(error: TenonError): TenonError {
  const options = "cause" in error ? { cause: error.cause } : {};
  return Object.assign(new TenonError(error.code, "The request could not be served.", options), {
    stack: error.stack,
  });
}

/**
 * What the server's error handler is given for something that was thrown. A provider's error with a status is
 * taken out of its `TenonError`, and any other `TenonError` is a 500.
 */
export function toServerError(thrown: unknown, inProduction: boolean): unknown {
  if (!(thrown instanceof TenonError)) return thrown;
  if (thrown.code === "PROVIDER_FAILED" && statusOf(thrown.cause)) return thrown.cause;
  return Object.assign(inProduction ? withoutGraph(thrown) : thrown, { status: 500, expose: false });
}

/** An `Error` in place of a thrown value that a server would not take for a failure. It keeps the value's status. */
export function toError(thrown: unknown): Error {
  if (thrown instanceof Error) return thrown;
  const { message } = Object(thrown) as { message?: unknown };
  const shown = typeof thrown === "string" ? `"${thrown}"` : displayName(thrown);
  const text =
    typeof message === "string" ? message : `A handler failed with ${shown}. Throw an Error instead.`;
  const status = statusOf(thrown);
  return Object.assign(new Error(text, { cause: thrown }), status && { status });
}

/** `mounting` is the code that mounts `requestScope()` on this server. */
export function noScope(mounting: string): TenonError {
  return new TenonError(
    "NO_REQUEST_SCOPE",
    `This request has no scope. Put ${mounting} before the routes that need one.`,
  );
}
