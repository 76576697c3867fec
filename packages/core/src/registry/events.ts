import type { Namespace } from "../declare/namespace.js";
import type { Scope } from "../declare/scope.js";
import type { Token } from "../declare/token.js";
import type { Registry } from "./registry.js";

export interface InstanceEvent {
  readonly token: Token;
  readonly instance: unknown;
  readonly scope: Scope;
  readonly namespace: Namespace | undefined;
}

/** What the listeners of `container.on` are given. A container also hears its descendants. */
export interface ContainerEvents {
  /** A provider was registered, overridden or wrapped. */
  register: { readonly token: Token };
  /** An instance was built, and its `onInit` has ended. */
  create: InstanceEvent;
  /** `instance` is about to be handed to the provider of `consumer`. */
  inject: { readonly token: Token; readonly instance: unknown; readonly consumer: Token };
  /** An instance's disposer has ended. */
  dispose: InstanceEvent;
}

export type EventName = keyof ContainerEvents;
export type Listeners = Record<EventName, readonly ((event: never) => void)[]>;

/** Whether an event in this container would reach any listener. */
export function hasListener(registry: Registry, name: EventName): boolean {
  return registry.settings.hasListened && findsListener(registry, name);
}

function findsListener({ listeners, parent }: Registry, name: EventName): boolean {
  return !!listeners?.[name].length || (parent !== undefined && findsListener(parent, name));
}

export function emit<E extends EventName>(
  registry: Registry | undefined,
  name: E,
  event: ContainerEvents[E],
): void {
  for (; registry; registry = registry.parent) {
    const listeners = registry.listeners?.[name];
    for (let index = 0; listeners && index < listeners.length; index++) listeners[index]!(event as never);
  }
}

/** Adds a listener, and gives the function that removes it. */
export function listen(registry: Registry, name: EventName, listener: (event: never) => void): () => void {
  const listeners = (registry.listeners ??= { register: [], create: [], inject: [], dispose: [] });
  // The same function may be added twice, and each addition is removed by itself.
  const entry = (event: never): void => listener(event);
  registry.settings.hasListened = true;
  listeners[name] = [...listeners[name], entry];
  return () => void (listeners[name] = listeners[name].filter((other) => other !== entry));
}
