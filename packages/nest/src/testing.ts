/**
 * Stands in for `@nestjs/testing`, for tests that need no HTTP server.
 *
 * @packageDocumentation
 */
export { Test, TestingModule, type TestingModuleBuilder } from "./testing-module.js";
