// Tells apart the things that a NestJS application lists. `@tenon/modules/nest` reads their metadata.
import type { Class } from "@tenon/core";
import { classChain, displayName, mayHaveMethod, readClass } from "@tenon/core/extension";
import { hasRoutePath, type NestDependency } from "@tenon/modules/nest";

export function isClass(value: unknown): value is Class {
  return typeof value === "function" && value.prototype !== undefined;
}

export function hasKey<K extends string>(value: unknown, key: K): value is Record<K, unknown> {
  return typeof value === "object" && value !== null && key in value;
}

export function isForwardRef(value: unknown): value is { forwardRef: () => unknown } {
  return hasKey(value, "forwardRef") && typeof value.forwardRef === "function";
}

/** NestJS's `mixin()` gives a class a random name. The one in its source says more, and is the same in every run. */
export function nameOf(type: Class): string {
  const name = displayName(type);
  if (!/^[\da-f]{21}$/.test(name)) return name;
  return readClass(type).declaredName || "(mixin)";
}

/** An entry of a factory's `inject` list. Without `optional`, NestJS takes `{ token }` itself for the token. */
export function needOf(entry: unknown): NestDependency {
  return hasKey(entry, "token") && hasKey(entry, "optional") && entry.optional !== undefined
    ? { token: entry.token, isOptional: !!entry.optional && entry.token !== undefined }
    : { token: entry, isOptional: false };
}

/** Whether a class has a method with a route's decorator. */
export function hasRoutes(type: Class): boolean {
  return classChain(type)
    .flatMap(({ prototype }) => Object.values(Object.getOwnPropertyDescriptors(prototype as object)))
    .some(({ value }) => typeof value === "function" && hasRoutePath(value as Class));
}

/** A class's own static method serves too, if the class is listed as a value. */
export function lacksMethod(type: Class, name: string): boolean {
  return !(name in type || mayHaveMethod(type, name));
}
