import { exchangeOf, type MiddlewareStage, type Route } from "@tenon/http/adapter";
import type { FastifyReply, FastifyRequest, preHandlerHookHandler } from "fastify";
import { runHeld } from "./scoped.js";
import { server, toFastifyError } from "./server.js";

/** Runs a step as Fastify runs a hook: it goes on at `done()` or, if the step gives a promise, when that is fulfilled. */
export function hookOf(stage: Pick<MiddlewareStage, "call">): preHandlerHookHandler {
  return function (request, reply, done) {
    const exchange = exchangeOf<FastifyRequest, FastifyReply>(request)!;
    const statusBefore = reply.statusCode;
    let isDone = false;
    const goOn = (error?: unknown): void => {
      if (isDone) return;
      isDone = true;
      exchange.enter(() => done(error ? toFastifyError(error) : undefined));
    };
    const args = [request, reply, goOn];
    const result = runHeld(exchange, () => stage.call(exchange, args, this), false);
    if (!(result instanceof Promise)) return;
    result.then(() => {
      // A page or a file may follow its status in a later turn.
      const refuses =
        server.hasBegun(reply) || (reply.statusCode >= 300 && reply.statusCode !== statusBefore);
      if (!refuses) goOn();
    }, goOn);
  };
}

/** Why Fastify cannot run a route's middleware; `undefined` if it can. */
export function unusableMiddleware({ steps, stepsAfterGuards }: Route): string | undefined {
  for (const step of [...steps, ...stepsAfterGuards]) {
    if (typeof step !== "function") continue;
    const name = `The middleware ${step.name || "function"}`;
    if (step.length > 3)
      return `${name} has the four parameters of Express's error middleware. Use setErrorHandler().`;
    if (step.length === 3 && step.constructor.name === "AsyncFunction") {
      return `${name} is async and takes done, so Fastify cannot tell when it has finished. Leave out one of the two.`;
    }
  }
  return undefined;
}
