/**
 * Controllers and guards, which run unchanged on Express, Fastify and Hono.
 *
 * @packageDocumentation
 */
export { type Guard, type RouteContext, UseGuards } from "./decorators/guards.js";
export { Body, Headers, Injected, Param, Query, Req, Res } from "./decorators/parameters.js";
export { Reply } from "./decorators/reply.js";
export { HttpCode, Returns } from "./decorators/responses.js";
export { routeNote, type RouteNote } from "./decorators/route-note.js";
export {
  All,
  Controller,
  type ControllerOptions,
  Delete,
  Get,
  Head,
  Options,
  Patch,
  Post,
  Put,
  Use,
  UseAfterGuards,
} from "./decorators/routes.js";
export { openApi, type OpenApiDocument } from "./openapi/document.js";
export { Operation, type OperationFields } from "./openapi/operation.js";
export type { OpenApiOptions } from "./openapi/options.js";
export type { RouteInfo } from "./routes/route.js";
export { routesOf, type RoutesOptions } from "./routes/routes-of.js";
export { ABORT_SIGNAL, REQUEST, RESPONSE } from "./scope/tokens.js";
export type { InputIssue } from "./input/arguments.js";
