import { type Class, type Dependency, Inject, Injectable, Optional, type Scope } from "@tenon/core";
import { classChain, injectableOptions } from "@tenon/core/extension";
import { standsAlone } from "../declare/values.js";

// What NestJS's decorators wrote on a class is said again with Tenon's, so core reads one vocabulary.

const SCOPE_OPTIONS = "scope:options";
const PARAMETERS = "self:paramtypes";
const OPTIONAL_PARAMETERS = "optional:paramtypes";
const PROPERTIES = "self:properties_metadata";
const OPTIONAL_PROPERTIES = "optional:properties_metadata";
const NEST_KEYS = new Set<unknown>([
  SCOPE_OPTIONS,
  PARAMETERS,
  OPTIONAL_PARAMETERS,
  PROPERTIES,
  OPTIONAL_PROPERTIES,
]);

const isNestKey = (key: unknown): boolean => NEST_KEYS.has(key);

const NUMBERED_SCOPES: (Scope | undefined)[] = [undefined, "transient", "request"];

const translated = new WeakSet<object>();

/** Gives the name for one of NestJS's numbered scopes, and anything else as it is. */
export function namedScope(scope: unknown): Scope | undefined {
  return typeof scope === "number" && scope in NUMBERED_SCOPES ? NUMBERED_SCOPES[scope] : (scope as Scope);
}

export function numberedScope(scope: Scope | undefined): number {
  return NUMBERED_SCOPES.indexOf(scope);
}

export function isNestProvider(target: Class): boolean {
  return Reflect.hasMetadata("__injectable__", target) || Reflect.hasMetadata("__controller__", target);
}

function listed<T>(key: string, target: object): T[] {
  return (Reflect.getMetadata(key, target) as T[] | undefined) ?? [];
}

/** NestJS copies a parent's entries into a subclass's list. Core does its own inheriting. */
function ownEntries<T>(key: string, target: Class): T[] {
  const inherited = listed<T>(key, Object.getPrototypeOf(target) as object);
  return listed<T>(key, target).filter((entry) => !inherited.includes(entry));
}

/** NestJS records a bare `@Inject()` as the emitted type, which core must judge as a type, not a token. */
function injection(token: unknown, emitted: unknown): ReturnType<typeof Inject> {
  return token === emitted ? Inject() : Inject(token as Dependency);
}

function translateParameters(target: Class): void {
  const types = Reflect.getOwnMetadata("design:paramtypes", target) as unknown[] | undefined;
  for (const { index, param } of ownEntries<{ index: number; param: unknown }>(PARAMETERS, target)) {
    injection(param, types?.[index])(target, undefined, index);
  }
}

function translateProperties(target: Class): void {
  type Key = string | symbol;
  const prototype = target.prototype as object;
  const entries = listed<{ key: Key; type: unknown }>(PROPERTIES, target);
  const optional = listed<Key>(OPTIONAL_PROPERTIES, target);
  const ownKeys = [
    ...ownEntries<{ key: Key }>(PROPERTIES, target).map(({ key }) => key),
    ...ownEntries<Key>(OPTIONAL_PROPERTIES, target),
  ];
  // A property that a subclass marks in one way keeps its parent's other mark, as it does in NestJS.
  for (const key of ownKeys) {
    const entry = entries.find((each) => each.key === key);
    if (entry) injection(entry.type, Reflect.getOwnMetadata("design:type", prototype, key))(prototype, key);
    if (optional.includes(key)) Optional()(prototype, key);
  }
}

function translateOwn(target: Class, keys: readonly unknown[]): void {
  if (keys.includes(SCOPE_OPTIONS)) {
    const options = injectableOptions(target);
    const stated = Reflect.getOwnMetadata(SCOPE_OPTIONS, target) as { scope?: unknown } | undefined;
    Injectable({ ...options, scope: options?.scope ?? namedScope(stated?.scope) })(target);
  }
  if (keys.includes(PARAMETERS)) translateParameters(target);
  if (keys.includes(OPTIONAL_PARAMETERS)) {
    for (const index of listed<number>(OPTIONAL_PARAMETERS, target)) Optional()(target, undefined, index);
  }
  if (keys.includes(PROPERTIES) || keys.includes(OPTIONAL_PROPERTIES)) translateProperties(target);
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
