import type { ProviderRecord } from "../declare/record.js";
import { isObject } from "../declare/token.js";
import type { Node } from "../plan/node.js";
import type { Context, Owned } from "./context.js";
import type { Frame } from "./frame.js";

/** The method that ends a `Service`'s events. It runs after the disposer, whichever that is. */
const END_EVENTS = "~endEvents";

/** Instances that a container will close, so that a factory that passes one on does not close it again. */
const claimed = new WeakSet<object>();

/**
 * A lifecycle method. Asking whether it is there first leaves a Proxy that answers every `get` alone, and
 * `Reflect.has` does so without filling an inline cache for a class that may never be seen again.
 */
export function methodOf(instance: unknown, key: string | symbol): (() => unknown) | undefined {
  if (!isObject(instance) || !Reflect.has(instance, key)) return undefined;
  const method = (instance as Record<typeof key, unknown>)[key];
  return typeof method === "function" ? (method as () => unknown) : undefined;
}

/** What to wait for, if a lifecycle method returned any kind of promise. Its own instance is none, `then` or not. */
export function promiseFrom(result: unknown, instance: unknown): Promise<unknown> | undefined {
  return result !== instance && methodOf(result, "then") ? Promise.resolve(result) : undefined;
}

/** Whether there may be anything to start or close. */
export function hasLifecycle(instance: object): boolean {
  const { has } = Reflect;
  return (
    has(instance, "onInit") ||
    has(instance, "onDispose") ||
    has(instance, Symbol.asyncDispose) ||
    has(instance, Symbol.dispose) ||
    has(instance, END_EVENTS)
  );
}

function ownDisposer(instance: unknown): (() => unknown) | undefined {
  return (
    methodOf(instance, Symbol.asyncDispose) ??
    methodOf(instance, Symbol.dispose) ??
    methodOf(instance, "onDispose")
  );
}

function isDisposable(instance: unknown): boolean {
  return !!(ownDisposer(instance) ?? methodOf(instance, END_EVENTS));
}

/** How to close an instance; `undefined` if there is nothing to do or another container will. */
export function claim(node: Node, instance: unknown): Owned | undefined {
  const { dispose } = node.record;
  if (!dispose && (!isDisposable(instance) || claimed.has(instance as object))) return undefined;
  if (isObject(instance)) claimed.add(instance);
  return { node, instance, dispose: () => close(instance, dispose) };
}

function close(instance: unknown, dispose: ProviderRecord["dispose"]): Promise<unknown> | undefined {
  claimed.delete(instance as object);
  const endEvents = (): unknown => methodOf(instance, END_EVENTS)?.call(instance);
  let rest;
  try {
    const result = dispose ? dispose(instance) : ownDisposer(instance)?.call(instance);
    rest = promiseFrom(result, instance)?.finally(endEvents);
  } finally {
    if (!rest) endEvents();
  }
  return rest;
}

export function own(owner: Context, owned: Owned | undefined): void {
  if (owned) owner.takeDuties().owned.push(owned);
}

/** Whether a factory's result is only something that it was given, which is not its own to close. */
export function isBorrowed(node: Node, frame: Frame, result: unknown, values: unknown[]): boolean {
  if (values.includes(result) || frame.details?.injected?.includes(result)) return true;
  for (let context: Context | undefined = frame.context; context; context = context.parent) {
    if (context.container === result) return true;
  }
  return (
    node.registration!.wraps !== undefined && isDisposable(result) && isViewOf(result as object, values[0])
  );
}

/** Whether a wrapper's result is a Proxy, plain copy or heir of what it wraps, so that closing one closes both. */
function isViewOf(outer: object, inner: unknown): boolean {
  if (!isObject(inner)) return false;
  const prototype: unknown = Object.getPrototypeOf(outer);
  if (prototype === inner) return true;
  if (prototype === Object.prototype) return ownDisposer(outer) === ownDisposer(inner);
  return prototype === Object.getPrototypeOf(inner) && isProxyOf(outer, inner);
}

/** A Proxy differs from another instance of the class in that it shows a key which its target is given. */
function isProxyOf(outer: object, inner: object): boolean {
  const key = Symbol();
  // A sealed target takes no key, but every Proxy of it is sealed too.
  if (!Reflect.defineProperty(inner, key, { configurable: true })) return !Object.isExtensible(outer);
  const shows = Reflect.has(outer, key);
  Reflect.deleteProperty(inner, key);
  return shows;
}
