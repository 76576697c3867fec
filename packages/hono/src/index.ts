/**
 * Request scopes and controllers for Hono 4, on Node, Bun and workerd.
 *
 * @packageDocumentation
 */
export { controllers, type ControllersOptions } from "./controllers.js";
export { requestScope, type RequestScopeOptions } from "./request-scope.js";
export { ABORT_SIGNAL, REQUEST, type RequestRegistry, RESPONSE } from "./tokens.js";
