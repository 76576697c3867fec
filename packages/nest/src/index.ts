/**
 * Runs NestJS's modules and published packages on Tenon, without NestJS's HTTP layer.
 *
 * @packageDocumentation
 */
export type { ApplicationContext } from "./application-context.js";
export { createApplicationContext } from "./create-application-context.js";
export type { ApplicationContextOptions } from "./options.js";
