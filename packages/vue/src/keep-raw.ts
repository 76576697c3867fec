import type { Word } from "@tenon/core";
import { isProxy, isRef, markRaw } from "vue";

/** Plain objects, arrays and collections are data, which the user may well want to make reactive. */
function isClassInstance(value: unknown): value is object {
  if (Object.prototype.toString.call(value) !== "[object Object]") return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype !== null && Object.getPrototypeOf(prototype) !== null;
}

/**
 * Marks the services in what a dependency gave, so that `data()`, `ref` and `reactive` do not wrap
 * them in a proxy, through which `#private` fields cannot be read.
 */
export function keepRaw(value: unknown, dependency: unknown): unknown {
  const { "~word": word, target } = dependency as Partial<Word>;
  switch (word) {
    case "all":
    case "tagged":
      return (value as unknown[]).map(markService);
    case "lazy":
    case "factory":
    case "current":
      return (...args: unknown[]) => keepRaw((value as (...args: unknown[]) => unknown)(...args), target);
    case "optional":
    case "within":
      return value === undefined ? value : keepRaw(value, target);
    default:
      return markService(value);
  }
}

function markService(value: unknown): unknown {
  return isClassInstance(value) && !isProxy(value) && !isRef(value) ? markRaw(value) : value;
}
