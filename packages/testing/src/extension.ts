/**
 * What it takes to offer testing modules for another kind of application. Tests need none of it.
 *
 * @packageDocumentation
 */
export { TestingModuleBuilder } from "./testing-module.js";
