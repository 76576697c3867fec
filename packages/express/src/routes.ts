/**
 * Route files: routes and access rules as text, served by string-keyed services.
 *
 * @packageDocumentation
 */
export type { Access, Identity } from "./route-files/access.js";
export { RouteFileError, type RouteFileProblem } from "./route-files/error.js";
export { loadRoutes, loadRoutesSync } from "./route-files/load.js";
export { parseRoutes, type ParseRoutesOptions, type Route } from "./route-files/parse.js";
export { routeTable, type RouteTableOptions } from "./route-files/table.js";
