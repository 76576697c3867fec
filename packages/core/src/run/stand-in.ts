import type { Class } from "../declare/token.js";

const unused = /* @__PURE__ */ new WeakSet<object>();

/** Whether a value is a stand-in that nobody has looked into. Looking would build its instance. */
export function isUnusedStandIn(value: unknown): boolean {
  return unused.has(value as object);
}

/**
 * An object that forwards everything to an instance that does not exist yet. Methods and accessors run on
 * the real instance, so its `#private` fields work.
 */
export function standIn(get: () => unknown, expectedClass: Class | undefined): object {
  const real = (): object => {
    const instance = get() as object;
    unused.delete(proxy);
    return instance;
  };
  const methods = new WeakMap<object, unknown>();
  const proxy: object = new Proxy(
    {},
    {
      get(_, key): unknown {
        const value: unknown = Reflect.get(real(), key);
        if (typeof value !== "function" || key === "constructor" || Object.hasOwn(real(), key)) return value;
        if (!methods.has(value)) methods.set(value, value.bind(real()));
        return methods.get(value);
      },
      set: (_, key, value) => Reflect.set(real(), key, value),
      has: (_, key) => Reflect.has(real(), key),
      deleteProperty: (_, key) => Reflect.deleteProperty(real(), key),
      defineProperty: (_, key, descriptor) => Reflect.defineProperty(real(), key, descriptor),
      ownKeys: () => Reflect.ownKeys(real()),
      getOwnPropertyDescriptor(_, key) {
        const descriptor = Reflect.getOwnPropertyDescriptor(real(), key);
        return descriptor && { ...descriptor, configurable: true };
      },
      // `instanceof` must not build anything: constructors, and Tenon itself, use it while the cycle is open.
      getPrototypeOf: () => (expectedClass ?? Object).prototype as object,
    },
  );
  unused.add(proxy);
  return proxy;
}
