import { isObject } from "../../declare/token.js";
import { nodeModule } from "../../platform.js";
import { disposerKeyOf } from "./lifecycle-methods.js";

// A view is another face of an instance: an object that inherits from it, a Proxy of it, or a plain copy of it.
// It has that instance's disposer, so closing the view would close the instance. Nothing here changes an object.

type Fields = Record<string | symbol, unknown>;

let isProxy: ((value: unknown) => boolean) | undefined;

/** Whether an object may be a Proxy. The language has no way to ask, so in a browser every object may. */
export function mayBeProxy(object: object): boolean {
  isProxy ??= nodeModule<{ types: { isProxy: typeof isProxy } }>("node:util")?.types.isProxy ?? (() => true);
  return isProxy(object);
}

/** The instances that an object inherits from. The prototypes of classes are none. */
export function inheritedInstances(object: object): object[] {
  const found = [];
  for (let next = prototypeOf(object); next && !Object.hasOwn(next, "constructor"); next = prototypeOf(next))
    found.push(next);
  return found;
}

function prototypeOf(object: object): object | null {
  return Object.getPrototypeOf(object) as object | null;
}

/** A property as it was defined. A Proxy's `get` often gives a new wrapper round it each time. */
function definedValue(object: object, key: string | symbol): unknown {
  for (let level: object | null = object; level; level = prototypeOf(level)) {
    const descriptor = Object.getOwnPropertyDescriptor(level, key);
    if (descriptor && "value" in descriptor) return descriptor.value;
  }
  return (object as Fields)[key];
}

export function haveSameDisposer(view: object, original: object): boolean {
  const key = disposerKeyOf(view);
  if (key === undefined || !Reflect.has(original, key)) return key === disposerKeyOf(original);
  return (
    definedValue(view, key) === definedValue(original, key) ||
    (view as Fields)[key] === (original as Fields)[key]
  );
}

/**
 * Whether a Proxy or plain object has another's disposer and shows its fields. A view may replace a few of them,
 * and a second instance of a class may share a few, so it is the greater number that tells.
 */
export function mirrors(view: object, original: unknown): boolean {
  if (!isObject(original) || !haveSameDisposer(view, original)) return false;
  let shared = 0;
  let replaced = 0;
  for (const key of Reflect.ownKeys(original)) {
    const value: unknown = Object.getOwnPropertyDescriptor(original, key)?.value;
    if (value === undefined || typeof value === "function") continue;
    if (!Object.is(definedValue(view, key), value)) replaced++;
    else if (isObject(value)) shared++;
  }
  return replaced === 0 || shared > replaced;
}
