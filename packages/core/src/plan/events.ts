import type { Namespace } from "../declare/namespace.js";
import type { Scope } from "../declare/scope.js";
import type { Token } from "../declare/token.js";
import type { Layer } from "./layer.js";
import type { Node } from "./node.js";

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

export function hears(layer: Layer | undefined, name: EventName): boolean {
  return layer?.settings.observed === true && (!!layer.listeners?.[name].length || hears(layer.parent, name));
}

export function emit<E extends EventName>(
  layer: Layer | undefined,
  name: E,
  event: ContainerEvents[E],
): void {
  for (; layer; layer = layer.parent) {
    const listeners = layer.listeners?.[name];
    for (let index = 0; listeners && index < listeners.length; index++) listeners[index]!(event as never);
  }
}

export function instanceEvent(node: Node, instance: unknown): InstanceEvent {
  const { token, namespace } = node.record;
  return { token, instance, scope: node.scope!, namespace };
}

/** Emits `inject` for each provider whose instance is in the value of `input`. */
export function announceInjection(layer: Layer, consumer: Node, input: Node, value: unknown): void {
  if (input.registration) {
    emit(layer, "inject", { token: input.record.token, instance: value, consumer: consumer.record.token });
    return;
  }
  input.eagerInputs.forEach((each, index) => {
    announceInjection(layer, consumer, each, input.kind === "list" ? (value as unknown[])[index] : value);
  });
}

export function listen(layer: Layer, name: EventName, listener: (event: never) => void): () => void {
  const listeners = (layer.listeners ??= { register: [], create: [], inject: [], dispose: [] });
  const entry = (event: never): void => listener(event);
  // Fast paths leave events out, so they are thrown away whenever the audience changes.
  const set = (list: Listeners[EventName]): void => {
    listeners[name] = list;
    layer.forgetPlan();
  };
  layer.settings.observed = true;
  set([...listeners[name], entry]);
  return () => set(listeners[name].filter((other) => other !== entry));
}
