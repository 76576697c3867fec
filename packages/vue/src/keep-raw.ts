import type { Word } from "@tenon/core";
import { isProxy, isRef, markRaw } from "vue";

const COLLECTION = /^\[object (Array|(Weak)?(Map|Set))]$/;

function countPrototypes(value: object): number {
  const prototype = Reflect.getPrototypeOf(value);
  return prototype ? 1 + countPrototypes(prototype) : 0;
}

/** Plain objects, arrays and collections are data, which the user may well want to make reactive. */
function isClassInstance(value: unknown): value is object {
  const tag = Object.prototype.toString.call(value);
  if (tag === "[object Object]") return countPrototypes(value as object) > 1;
  return COLLECTION.test(tag) && countPrototypes(value as object) > 2;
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
