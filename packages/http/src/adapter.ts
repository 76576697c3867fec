/**
 * What it takes to serve controllers on a server, or to check them in a tool. Applications need none of it.
 *
 * @packageDocumentation
 */
export { GuardedPaths } from "./access/guarded-paths.js";
export { ANSWERED, runGuards } from "./access/guards.js";
export { withLookalikes } from "./access/lookalikes.js";
export type { OnClass, OnMethod } from "./decorators/placement.js";
export { InvalidInput } from "./input/arguments.js";
export { bodyTypesOf, readNodeStream } from "./input/body.js";
export { checkOptions, containerOf, type ContainerSource, invalidArgument } from "./options.js";
export { type Output, outputOf } from "./output/output.js";
export { Sender, type Writer } from "./output/send.js";
export { checkRoutes, MAX_PATH_LENGTH, routeProblems, type WiringCheck } from "./routes/checks.js";
export { asSent, decodedSpellings, parameterNames, takesMethod } from "./routes/paths.js";
export { broaderRouteBefore, unportable } from "./routes/portable-paths.js";
export { routeProblem } from "./routes/problems.js";
export type { Route, RouteOutline, Target } from "./routes/route.js";
export { type ControllerSource, readControllers, ROUTES_OPTIONS } from "./routes/routes-of.js";
export { routeWarnings } from "./routes/warnings.js";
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
export { type MiddlewareStage, routeHandler, stagesOf, withdrawStatus } from "./serve/handler.js";
export { callMethod } from "./serve/methods.js";
