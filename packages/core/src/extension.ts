/**
 * What it takes to build a module system, an adapter or a test kit on Tenon. Applications need none of it.
 *
 * @packageDocumentation
 */
export { resolveSoon } from "./container/protocol.js";
export { injectableClasses } from "./declare/classes/annotations.js";
export { classChain } from "./declare/classes/chain.js";
export { injectableOptions } from "./declare/classes/options.js";
export { type ClassOutline, mayHaveMethod, readClass } from "./declare/classes/outline.js";
export { decoratorOwners } from "./declare/marks.js";
export { consumerAs, fresh, within } from "./declare/dependency.js";
export type { Namespace } from "./declare/namespace.js";
export { displayName } from "./declare/display-name.js";
export { scopeToken } from "./declare/token.js";
export { invalidGraph } from "./errors.js";
export { createProblem, type Edit, type Facts, factsOf, type Site } from "./facts.js";
export {
  copyContainer,
  descendsFrom,
  needsScope,
  registrationOf,
  revisionOf,
} from "./container/inspection.js";
export { beforeClose, beforeDrain, beginShutdown, markRunning, onShutdown } from "./container/lifecycle.js";
export { outlineOf, type ProviderOutline } from "./container/outline.js";
export { aroundBuild } from "./run/ownership/build-hooks.js";
export { captureWarnings, type ProviderWarning, warnOnce } from "./warnings.js";
export { isUsedAsInterceptor, markAwaited } from "./interception/uses.js";
export { removeNamespaces, startNamespaces } from "./container/namespaces.js";
