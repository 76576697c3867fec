/**
 * Interceptors: code that runs round the methods of any class that a container builds.
 *
 * @packageDocumentation
 */
export type { Call, Interceptor } from "./interception/call.js";
export { Intercept, type InterceptDecorator } from "./interception/decorator.js";
export { interceptAll } from "./interception/intercept-all.js";
