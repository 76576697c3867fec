import { type Dependency, type Resolved, type ResolvedAll, Service, TenonError } from "@tenon/core";
import { displayName, needsScope, resolveSoon } from "@tenon/core/extension";
import { useInsertionEffect } from "react";
import { keepServerState, noteHydrationWait } from "./hydration.js";
import { noteSuspension } from "./render-pass.js";
import { useIsServerOrHydrating } from "./renderer.js";
import { isShared, Resolution } from "./resolution.js";
import { useSubtree } from "./subtree.js";
import { useLease } from "./use-lease.js";

/** `hook` is the public name that the caller used, for errors. */
export function useDependencies(hook: string, dependencies: readonly Dependency[]): unknown[] {
  const call = (): string => `${hook}(${dependencies.map((each) => displayName(each)).join(", ")})`;
  const subtree = useSubtree(call);
  const { container, failures, path } = subtree;
  if (!subtree.inScope && dependencies.some((each) => needsScope(container, each))) {
    throw new TenonError(
      "NO_REQUEST_SCOPE",
      `${call()} needs a scope, because it asks for something that is request-scoped or depends on something that is. ` +
        "Wrap the component in <ScopeProvider>.",
    );
  }
  failures.rethrow(path, dependencies);

  const pool = dependencies.every((each) => isShared(container, each)) ? undefined : subtree.resolutions;
  const lease = useLease(pool, dependencies, () => new Resolution(subtree, dependencies));
  const values = lease ? lease.resource.values : resolveSoon(container, dependencies);
  const isHydrating = useIsServerOrHydrating();
  useInsertionEffect(() => {
    if (!isHydrating) return;
    for (const value of values as unknown[]) if (value instanceof Service) keepServerState(value);
  }, []);
  if (Array.isArray(values)) return values;

  const settled = values.then(
    () => {},
    (error: unknown) => {
      lease?.close();
      failures.add(path, dependencies, error);
    },
  );
  noteSuspension();
  if (isHydrating) noteHydrationWait(settled);
  lease?.waitFor(settled);
  subtree.waitFor(settled);
  // eslint-disable-next-line @typescript-eslint/only-throw-error -- The one way to suspend that React 18 has too.
  throw settled;
}

/**
 * Gives a dependency, or a tuple for an array of them, from the nearest scope or the container.
 * It suspends until async providers have finished.
 *
 * @example
 * const todos = useService(Todos);
 */
export function useService<const D extends readonly Dependency[]>(dependencies: D): ResolvedAll<D>;
export function useService<T>(token: string): T;
export function useService<const D extends Dependency>(dependency: D): Resolved<D>;
export function useService<T>(token: symbol): T;
export function useService(dependency: Dependency): unknown {
  const many = Array.isArray(dependency);
  const values = useDependencies("useService", many ? dependency : [dependency]);
  return many ? values : values[0];
}
