/**
 * What it takes to build a test kit or a tool on modules. Applications need none of it.
 *
 * @packageDocumentation
 */
export { buildApplication } from "./create-application.js";
export { isModule } from "./declare/module.js";
export type { Substitutes } from "./scan/substitutes.js";
export { toCoreProvider } from "./scan/translate-provider.js";
