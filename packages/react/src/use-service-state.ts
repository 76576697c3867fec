import { type Dependency, type EventStream, type Resolved, TenonError } from "@tenon/core";
import { displayName } from "@tenon/core/extension";
import { useMemo, useSyncExternalStore } from "react";
import { useDependencies } from "./use-service.js";

/** Follows one stream for as long as it lives, so that no event is missed between a render and its effects. */
class Changes {
  /** A new object after each event. */
  latest = {};
  readonly #listeners = new Set<() => void>();

  constructor(events: EventStream<unknown>) {
    events.subscribe(() => {
      this.latest = {};
      for (const listener of [...this.#listeners]) listener();
    });
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  };
}

const followed = new WeakMap<object, Changes>();

function changesOf(service: unknown, dependency: Dependency): Changes {
  const events = (service as { events?: EventStream<unknown> } | undefined)?.events;
  if (typeof events?.subscribe !== "function") {
    const name = displayName(dependency);
    throw new TenonError(
      "INVALID_ARGUMENT",
      `useServiceState(${name}) cannot tell when ${name} changes, because it has no events. ` +
        "Have its class extend Service and call this.emit() after each change, or use useService().",
    );
  }
  if (!followed.has(service as object)) followed.set(service as object, new Changes(events));
  return followed.get(service as object)!;
}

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
  const changes = changesOf(service, dependency);
  // An object may have been changed in place or made anew by select, so its identity says nothing.
  const getSnapshot = (): unknown => {
    const selection = select(service);
    return Object(selection) === selection ? changes.latest : selection;
  };
  const snapshot = useSyncExternalStore(changes.subscribe, getSnapshot, getSnapshot);
  return useMemo(() => select(service), [service, select, snapshot]);
}
