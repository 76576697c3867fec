import type { Context } from "hono";

// Each step of Hono's chain costs several promises, and under AsyncLocalStorage those cost more than all else that a
// route does. So when the step after `requestScope` is a controller's last, it is called directly. A failure still
// goes through the chain, which knows the error handlers that apply.

/** The last step of a route. It never calls `next`. */
export type LastStep = (c: Context) => Response | Promise<Response>;

/** Under this key, `app.route()` keeps the handler that it has wrapped. */
const WRAPPED = "__COMPOSED_HANDLER";
const FAILURE = Symbol("failure");

type Failed = Context & { [FAILURE]?: Promise<Response> };

const lastSteps = new WeakMap<object, LastStep>();

/** A handler for Hono that runs the step, unless that has been called directly and has failed. */
export function handlerFor(step: LastStep): LastStep {
  const handler: LastStep = (c: Failed) => c[FAILURE] ?? step(c);
  lastSteps.set(handler, step);
  return handler;
}

function lastStepIn(handler: object | undefined): LastStep | undefined {
  return handler && (lastSteps.get(handler) ?? lastStepIn((handler as { [WRAPPED]?: object })[WRAPPED]));
}

/** Moves the request on to a route's last step and gives that, if it is what the `next` of `middleware` would run. */
export function takeLastStep({ req }: Context, middleware: unknown): LastStep | undefined {
  const { matchedRoutes, routeIndex } = req;
  // Inside other middleware, such as Hono's `every`, `next` leads elsewhere.
  if (matchedRoutes[routeIndex]?.handler !== middleware) return undefined;
  const step = lastStepIn(matchedRoutes[routeIndex + 1]?.handler);
  if (step) req.routeIndex++;
  return step;
}

/** Makes the step's handler give this outcome when the chain reaches it. */
export function passFailureOn(c: Failed, outcome: Promise<Response>): void {
  c[FAILURE] = outcome;
}
