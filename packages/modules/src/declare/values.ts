import type { Class, Token } from "@tenon/core";
import { displayName } from "@tenon/core/extension";

// Telling apart, and naming, the things that users put in a module's lists.

export function isClass(value: unknown): value is Class {
  return typeof value === "function" && value.prototype !== undefined;
}

/** Whether a class neither inherits from another nor wraps one. That holds for most, and spares a slower search. */
export function standsAlone(type: object): boolean {
  // Every class has a hidden class of its own, so plain property reads would only churn V8's inline caches.
  const prototype = Reflect.get(type, "prototype") as object | undefined;
  return (
    !prototype ||
    (Reflect.getPrototypeOf(type) === Function.prototype &&
      Reflect.getPrototypeOf(prototype) === Object.prototype &&
      Reflect.get(prototype, "constructor") === type)
  );
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** True for native promises of any realm, and false for other things that have a `then`. */
export function isPromise(value: unknown): value is Promise<unknown> {
  return isRecord(value) && "then" in value && Reflect.get(value, Symbol.toStringTag) === "Promise";
}

export function isForwardRef(value: unknown): value is { forwardRef: () => unknown } {
  return isRecord(value) && typeof value.forwardRef === "function";
}

export function describe(value: unknown): string {
  if (Array.isArray(value)) return "an array";
  if (isPromise(value)) return "a promise";
  if (isRecord(value)) return "an object";
  if (typeof value === "function" && !isClass(value)) return "a function";
  return typeof value === "string" ? `"${value}"` : displayName(value);
}

export function messageOf(thrown: unknown): string {
  if (!isRecord(thrown)) return String(thrown);
  return typeof thrown.message === "string" ? thrown.message : "an object with no message";
}

/** Whether a value can name a provider. Dependencies such as `optional(X)` and `forwardRef` cannot. */
export function isToken(value: unknown): value is Token {
  if (isRecord(value)) return !("~word" in value) && !isForwardRef(value);
  return ["string", "symbol", "function"].includes(typeof value);
}
