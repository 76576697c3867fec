// Reads what NestJS's decorators wrote, in the way that NestJS's own injector reads it.
import type { Class, Scope } from "@tenon/core";
import { displayName } from "@tenon/core/extension";

/** NestJS's word for what surrounds a handler. */
export type EnhancerKind = "guard" | "interceptor" | "pipe" | "filter";

/** One thing that a constructor, a property or a factory asks for. */
export interface Need {
  /** Anything at all: a cycle of imports leaves `undefined` here. */
  readonly token: unknown;
  readonly isOptional: boolean;
}

const ENHANCER_KEYS = new Map<string, EnhancerKind>([
  ["__guards__", "guard"],
  ["__interceptors__", "interceptor"],
  ["__pipes__", "pipe"],
  ["__exceptionFilters__", "filter"],
]);

const TYPES = "design:paramtypes";
const TOKENS = "self:paramtypes";
const OPTIONAL = "optional:paramtypes";

const SCOPES: (Scope | undefined)[] = [undefined, "transient", "request"];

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
  return /^class (?!extends\b)(\w+)/.exec(String(type))?.[1] ?? "(mixin)";
}

function listed<T>(key: string, target: object): T[] {
  return (Reflect.getMetadata(key, target) as T[] | undefined) ?? [];
}

/** An object, and all that it inherits from. */
function chainOf(start: object): object[] {
  const parent = Reflect.getPrototypeOf(start);
  return parent ? [start, ...chainOf(parent)] : [];
}

/** Whether a class has the decorator of a provider, a controller or a filter. NestJS refuses to import one. */
export function isNestProvider(type: Class): boolean {
  return ["__injectable__", "__controller__", "__catch__"].some((key) => Reflect.getMetadata(key, type));
}

export function isController(type: Class): boolean {
  return Reflect.getMetadata("path", type) !== undefined;
}

/** Whether a provider has handlers as a controller does, such as a GraphQL resolver. */
export function hasHandlers(type: Class): boolean {
  return !!Reflect.getMetadata("__entryProvider__", type);
}

/** The scope of a provider object, or else of its class. It is `undefined` for NestJS's default. */
export function scopeOf(stated: unknown, type: unknown): Scope | undefined {
  const options = isClass(type) ? (Reflect.getMetadata("scope:options", type) as unknown) : undefined;
  return SCOPES[(stated ?? (hasKey(options, "scope") ? options.scope : 0)) as number];
}

/** A subclass inherits `@Inject` by position. Since NestJS 12, one with its own constructor inherits no `@Optional`. */
export function parametersOf(type: Class, major: number): Need[] {
  const tokens = [...listed(TYPES, type)];
  for (const { index, param } of listed<{ index: number; param: unknown }>(TOKENS, type))
    tokens[index] = param;
  const owner = chainOf(type).find((each) =>
    [TYPES, TOKENS, OPTIONAL].some((key) => Reflect.hasOwnMetadata(key, each)),
  );
  const inheritsNone = major >= 12 && owner && !Reflect.hasOwnMetadata(OPTIONAL, owner);
  const optional = inheritsNone ? [] : listed<number>(OPTIONAL, type);
  return Array.from(tokens, (token, index) => ({ token, isOptional: optional.includes(index) }));
}

export function propertiesOf(type: Class): (Need & { readonly key: string | symbol })[] {
  const optional = listed("optional:properties_metadata", type);
  return listed<{ key: string | symbol; type: unknown }>("self:properties_metadata", type).map(
    ({ key, type: token }) => ({ key, token, isOptional: optional.includes(key) }),
  );
}

/** An entry of a factory's `inject` list. Without `optional`, NestJS takes `{ token }` itself for the token. */
export function needOf(entry: unknown): Need {
  return hasKey(entry, "token") && hasKey(entry, "optional") && entry.optional !== undefined
    ? { token: entry.token, isOptional: !!entry.optional && entry.token !== undefined }
    : { token: entry, isOptional: false };
}

function methodsOf(type: Class): Map<string, object> {
  const members = new Map<string, unknown>();
  for (const prototype of chainOf(type.prototype as object).reverse()) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
      if (name !== "constructor") members.set(name, value);
    }
  }
  return new Map(
    [...members].filter((member): member is [string, object] => typeof member[1] === "function"),
  );
}

/** What decorators name on a class, its methods and their parameters for NestJS to build. Instances are left out. */
export function enhancersOf(type: Class): Map<Class, EnhancerKind> {
  const methods = methodsOf(type);
  const named: [unknown, EnhancerKind][] = [];
  for (const [key, kind] of ENHANCER_KEYS) {
    for (const enhancer of [type, ...methods.values()].flatMap((each) => listed(key, each)))
      named.push([enhancer, kind]);
  }
  // A parameter's decorators write to the prototype's constructor, which a class decorator may have replaced.
  for (const owner of new Set([type, (type.prototype as object).constructor])) {
    for (const name of methods.keys()) {
      const parameters = (Reflect.getMetadata("__routeArguments__", owner, name) ?? {}) as object;
      for (const { pipes = [] } of Object.values(parameters) as { pipes?: unknown[] }[])
        for (const pipe of pipes) named.push([pipe, "pipe"]);
    }
  }
  return new Map(named.filter((each): each is [Class, EnhancerKind] => typeof each[0] === "function"));
}

/** A constructor may add the method, so it counts as lacking only if no source of the class has its name. */
export function lacksMethod(type: Class, name: string): boolean {
  if (name in type || name in type.prototype) return false;
  const mayAdd = new RegExp(`\\b(${name}|Object\\.assign|return|native code)\\b`);
  return !chainOf(type).some((each) => {
    if (!isClass(each)) return false;
    const methods = [...methodsOf(each).values()].map(String);
    const source = Function.prototype.toString.call(each);
    const outsideMethods = methods.reduce((rest, method) => rest.replace(method, ""), source);
    return mayAdd.test(outsideMethods) || source.includes(`this.${name}`);
  });
}
