import { visibleIn } from "../registry/look-up.js";
import type { Context } from "../run/context.js";

interface Source {
  has(key: string): boolean;
  resolve(key: string): unknown;
}

/** Keys that the language and common tools try on any object. Unprovided, they read as `undefined`. */
const PROBES = ["then", "toJSON", "constructor"];

/** A read-only object whose properties are the string-keyed providers, each resolved when it is read. */
export function createProxy(context: Context, source: Source): object {
  const has = (key: string | symbol): boolean => typeof key === "string" && source.has(key);
  return new Proxy(
    {},
    {
      get: (_, key) =>
        typeof key === "symbol" || (PROBES.includes(key) && !has(key)) ? undefined : source.resolve(key),
      has: (_, key) => has(key),
      ownKeys: () =>
        [
          ...new Set(
            visibleIn(context.registry)
              .filter(({ record }) => !record.multi)
              .map(({ record }) => record.token as string),
          ),
        ].filter(has),
      getOwnPropertyDescriptor: (_, key) =>
        has(key)
          ? { get: () => source.resolve(key as string), enumerable: true, configurable: true }
          : undefined,
      set: () => false,
      deleteProperty: () => false,
      defineProperty: () => false,
    },
  );
}
