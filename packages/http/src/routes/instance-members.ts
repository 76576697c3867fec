import type { AbstractClass } from "@tenon/core";

/** How compilers write a field: `list = ...`, `this.list = ...` or `define(this, "list", ...)`. */
const FIELD = /(?:(?:^|[{};])[ \t]*|\bthis\.)([\p{ID_Continue}$]+)\s*=(?![=>])|\(this,\s*["']([^"']+)["']/gmu;

/**
 * Whether a class itself has a field or getter of that name, whose value only an instance can tell.
 * Nothing but its source shows the fields of a class that has not been built. A false match is safe, because
 * the method is checked again when it is called.
 */
export function hasInstanceMember(target: AbstractClass, key: string | symbol): boolean {
  const own = Object.getOwnPropertyDescriptor(target.prototype ?? {}, key);
  if (own) return own.get !== undefined;
  const fields = Function.prototype.toString.call(target).matchAll(FIELD);
  return [...fields].some(([, assigned, defined]) => (assigned ?? defined) === key);
}
