/**
 * The ambient request scope, on AsyncLocalStorage.
 *
 * @packageDocumentation
 */
export { current, currentScope, enterScope, runInScope } from "./container/ambient.js";
