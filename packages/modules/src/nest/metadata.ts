import type { Class, Scope } from "@tenon/core";
import { isClass } from "../declare/values.js";

/** The keys under which NestJS's decorators write. No other file of Tenon spells one. */
export const KEYS = {
  global: "__module:global__",
  injectable: "__injectable__",
  controller: "__controller__",
  filter: "__catch__",
  path: "path",
  entryProvider: "__entryProvider__",
  scope: "scope:options",
  types: "design:paramtypes",
  parameters: "self:paramtypes",
  optionalParameters: "optional:paramtypes",
  properties: "self:properties_metadata",
  optionalProperties: "optional:properties_metadata",
  routeParameters: "__routeArguments__",
  guards: "__guards__",
  interceptors: "__interceptors__",
  pipes: "__pipes__",
  filters: "__exceptionFilters__",
} as const;

/** One thing that a constructor, a property or a factory asks for. */
export interface NestDependency {
  /** Anything at all: a cycle of imports leaves `undefined` here. */
  readonly token: unknown;
  readonly isOptional: boolean;
}

const NUMBERED_SCOPES: (Scope | undefined)[] = [undefined, "transient", "request"];

/** Gives the name for one of NestJS's numbered scopes, and anything else as it is. */
export function namedScope(scope: unknown): Scope | undefined {
  return typeof scope === "number" && scope in NUMBERED_SCOPES ? NUMBERED_SCOPES[scope] : (scope as Scope);
}

export function numberedScope(scope: Scope | undefined): number {
  return NUMBERED_SCOPES.indexOf(scope);
}

/** The scope that a provider object states, or else its class. It is `undefined` for NestJS's default. */
export function scopeOf(stated: unknown, type: unknown): Scope | undefined {
  const options = isClass(type) ? (Reflect.getMetadata(KEYS.scope, type) as { scope?: unknown }) : undefined;
  return NUMBERED_SCOPES[(stated ?? options?.scope ?? 0) as number];
}

export function metadataList<T>(key: string, target: object): T[] {
  return (Reflect.getMetadata(key, target) as T[] | undefined) ?? [];
}

/** An object and all that it inherits from, short of `Object.prototype`. */
export function prototypeChain(start: object): object[] {
  const parent = Reflect.getPrototypeOf(start);
  return parent ? [start, ...prototypeChain(parent)] : [];
}

/** Whether a class has the decorator of a provider, a controller or a filter. NestJS refuses to import one. */
export function isNestProvider(type: Class): boolean {
  return [KEYS.injectable, KEYS.controller, KEYS.filter].some((key) => Reflect.hasMetadata(key, type));
}

/** Whether a class, or one that it extends, has NestJS's `@Controller`. */
export function isNestController(type: Class): boolean {
  return Reflect.hasMetadata(KEYS.controller, type);
}

/** Whether a class has the path that NestJS demands of whatever is listed under `controllers`. */
export function hasRoutePath(type: Class): boolean {
  return Reflect.getMetadata(KEYS.path, type) !== undefined;
}

/** Whether a provider has handlers as a controller does, such as a GraphQL resolver. */
export function hasHandlers(type: Class): boolean {
  return !!Reflect.getMetadata(KEYS.entryProvider, type);
}

/** One of a module's lists as it was written: that of the dynamic module if there is one, or else of the class. */
export function listOf(
  { module, dynamic }: { readonly module: object; readonly dynamic?: object | undefined },
  list: "imports" | "providers" | "controllers" | "exports",
): unknown {
  return dynamic ? Reflect.get(dynamic, list) : Reflect.getMetadata(list, module);
}

/** Whether a module class, or one that it extends, has `@Global()`. */
export function isGlobalModule(type: Class): boolean {
  return !!Reflect.getMetadata(KEYS.global, type);
}

/**
 * What that major version of NestJS would give a constructor. A subclass inherits `@Inject` by position.
 * Since NestJS 12, one with its own constructor inherits no `@Optional`.
 */
export function parametersOf(type: Class, major: number): NestDependency[] {
  const tokens = [...metadataList(KEYS.types, type)];
  for (const { index, param } of metadataList<{ index: number; param: unknown }>(KEYS.parameters, type))
    tokens[index] = param;
  const owner = prototypeChain(type).find((each) =>
    [KEYS.types, KEYS.parameters, KEYS.optionalParameters].some((key) => Reflect.hasOwnMetadata(key, each)),
  );
  const inheritsNone = major >= 12 && owner && !Reflect.hasOwnMetadata(KEYS.optionalParameters, owner);
  const optional = inheritsNone ? [] : metadataList<number>(KEYS.optionalParameters, type);
  return Array.from(tokens, (token, index) => ({ token, isOptional: optional.includes(index) }));
}

/** The properties that NestJS would set on an instance, inherited ones included. */
export function propertiesOf(type: Class): (NestDependency & { readonly key: string | symbol })[] {
  const optional = metadataList(KEYS.optionalProperties, type);
  return metadataList<{ key: string | symbol; type: unknown }>(KEYS.properties, type).map(
    ({ key, type: token }) => ({ key, token, isOptional: optional.includes(key) }),
  );
}
