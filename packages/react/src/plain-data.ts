// Plain data is what can be copied without running a class's code: plain objects, arrays, Maps and Sets.

export type Fields = Record<string, unknown>;
export type Collection = unknown[] | Map<unknown, unknown> | Set<unknown>;

const prototypeOf = (value: unknown): unknown =>
  typeof value === "object" && value !== null ? Object.getPrototypeOf(value) : undefined;

export function isPlainObject(value: unknown): value is Fields {
  const prototype = prototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

export function isCollection(value: unknown): value is Collection {
  const prototype = prototypeOf(value);
  return prototype === Array.prototype || prototype === Map.prototype || prototype === Set.prototype;
}

/** An object's own fields. It leaves out getters, which might do anything. */
export function fieldsOf(object: object): [string, unknown][] {
  return Object.entries(Object.getOwnPropertyDescriptors(object)).flatMap(([key, field]) =>
    "value" in field ? [[key, field.value] as [string, unknown]] : [],
  );
}

/** A new object of the same class, with the same fields and getters, all of which may be redefined. */
export function copyObject<T extends object>(object: T): T {
  const copy = Object.create(Reflect.getPrototypeOf(object)) as T;
  for (const key of Reflect.ownKeys(object)) {
    Object.defineProperty(copy, key, { ...Object.getOwnPropertyDescriptor(object, key), configurable: true });
  }
  return copy;
}

export function copyCollection(collection: Collection): Collection {
  if (Array.isArray(collection)) return Object.assign([], collection);
  return collection instanceof Map ? new Map(collection) : new Set(collection);
}

export function setField(object: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(object, key, { value, configurable: true });
}
