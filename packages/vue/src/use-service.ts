import { type Dependency, type Resolved, type ResolvedAll, TenonError } from "@tenon/core";
import { displayName } from "@tenon/core/extension";
import { hasInjectionContext } from "vue";
import { keepRaw } from "./keep-raw.js";
import { nearestContainer } from "./nearest-container.js";

/**
 * Gives a dependency, or a tuple for an array of them, from the nearest scope or the app's container.
 * Call it in `setup`, or inside `app.runWithContext` as router guards are.
 *
 * @example
 * const todos = useService(Todos);
 */
export function useService<const D extends readonly Dependency[]>(dependencies: D): ResolvedAll<D>;
export function useService<T>(token: string): T;
export function useService<const D extends Dependency>(dependency: D): Resolved<D>;
export function useService<T>(token: symbol): T;
export function useService(dependency: Dependency): unknown {
  if (Array.isArray(dependency)) return dependency.map((each: Dependency) => useService(each));
  const call = (): string => `useService(${displayName(dependency)})`;
  if (!hasInjectionContext()) {
    throw new TenonError(
      "NO_INJECTION_CONTEXT",
      `${call()} was called outside any component or app. Call it in setup() or a router guard, before ` +
        "any await, or inside app.runWithContext().",
    );
  }
  return keepRaw(nearestContainer(call).resolve(dependency), dependency);
}
