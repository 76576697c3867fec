import "../../platform.js";
import { isObject } from "../../declare/token.js";

/** The method that ends a `Service`'s events. It runs after the disposer, whichever that is. */
export const END_EVENTS = "~endEvents";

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
  return result !== undefined && result !== instance && methodOf(result, "then")
    ? Promise.resolve(result)
    : undefined;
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

export const DISPOSERS = [Symbol.asyncDispose, Symbol.dispose, "onDispose"];

/** Which method closes an instance: the one that the most derived class declares, and within a class the first of these. */
export function disposerKeyOf(instance: unknown): string | symbol | undefined {
  const keys = DISPOSERS.filter((key) => methodOf(instance, key));
  for (let level = instance; keys.length > 1 && isObject(level); level = Object.getPrototypeOf(level)) {
    const declared = keys.find(Object.hasOwn.bind(undefined, level));
    if (declared) return declared;
  }
  return keys[0];
}

/** The key of an instance's disposer, if it has nothing to start and no events to end. */
export function onlyDisposerOf(instance: object): string | symbol | undefined {
  return Reflect.has(instance, "onInit") || Reflect.has(instance, END_EVENTS)
    ? undefined
    : disposerKeyOf(instance);
}

export function isDisposable(instance: unknown): instance is object {
  return !!(
    methodOf(instance, "onDispose") ??
    methodOf(instance, Symbol.asyncDispose) ??
    methodOf(instance, Symbol.dispose) ??
    methodOf(instance, END_EVENTS)
  );
}
