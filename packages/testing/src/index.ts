/**
 * Test containers and testing modules, for any test runner.
 *
 * @packageDocumentation
 */
export { createTestContainer, type Mock, type TestContainer } from "./test-container.js";
export {
  type OverrideBy,
  type OverrideModule,
  Test,
  type TestingModule,
  type TestingModuleBuilder,
} from "./testing-module.js";
