import { TenonError } from "../errors.js";
import { parametersOf, parentOf, propertiesOf, type Property } from "./class-dependencies.js";
import { notesOf } from "./class-notes.js";
import { hasClassSyntax } from "./constructor-source.js";
import { asWord, type Tag } from "./dependency.js";
import type { Namespace } from "./namespace.js";
import { checkOptions, invalidProvider } from "./options.js";
import type { ClassProvider, ExistingProvider, FactoryProvider, ValueProvider } from "./provider.js";
import type { Scope } from "./scope.js";
import { type AbstractClass, IMPORT_CYCLE_HINT, isObject, isToken, nameOf, type Token } from "./token.js";

export type ProviderKind = "class" | "factory" | "value" | "alias" | "fromScope";

/** A provider in the one shape that the later stages know, however it was spelled. */
export interface ProviderRecord {
  readonly token: Token;
  readonly kind: ProviderKind;
  /** The class, function or value. For a value that a scope was given, its position among them. */
  readonly target: unknown;
  readonly parameters: readonly unknown[];
  readonly properties: readonly Property[];
  /** The scope that was stated, if any. */
  readonly scope: Scope | undefined;
  readonly multi: boolean;
  readonly tags: readonly Tag[];
  readonly dispose: ((instance: unknown) => unknown) | undefined;
  readonly namespace: Namespace | undefined;
}

type Spelling = Partial<
  ClassProvider & FactoryProvider & ValueProvider & ExistingProvider & { fromScope: unknown }
>;

const NONE: readonly never[] = [];
const ANY_KIND = ["provide", "namespace"];
const WITH_INSTANCE = [...ANY_KIND, "multi", "tags", "scope", "dispose"];
const KEYS = {
  useClass: ["useClass", "deps", ...WITH_INSTANCE],
  useFactory: ["useFactory", "inject", ...WITH_INSTANCE],
  useValue: ["useValue", ...WITH_INSTANCE],
  useExisting: ["useExisting", ...ANY_KIND, "multi", "tags"],
  fromScope: ["fromScope", ...ANY_KIND],
};
const WAYS = Object.keys(KEYS) as (keyof typeof KEYS)[];

export function isClass(value: unknown): value is AbstractClass {
  return typeof value === "function" && value.prototype !== undefined;
}

function record(
  token: Token,
  kind: ProviderKind,
  target: unknown,
  from: Spelling,
  parameters: readonly unknown[] = NONE,
  properties: readonly Property[] = NONE,
): ProviderRecord {
  const { scope, multi = false, tags, dispose, namespace } = from;
  return {
    token,
    kind,
    target,
    parameters,
    properties,
    scope,
    multi,
    tags: tags ? [...tags] : NONE,
    dispose,
    namespace,
  };
}

/** An undecorated subclass lives as long as its nearest decorated ancestor says. */
function inheritedScope(target: AbstractClass | undefined): Scope | undefined {
  return target && (notesOf(target)?.options ?? { scope: inheritedScope(parentOf(target)) }).scope;
}

function classRecord(token: Token, target: AbstractClass, from: Spelling): ProviderRecord {
  const options = notesOf(target)?.options;
  const scope = from.scope ?? (options ? options.scope : inheritedScope(target));
  const tags =
    options?.tags && from.tags ? [...new Set([...options.tags, ...from.tags])] : (from.tags ?? options?.tags);
  return record(
    token,
    "class",
    target,
    { ...from, scope, tags },
    from.deps?.slice() ?? parametersOf(target),
    propertiesOf(target),
  );
}

export function checkToken(token: unknown, place: string): asserts token is Token {
  if (isToken(token) && !asWord(token)) return;
  throw new TenonError(
    "INVALID_PROVIDER",
    `${place} is ${asWord(token) ? "a dependency word" : nameOf(token)}, which is no token. ` +
      `Use a class, token(), a string, a symbol or an object.${token === undefined ? ` ${IMPORT_CYCLE_HINT}.` : ""}`,
  );
}

/** Checks a provider and makes its record. `position` is its place in the caller's list. */
export function toRecord(provider: unknown, position = 0): ProviderRecord {
  if (isClass(provider)) return classRecord(provider, provider, {});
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
  checkToken(token, `"provide" of provider ${position}`);
  const [way, secondWay] = WAYS.filter((key) => key in from);
  if (!way || secondWay) {
    const found = way ? `both ${way} and ${secondWay}` : "no way to be provided";
    throw invalidProvider(token, `has ${found}. Give exactly one of ${WAYS.join(", ")}.`);
  }
  checkOptions(from, KEYS[way], token);

  const given = from[way];
  if (way === "useValue") return record(token, "value", given, from);
  if (way === "useClass" && isClass(given)) return classRecord(token, given, from);
  if (way === "useFactory" && isClass(given) && hasClassSyntax(given)) {
    throw invalidProvider(token, `has the class ${nameOf(given)} as its useFactory. Write useClass.`);
  }
  if (way === "useFactory" && typeof given === "function")
    return record(token, "factory", given, from, from.inject?.slice());
  if (way === "useExisting" && isToken(given)) return record(token, "alias", undefined, from, [given]);
  if (way === "fromScope" && given === true) return record(token, "fromScope", undefined, from);

  const wanted = { useClass: "a class", useFactory: "a function", useExisting: "a token", fromScope: "true" }[
    way
  ];
  const hint = given === undefined ? ` ${IMPORT_CYCLE_HINT}.` : "";
  throw invalidProvider(
    token,
    `has ${way}: ${isObject(given) ? nameOf(given) : given === undefined ? "undefined" : `a ${typeof given}`}. Make it ${wanted}.${hint}`,
  );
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
