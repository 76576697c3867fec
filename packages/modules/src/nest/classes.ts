import { type Class, type Dependency, Inject, Injectable, Optional } from "@tenon/core";
import { classChain, injectableOptions } from "@tenon/core/extension";
import { standsAlone } from "../declare/values.js";
import { KEYS, metadataList, namedScope } from "./metadata.js";

// What NestJS's decorators wrote on a class is said again with Tenon's, so core reads one vocabulary.

const TRANSLATED_KEYS = new Set<unknown>([
  KEYS.scope,
  KEYS.parameters,
  KEYS.optionalParameters,
  KEYS.properties,
  KEYS.optionalProperties,
]);

const isNestKey = (key: unknown): boolean => TRANSLATED_KEYS.has(key);

const translated = new WeakSet<object>();

/** NestJS copies a parent's entries into a subclass's list. Core does its own inheriting. */
function ownEntries<T>(key: string, target: Class): T[] {
  const inherited = metadataList<T>(key, Object.getPrototypeOf(target) as object);
  return metadataList<T>(key, target).filter((entry) => !inherited.includes(entry));
}

/** NestJS records a bare `@Inject()` as the emitted type, which core must judge as a type, not a token. */
function injection(token: unknown, emitted: unknown): ReturnType<typeof Inject> {
  return token === emitted ? Inject() : Inject(token as Dependency);
}

function translateParameters(target: Class): void {
  const types = Reflect.getOwnMetadata(KEYS.types, target) as unknown[] | undefined;
  for (const { index, param } of ownEntries<{ index: number; param: unknown }>(KEYS.parameters, target)) {
    injection(param, types?.[index])(target, undefined, index);
  }
}

function translateProperties(target: Class): void {
  type Key = string | symbol;
  const prototype = target.prototype as object;
  const entries = metadataList<{ key: Key; type: unknown }>(KEYS.properties, target);
  const optional = metadataList<Key>(KEYS.optionalProperties, target);
  const ownKeys = [
    ...ownEntries<{ key: Key }>(KEYS.properties, target).map(({ key }) => key),
    ...ownEntries<Key>(KEYS.optionalProperties, target),
  ];
  // A property that a subclass marks in one way keeps its parent's other mark, as it does in NestJS.
  for (const key of ownKeys) {
    const entry = entries.find((each) => each.key === key);
    if (entry) injection(entry.type, Reflect.getOwnMetadata("design:type", prototype, key))(prototype, key);
    if (optional.includes(key)) Optional()(prototype, key);
  }
}

function translateOwn(target: Class, keys: readonly unknown[]): void {
  if (keys.includes(KEYS.scope)) {
    const options = injectableOptions(target);
    const stated = Reflect.getOwnMetadata(KEYS.scope, target) as { scope?: unknown } | undefined;
    Injectable({ ...options, scope: options?.scope ?? namedScope(stated?.scope) })(target);
  }
  if (keys.includes(KEYS.parameters)) translateParameters(target);
  if (keys.includes(KEYS.optionalParameters)) {
    for (const index of metadataList<number>(KEYS.optionalParameters, target))
      Optional()(target, undefined, index);
  }
  if (keys.includes(KEYS.properties) || keys.includes(KEYS.optionalProperties)) translateProperties(target);
}

function translateOnce(target: Class, keys: readonly unknown[] = Reflect.getOwnMetadataKeys(target)): void {
  if (!keys.some(isNestKey) || translated.has(target)) return;
  translateOwn(target, keys);
  translated.add(target);
}

/**
 * Applies Tenon's decorators wherever NestJS's were applied: to a class, its ancestors and the classes that it wraps.
 * A caller that has the class's own metadata keys passes them, since they are slow to get.
 */
export function translateClass(target: unknown, ownKeys?: readonly unknown[]): void {
  if (typeof target !== "function") return;
  if (standsAlone(target)) translateOnce(target as Class, ownKeys);
  else for (const each of classChain(target as Class)) translateOnce(each as Class);
}
