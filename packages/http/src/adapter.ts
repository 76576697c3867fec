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
export { bodyTypesOf, readNodeStream, refuseEncoded } from "./input/body.js";
export {
  /** @deprecated Only Tenon's own packages need it. */
  checkOptions,
  containerOf,
  type ContainerSource,
  /** @deprecated Only Tenon's own packages need it. */
  invalidArgument,
} from "./options.js";
export { type Output, outputOf } from "./output/output.js";
export { Sender, type Writer } from "./output/send.js";
export {
  checkRoutes,
  /** @deprecated Only Tenon's own packages need it. */
  MAX_PATH_LENGTH,
  /** @deprecated Only Tenon's own packages need it. */
  routeProblems,
  type WiringCheck,
} from "./routes/checks.js";
export {
  /** @deprecated Only Tenon's own packages need it. */
  asSent,
  /** @deprecated Only Tenon's own packages need it. */
  decodedSpellings,
  /** @deprecated Only Tenon's own packages need it. */
  parameterNames,
  /** @deprecated Only Tenon's own packages need it. */
  takesMethod,
} from "./routes/paths.js";
export {
  /** @deprecated Only Tenon's own packages need it. */
  broaderRouteBefore,
  unportable,
} from "./routes/portable-paths.js";
export {
  /** @deprecated Only Tenon's own packages need it. */
  routeProblem,
} from "./routes/problems.js";
export type { Route, RouteOutline, Target } from "./routes/route.js";
export { type ControllerSource, readControllers } from "./routes/routes-of.js";
export { routeWarnings } from "./routes/warnings.js";
export { Exchange, exchangeOf, type Server } from "./scope/exchange.js";
export { noScope, statusOf, toError, toServerError } from "./scope/failure.js";
export { watchNodeResponse } from "./scope/node-response.js";
export {
  type CheckedProviders,
  RequestScopes,
  type Supplied,
  /** @deprecated Only Tenon's own packages need it. */
  twoContainers,
} from "./scope/request-scopes.js";
export {
  /** @deprecated Only Tenon's own packages need it. */
  andThen,
  /** @deprecated Only Tenon's own packages need it. */
  isThenable,
} from "./serve/and-then.js";
export {
  type MiddlewareStage,
  routeHandler,
  stagesOf,
  /** @deprecated Only Tenon's own packages need it. */
  withdrawStatus,
} from "./serve/handler.js";
export { callMethod } from "./serve/methods.js";
