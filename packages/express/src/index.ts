/**
 * Request scopes, handlers and controllers for Express 4 and 5.
 *
 * @packageDocumentation
 */
export type { InputIssue } from "./controllers/arguments.js";
export { controllers, type ControllersOptions } from "./controllers/controllers.js";
export {
  All,
  Controller,
  type ControllerOptions,
  Delete,
  Get,
  Head,
  HttpCode,
  type Middleware,
  Options,
  Patch,
  Post,
  Put,
  Use,
} from "./controllers/decorators.js";
export { Body, Headers, Param, Query, Req, Res } from "./controllers/parameters.js";
export { handle, handleError } from "./scope/handle.js";
export { requestScope, type RequestScopeOptions } from "./scope/request-scope.js";
export { ABORT_SIGNAL, REQUEST, type RequestRegistry, RESPONSE } from "./scope/tokens.js";
