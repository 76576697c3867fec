/**
 * The React components and hooks.
 *
 * @packageDocumentation
 */
export { ScopeProvider, type ScopeProviderProps } from "./scope-provider.js";
export { TenonProvider, type TenonProviderProps } from "./tenon-provider.js";
export { useService } from "./use-service.js";
export { useServiceState } from "./use-service-state.js";
