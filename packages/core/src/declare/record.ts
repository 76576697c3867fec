import { TenonError } from "../errors.js";
import { warnOnce } from "../warnings.js";
import { type ClassDescription, describeClass } from "./classes/describe.js";
import type { Property } from "./classes/properties.js";
import { hasClassSyntax } from "./classes/source.js";
import { asModifier, type Tag } from "./dependency.js";
import type { Namespace } from "./namespace.js";
import { checkOption, invalidProvider } from "./options.js";
import type { ClassProvider, ExistingProvider, FactoryProvider, ValueProvider } from "./provider.js";
import type { Scope } from "./scope.js";
import {
  type AbstractClass,
  type Class,
  IMPORT_CYCLE_HINT,
  isObject,
  isToken,
  nameOf,
  type Token,
} from "./token.js";

/** What every provider has, whatever its kind. */
interface BaseRecord {
  readonly token: Token;
  /** The scope that was stated, if any. */
  readonly scope: Scope | undefined;
  readonly multi: boolean;
  readonly tags: readonly Tag[];
  readonly dispose: ((instance: unknown) => unknown) | undefined;
  readonly namespace: Namespace | undefined;
}

export interface ClassRecord extends BaseRecord {
  readonly kind: "class";
  readonly class: Class<object>;
  readonly parameters: readonly unknown[];
  readonly properties: readonly Property[];
  /** The dependencies of the `inject()` calls that a compiler has seen. */
  readonly injected: readonly unknown[];
}

export interface FactoryRecord extends BaseRecord {
  readonly kind: "factory";
  readonly factory: (...dependencies: unknown[]) => unknown;
  readonly parameters: readonly unknown[];
}

export interface ValueRecord extends BaseRecord {
  readonly kind: "value";
  readonly value: unknown;
}

export interface AliasRecord extends BaseRecord {
  readonly kind: "alias";
  readonly dependency: unknown;
}

export interface FromScopeRecord extends BaseRecord {
  readonly kind: "fromScope";
}

/** A provider in the form that the later stages read, however it was written. */
export type ProviderRecord = ClassRecord | FactoryRecord | ValueRecord | AliasRecord | FromScopeRecord;

export type ProviderKind = "class" | "factory" | "value" | "alias" | "fromScope";

type Spelling = Partial<
  ClassProvider & FactoryProvider & ValueProvider & ExistingProvider & { fromScope: unknown }
>;

/** `@Module` gives a class this key. */
const IS_MODULE = /* @__PURE__ */ Symbol.for("tenon.module");

const BARE: Spelling = {};
const NONE: readonly never[] = [];
const KEYS = {
  useClass: ["useClass", "deps", "provide", "namespace", "multi", "tags", "scope", "dispose"],
  useFactory: ["useFactory", "inject", "provide", "namespace", "multi", "tags", "scope", "dispose"],
  useValue: ["useValue", "provide", "namespace", "multi", "tags", "scope", "dispose"],
  useExisting: ["useExisting", "provide", "namespace", "multi", "tags"],
  fromScope: ["fromScope", "provide", "namespace"],
};
type Way = keyof typeof KEYS;
const WAYS = ["useClass", "useFactory", "useValue", "useExisting", "fromScope"] as const;
const ONE_WAY = "Give exactly one of useClass, useFactory, useValue, useExisting, fromScope.";

export function isClass(value: unknown): value is AbstractClass {
  return typeof value === "function" && Reflect.has(value, "prototype");
}

/** The record of a class that is a provider by itself. It is the same for all containers. */
function bareRecord(target: AbstractClass): ClassRecord {
  if (Object.hasOwn(target, IS_MODULE)) warnOfModule(target);
  const described = describeClass(target, false, undefined);
  return (described.record ??= classRecord(target, target, BARE, described)) as ClassRecord;
}

function classRecord(
  token: Token,
  target: AbstractClass,
  from: Spelling,
  described: ClassDescription,
): ClassRecord {
  const { dispose, namespace } = from;
  return {
    kind: "class",
    token,
    scope: from.scope ?? described.scope,
    multi: from.multi ?? false,
    tags: from.tags ? [...new Set([...described.tags, ...from.tags])] : described.tags,
    dispose,
    namespace,
    class: target as Class<object>,
    parameters: described.parameters,
    properties: described.properties,
    injected: described.injected,
  };
}

function warnOfModule(module: AbstractClass): void {
  const name = nameOf(module);
  warnOnce("MODULE_AS_PROVIDER", name, "useClass", {
    what: `${name} is a module, and a container does not read its imports or providers.`,
    fix:
      `Use createApplication(${name}) or application.load(${name}). ` +
      `To register only the class, write { provide: ${name}, useClass: ${name} }.`,
    sites: [{ kind: "class", class: module }],
  });
}

export function checkToken(token: unknown, place: string): asserts token is Token {
  if (isToken(token) && !asModifier(token)) return;
  throw new TenonError(
    "INVALID_PROVIDER",
    `${place} is ${asModifier(token) ? "a dependency such as optional()" : nameOf(token)}, which is no token. ` +
      `Use a class, token(), a string, a symbol or an object.${token === undefined ? ` ${IMPORT_CYCLE_HINT}.` : ""}`,
  );
}

/** The one key that says how a token is provided. Any further keys are checked against it. */
function wayOf(from: Spelling): Way {
  let way: Way | undefined;
  for (let index = 0; index < WAYS.length; index++) {
    const key = WAYS[index]!;
    if (!(key in from)) continue;
    if (way) throw invalidProvider(from.provide, `has both ${way} and ${key}. ${ONE_WAY}`);
    way = key;
  }
  if (!way) throw invalidProvider(from.provide, `has no way to be provided. ${ONE_WAY}`);
  for (const key in from) {
    if (key !== way && key !== "provide" && key !== "namespace")
      checkOption(from, key, KEYS[way], from.provide);
  }
  return way;
}

function wrongWay(token: Token, way: Exclude<Way, "useValue">, given: unknown): TenonError {
  if (way === "useFactory" && isClass(given)) {
    return invalidProvider(token, `has the class ${nameOf(given)} as its useFactory. Write useClass.`);
  }
  const wanted = { useClass: "a class", useFactory: "a function", useExisting: "a token", fromScope: "true" };
  const found = given === undefined || isObject(given) ? nameOf(given) : `a ${typeof given}`;
  const hint = given === undefined ? ` ${IMPORT_CYCLE_HINT}.` : "";
  return invalidProvider(token, `has ${way}: ${found}. Make it ${wanted[way]}.${hint}`);
}

/** Checks a provider and makes its record. `position` is its place in the caller's list. */
export function toRecord(provider: unknown, position = 0): ProviderRecord {
  return isClass(provider) ? bareRecord(provider) : spelledRecord(provider, position);
}

function spelledRecord(provider: unknown, position: number): ProviderRecord {
  if (!isObject(provider) || !("provide" in provider)) {
    const hint =
      provider === undefined ? ` ${IMPORT_CYCLE_HINT}.` : Array.isArray(provider) ? " Spread arrays." : "";
    throw invalidProvider(
      `Provider ${position}`,
      `is ${nameOf(provider)}. Give a class or { provide, ... }.${hint}`,
    );
  }

  const from = provider as Spelling;
  const token = from.provide;
  if (typeof token === "object" || !isToken(token)) checkToken(token, `"provide" of provider ${position}`);
  const way = wayOf(from);

  const given = from[way];
  if (way !== "useClass" || !isClass(given)) return otherRecord(token, way, from);
  return classRecord(
    token,
    given,
    from,
    describeClass(given, from.namespace?.buildsUndecorated ?? false, from.deps),
  );
}

function otherRecord(token: Token, way: Way, from: Spelling): ProviderRecord {
  const { scope, multi = false, dispose, namespace } = from;
  const tags = from.tags?.slice() ?? NONE;
  const given = from[way];
  if (way === "useValue")
    return { kind: "value", token, scope, multi, tags, dispose, namespace, value: given };
  if (way === "useFactory" && typeof given === "function" && !hasClassSyntax(given)) {
    const [factory, parameters] = [from.useFactory!, from.inject?.slice() ?? NONE];
    return { kind: "factory", token, scope, multi, tags, dispose, namespace, factory, parameters };
  }
  if (way === "useExisting" && isToken(given))
    return { kind: "alias", token, scope, multi, tags, dispose, namespace, dependency: given };
  if (way === "fromScope" && given === true)
    return { kind: "fromScope", token, scope, multi, tags, dispose, namespace };
  throw wrongWay(token, way, given);
}

export function toRecords(providers: readonly unknown[]): ProviderRecord[] {
  const records = new Array<ProviderRecord>(providers.length);
  for (let index = 0; index < providers.length; index++) records[index] = toRecord(providers[index], index);
  return records;
}

/** Whether a provider is `{ provide, useValue }` and nothing more, which a scope can take without a record. */
export function isBareValue(provider: unknown): provider is ValueProvider {
  let keys = 0;
  for (const key in provider as object) {
    if (key !== "provide" && key !== "useValue") return false;
    keys++;
  }
  return keys === 2;
}
