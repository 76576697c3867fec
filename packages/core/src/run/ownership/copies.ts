import { isObject } from "../../declare/token.js";
import { nodeModule } from "../../platform.js";
import { disposerKeyOf } from "./lifecycle-methods.js";

// A copy is another face of an instance: an object that inherits from it, a Proxy of it, or a spread of it. It has
// that instance's disposer, so closing the copy would close the instance. Nothing here changes an object.

type Fields = Record<string | symbol, unknown>;

interface Verdict {
  readonly isCopy: boolean;
  readonly isSure: boolean;
}

const COPY: Verdict = { isCopy: true, isSure: true };
const NEW: Verdict = { isCopy: false, isSure: true };

let isProxy: ((value: unknown) => boolean) | undefined;

/** Whether an object may be a Proxy. The language has no way to ask, so in a browser every object may. */
export function mayBeProxy(object: object): boolean {
  isProxy ??= nodeModule<{ types: { isProxy: typeof isProxy } }>("node:util")?.types.isProxy ?? (() => true);
  return isProxy(object);
}

/** Whether an object inherits its disposer from an instance that `isOriginal`. The prototypes of classes are no instances. */
export function inheritsDisposer(object: object, isOriginal: (instance: object) => boolean): boolean {
  for (
    let next = prototypeOf(object);
    next && !Object.hasOwn(next, "constructor");
    next = prototypeOf(next)
  ) {
    if (isOriginal(next) && haveSameDisposer(object, next)) return true;
  }
  return false;
}

/** Whether an object is a copy of any of the originals. */
export function judgeCopy(object: object, originals: readonly unknown[]): Verdict {
  let verdict = NEW;
  for (const original of originals) {
    const next = isObject(original) && haveSameDisposer(object, original) ? byFields(object, original) : NEW;
    if (next === COPY) return next;
    if (next !== NEW && !verdict.isCopy) verdict = next;
  }
  return verdict;
}

/**
 * JavaScript cannot name a Proxy's target, so the fields must tell. A shared object speaks for a copy, and a
 * different value against. Where they disagree or are silent, the answer is the released one, and unsure.
 */
function byFields(object: object, original: object): Verdict {
  let shared = 0;
  let different = 0;
  for (const key of Reflect.ownKeys(original)) {
    const value: unknown = Object.getOwnPropertyDescriptor(original, key)?.value;
    if (value === undefined || typeof value === "function") continue;
    if (!Object.is(definedValue(object, key), value)) different++;
    else if (!isObject(value)) continue;
    // To show another's field without having it is to read through to that other.
    else if (!Object.hasOwn(object, key)) return COPY;
    else shared++;
  }
  if (shared > 0 !== different > 0) return shared > 0 ? COPY : NEW;
  return { isCopy: different === 0 || shared > different, isSure: false };
}

function haveSameDisposer(object: object, original: object): boolean {
  const key = disposerKeyOf(object);
  if (key === undefined || !Reflect.has(original, key)) return key === disposerKeyOf(original);
  return (
    definedValue(object, key) === definedValue(original, key) ||
    (object as Fields)[key] === (original as Fields)[key]
  );
}

/** A property as it was defined. A Proxy's `get` often gives a new wrapper round it each time. */
function definedValue(object: object, key: string | symbol): unknown {
  for (let level: object | null = object; level; level = prototypeOf(level)) {
    const descriptor = Object.getOwnPropertyDescriptor(level, key);
    if (descriptor && "value" in descriptor) return descriptor.value;
  }
  return (object as Fields)[key];
}

function prototypeOf(object: object): object | null {
  return Object.getPrototypeOf(object) as object | null;
}
