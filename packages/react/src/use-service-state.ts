import { type Dependency, type Resolved, TenonError } from "@tenon/core";
import { displayName } from "@tenon/core/extension";
import { useInsertionEffect, useMemo, useSyncExternalStore } from "react";
import { changesOf, hasEvents } from "./changes.js";
import { keepServerState, selectAsOnServer } from "./hydration.js";
import { selectLatest, useSelection } from "./in-place-changes.js";
import { useIsServerOrHydrating } from "./renderer.js";
import { useDependencies } from "./use-service.js";

/** The snapshot of a component that hydrates after its service has changed. It differs from every later one. */
const AS_ON_SERVER = Symbol("as on the server");

/**
 * Gives what `select` reads from a service, and renders again when the service emits.
 * That render is skipped if the selection is a primitive and has not changed.
 *
 * @example
 * const remaining = useServiceState(Todos, (todos) => todos.remaining);
 */
export function useServiceState<const D extends Dependency, T>(
  service: D,
  select: (service: Resolved<D>) => T,
): T;
export function useServiceState<S, T>(service: string | symbol, select: (service: S) => T): T;
export function useServiceState(dependency: Dependency, select: (service: unknown) => unknown): unknown {
  if (typeof select !== "function") {
    throw new TenonError(
      "INVALID_ARGUMENT",
      "useServiceState() takes a service and a function, as in useServiceState(Todos, (todos) => todos.remaining).",
    );
  }
  const [service] = useDependencies("useServiceState", [dependency]);
  if (!hasEvents(service)) {
    const name = displayName(dependency);
    throw new TenonError(
      "INVALID_ARGUMENT",
      `useServiceState(${name}) cannot tell when ${name} changes, because it has no events. ` +
        "Have its class extend Service and call this.emit() after each change, or use useService().",
    );
  }
  const changes = changesOf(service);
  const isHydrating = useIsServerOrHydrating();
  const onServer = isHydrating ? selectAsOnServer(service, select) : undefined;
  useInsertionEffect(() => void (isHydrating && keepServerState(service, select)), []);

  // An object may have been changed in place or made anew by select, so its identity says nothing.
  const getSnapshot = (): unknown => {
    const selection = select(service);
    return Object(selection) === selection ? changes.latest : selection;
  };
  const snapshot = useSyncExternalStore(
    changes.subscribe,
    getSnapshot,
    onServer ? () => AS_ON_SERVER : getSnapshot,
  );
  const selection = useMemo(
    () => selectLatest(() => select(service), changes.latest),
    [service, select, snapshot],
  );
  const value = useSelection(selection);
  return onServer ? onServer.value : value;
}
