import { isObject } from "../../declare/token.js";
import type { ProviderNode } from "../../plan/node.js";
import type { Context } from "../context.js";
import type { Frame } from "../frame.js";
import { disposerOf, END_EVENTS, isDisposable, methodOf, promiseFrom } from "./lifecycle-methods.js";
import { type Owned, resourcesOf } from "./resources.js";

/** Instances that a container will close, so that a factory that passes one on does not close it again. */
const claimed = new WeakSet<object>();

/** What there is to close; `undefined` if there is nothing to do or another container will. */
export function claim(node: ProviderNode, instance: unknown): Owned | undefined {
  if (!node.record.dispose && (!isDisposable(instance) || claimed.has(instance))) return undefined;
  if (isObject(instance)) claimed.add(instance);
  return { node, instance };
}

/** Runs the disposer. It gives a promise only if there is something to wait for. */
export function close(owned: Owned): Promise<unknown> | undefined {
  if ("cleanUp" in owned) return void owned.cleanUp();
  const { instance } = owned;
  const { dispose } = owned.node.record;
  claimed.delete(instance as object);
  const endEvents = (): unknown => methodOf(instance, END_EVENTS)?.call(instance);
  let rest;
  try {
    const result = dispose ? dispose(instance) : disposerOf(instance)?.call(instance);
    rest = promiseFrom(result, instance)?.finally(endEvents);
  } finally {
    if (!rest) endEvents();
  }
  return rest;
}

export function own(owner: Context, owned: Owned | undefined): void {
  if (owned) resourcesOf(owner).owned.push(owned);
}

/** Whether a factory's result is only something that it was given, which is not its own to close. */
export function isBorrowed(node: ProviderNode, frame: Frame, result: unknown, values: unknown[]): boolean {
  if (values.includes(result) || frame.extras?.injected?.includes(result)) return true;
  for (let context: Context | undefined = frame.context; context; context = context.parent) {
    if (context.container === result) return true;
  }
  return node.registration.wraps !== undefined && isDisposable(result) && isViewOf(result, values[0]);
}

/** Whether a wrapper's result is a Proxy, plain copy or heir of what it wraps, so that closing one closes both. */
function isViewOf(outer: object, inner: unknown): boolean {
  if (!isObject(inner)) return false;
  const prototype: unknown = Object.getPrototypeOf(outer);
  if (prototype === inner) return true;
  if (prototype === Object.prototype) return disposerOf(outer) === disposerOf(inner);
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
