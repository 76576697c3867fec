/**
 * What it takes to build a module system, an adapter or a test kit on Tenon. Applications need none of it.
 *
 * @packageDocumentation
 */
export { resolveSoon } from "./container.js";
export { consumerAs, fresh, within } from "./declare/dependency.js";
export type { Namespace } from "./declare/namespace.js";
export { displayName } from "./declare/record.js";
export { scopeToken } from "./declare/token.js";
export { invalidGraph } from "./errors.js";
export { copyContainer, registrationOf } from "./inspection.js";
export { beforeClose, markRunning } from "./lifecycle.js";
