/**
 * Request scopes, handlers and controllers for Express 4 and 5.
 *
 * @packageDocumentation
 */
export {
  All,
  Body,
  Controller,
  type ControllerOptions,
  Delete,
  Get,
  Head,
  Headers,
  HttpCode,
  type InputIssue,
  Options,
  Param,
  Patch,
  Post,
  Put,
  Query,
  Req,
  Res,
} from "@tenon/http";
export { controllers, type ControllersOptions } from "./controllers.js";
export { type Middleware, Use } from "./middleware.js";
export { handle, handleError } from "./scope/handle.js";
export { requestScope, type RequestScopeOptions } from "./scope/request-scope.js";
export { ABORT_SIGNAL, REQUEST, type RequestRegistry, RESPONSE } from "./scope/tokens.js";
