import { type Provider, TenonError } from "@tenon/core";
import { createElement, type ReactElement, type ReactNode } from "react";
import { SubtreeContext, useSubtree } from "./subtree.js";
import { useLease } from "./use-lease.js";

/** The props of `ScopeProvider`. */
export interface ScopeProviderProps {
  /** What the scope is given. It may be written inline: only a change in its contents opens a new scope. */
  providers?: readonly Provider[];
  children?: ReactNode;
}

/**
 * Opens a scope that serves the components below it, and disposes of it once they have unmounted.
 *
 * @example
 * <ScopeProvider providers={[{ provide: TODO_ID, useValue: id }]}><Editor /></ScopeProvider>
 */
export function ScopeProvider({ providers = [], children }: ScopeProviderProps): ReactElement {
  const parent = useSubtree(() => "<ScopeProvider>");
  if (!Array.isArray(providers)) {
    throw new TenonError("INVALID_ARGUMENT", "<ScopeProvider> takes an array, as in providers={[Editor]}.");
  }
  const lease = useLease(parent.scopes, providers, () => parent.openScope(providers));
  lease.resource.lease = lease;
  return createElement(SubtreeContext.Provider, { value: lease.resource }, children);
}
