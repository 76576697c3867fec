/**
 * What it takes to serve controllers on a server, or to check them in a tool. Applications need none of it.
 *
 * @packageDocumentation
 */
export type { OnClass, OnMethod } from "./decorators/placement.js";
export { checkOptions, containerOf, type ContainerSource, invalidArgument } from "./options.js";
export { checkRoutes, MAX_PATH_LENGTH, routeProblems, type WiringCheck } from "./routes/checks.js";
export { asSent, decodedSpellings, parameterNames, takesMethod } from "./routes/paths.js";
export { broaderRouteBefore, unportable } from "./routes/portable-paths.js";
export { routeProblem } from "./routes/problems.js";
export type { Route, RouteOutline, Target } from "./routes/route.js";
export { type ControllerSource, readControllers } from "./routes/routes-of.js";
export { Exchange, exchangeOf, type Server } from "./scope/exchange.js";
export { noScope, statusOf, toError, toServerError } from "./scope/failure.js";
export { watchNodeResponse } from "./scope/node-response.js";
export {
  type CheckedProviders,
  RequestScopes,
  type Supplied,
  twoContainers,
} from "./scope/request-scopes.js";
export { andThen, isThenable } from "./serve/and-then.js";
export { InvalidInput } from "./serve/arguments.js";
export { ANSWERED, runGuards } from "./serve/guards.js";
export { routeHandler, withdrawStatus } from "./serve/handler.js";
export { withLookalikes } from "./serve/lookalikes.js";
export { callMethod } from "./serve/methods.js";
export { type Output, outputOf } from "./serve/output.js";
