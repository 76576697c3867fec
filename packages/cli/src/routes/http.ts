// bundle.mjs replaces this file with a copy of what it names.
export { openApi, routesOf } from "@tenon/http";
export { readControllers, routeProblems, routeWarnings } from "@tenon/http/adapter";
