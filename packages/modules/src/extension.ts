/**
 * What it takes to build a test kit or a tool on modules. Applications need none of it.
 *
 * @packageDocumentation
 */
export { type ApplicationPlan, planApplication } from "./application-plan.js";
export { buildApplication } from "./create-application.js";
export { isModule } from "./declare/module.js";
export type { Framework, ModulePlugin, ScannedModule } from "./plan-settings.js";
export type { Substitutes } from "./scan/substitutes.js";
export { type ProviderObject, toCoreProvider } from "./scan/translate-provider.js";
