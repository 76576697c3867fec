import { METADATA, sharedState } from "../../platform.js";
import type { AbstractClass } from "../token.js";
import { type CompiledRecord, compiledRecordOf, completeTypes } from "./compiled.js";
import { declaresName, signatureOf } from "./source.js";

/** One class in a chain of inheritance. Functions that have the same `prototype` are one class. */
export interface Level {
  /** The class and its Proxies and wrapping functions: the one that was asked about, then the outermost first. */
  readonly identities: readonly AbstractClass[];
  /** The innermost of them. */
  readonly original: AbstractClass;
  /** What `@tenon/compiler` recorded of it. */
  readonly record: CompiledRecord | undefined;
  /** The types of its constructor's parameters, emitted or recorded. */
  readonly types: readonly unknown[] | undefined;
  /** The class that this one wraps, if it has that class's metadata. */
  readonly copyOf: AbstractClass | undefined;
}

/** For each prototype, the functions that Tenon's decorators were applied to, the innermost first. */
const decorated = sharedState("decorated", new WeakMap<object, AbstractClass[]>());

/** Under this key, metadata names the classes that it was made for. */
const OWNER = "tenon:owner";

export function ownValue(owner: object, key: PropertyKey): unknown {
  return Object.hasOwn(owner, key) ? Reflect.get(owner, key) : undefined;
}

export function emittedTypes(target: object): unknown[] | undefined {
  return Reflect.getOwnMetadata("design:paramtypes", target) as unknown[] | undefined;
}

/** Lets every wrapper that keeps the prototype of `target` lead back to it. Says whether it is no wrapper itself. */
export function rememberClass(target: AbstractClass): boolean {
  // Every class has a hidden class of its own, so plain property reads would only churn V8's inline caches.
  const prototype = Reflect.get(target, "prototype") as object | undefined;
  if (!prototype) return false;
  const isOriginal = !decorated.has(prototype) && Reflect.get(prototype, "constructor") === target;
  decorated.set(prototype, isOriginal ? [target] : identitiesOf(target));
  return isOriginal;
}

function ownerOf(metadata: unknown): AbstractClass | undefined {
  return metadata ? (ownValue(metadata, OWNER) as AbstractClass | undefined) : undefined;
}

/** The classes that the metadata on a function was made for, the outermost first. */
function ownersOf(target: AbstractClass, metadata: unknown): AbstractClass[] {
  const listed = (Reflect.getOwnMetadata(OWNER, target) as AbstractClass[] | undefined) ?? [];
  const owner = ownerOf(metadata);
  return owner ? [...listed, owner] : listed;
}

/**
 * Lets a wrapper that has nothing of `target` but its metadata lead back to it. The mark goes on the emitted
 * types or on the metadata object of standard decorators. Where that is not enough, it is metadata of its own.
 */
export function markMetadata(target: AbstractClass, metadata: object | undefined): void {
  const owners = ownersOf(target, metadata);
  if (metadata && !ownerOf(metadata)) Reflect.defineProperty(metadata, OWNER, { value: target });
  if (owners.length > 0 ? owners[0] !== target : !metadata)
    Reflect.defineMetadata(OWNER, [target, ...owners], target);
}

/** Whether the emitted types on a function or, without those, its other metadata were made for another. */
export function hasCopiedMetadata(target: AbstractClass, types: unknown[] | undefined): boolean {
  return types
    ? (ownerOf(types) ?? target) !== target
    : ownersOf(target, types).some((owner) => owner !== target);
}

function prototypeOf(value: unknown): object | undefined {
  return typeof value === "function" ? (ownValue(value, "prototype") as object | undefined) : undefined;
}

/** The functions known to share the prototype of `target`, the innermost first. */
function identitiesOf(target: AbstractClass): AbstractClass[] {
  const prototype = prototypeOf(target);
  if (!prototype) return [target];
  const found: AbstractClass[] = [];
  const add = (candidate: unknown): void => {
    if (found.includes(candidate as AbstractClass) || prototypeOf(candidate) !== prototype) return;
    add(Object.getPrototypeOf(candidate));
    found.push(candidate as AbstractClass);
  };
  decorated.get(prototype)?.forEach(add);
  add(Reflect.get(prototype, "constructor"));
  add(target);
  return found;
}

/** The parent that `extends` names or, in older code, the one that the prototype inherits from. */
function parentOf(target: AbstractClass): AbstractClass | undefined {
  const parent = Object.getPrototypeOf(target) as AbstractClass;
  if (prototypeOf(parent)) return parent;
  let prototype = prototypeOf(target);
  // The last prototype is some realm's `Object.prototype`.
  while ((prototype &&= Object.getPrototypeOf(prototype) as object) && Object.getPrototypeOf(prototype)) {
    const owner = decorated.get(prototype)?.[0] ?? prototype.constructor;
    if (prototypeOf(owner) === prototype) return owner as AbstractClass;
  }
  return undefined;
}

/** Two classes may have the same metadata by chance. A wrapper also extends the other, or calls it. */
function isWrapperOf(original: AbstractClass, owner: AbstractClass | undefined): boolean {
  if (!owner || owner === original || owner.prototype === original.prototype) return false;
  const { forwards, delegates } = signatureOf(original);
  return (
    !!forwards ||
    !!delegates ||
    Object.prototype.isPrototypeOf.call(owner.prototype ?? {}, original.prototype as object)
  );
}

function levelOf(target: AbstractClass): Level {
  const identities = identitiesOf(target);
  const original = identities[0]!;
  let types: unknown[] | undefined;
  let record: CompiledRecord | undefined;
  let copyOf: AbstractClass | undefined;
  for (const each of identities) {
    types ??= emittedTypes(each);
    record ??= compiledRecordOf(each);
    copyOf ??= ownersOf(each, types ?? ownValue(each, METADATA)).find((owner) =>
      isWrapperOf(original, owner),
    );
  }
  if (identities.length > 1) identities.reverse().sort((a, b) => Number(b === target) - Number(a === target));
  // A copy of the metadata would have had the emitted types in it.
  types = completeTypes(record ?? (copyOf && compiledRecordOf(copyOf)), types);
  return { identities, original, record, types, copyOf };
}

/** A class, and then each class that it inherits from or wraps. */
export function levelsOf(target: AbstractClass): Level[] {
  const levels: Level[] = [];
  let next: AbstractClass | undefined = target;
  const isNew = (candidate: AbstractClass | undefined): boolean =>
    !!candidate && !levels.some(({ identities }) => identities.includes(candidate));
  while (next && isNew(next)) {
    const level = levelOf(next);
    levels.push(level);
    // The way to a wrapped class may end at a function that hides it. Its metadata still leads there.
    next = parentOf(level.original) ?? levels.findLast(({ copyOf }) => isNew(copyOf))?.copyOf;
  }
  return levels;
}

/**
 * Whether a class only stands in for the next in its chain, as a subclass that a decorator returns does. It then
 * has that class's name, or none but one that a compiler made up.
 */
function hasNoNameOfItsOwn(level: Level, next: Level): boolean {
  const name: unknown = Reflect.get(level.original, "name");
  if (typeof name !== "string") return false;
  if (/^(?:_class\d*|class_\d+)?$/.test(name)) return true;
  // Minified names are equal by chance, and an application may name its class after the library's that it extends.
  const isDeclared =
    declaresName(level.original) || [level, next].every(({ original }) => ownValue(original, METADATA));
  return name.length > 2 && !isDeclared && next.identities.some((each) => each.name === name);
}

/** The levels that are one class to its user: the first, and each that it wraps. */
export function wrappedLevels(levels: readonly Level[]): Level[] {
  let count = 1;
  for (let index = 0; index < count; index++) {
    const level = levels[index]!;
    const next = levels[index + 1];
    const copied = level.copyOf
      ? levels.findIndex(({ identities }) => identities.includes(level.copyOf!))
      : 0;
    count = Math.max(count, copied + 1, next && hasNoNameOfItsOwn(level, next) ? index + 2 : 0);
  }
  return levels.slice(0, count);
}

/**
 * Every class that a class stands for or inherits from, starting with itself and ending with its furthest
 * ancestor. It sees through Proxies, functions that share the prototype, and copied metadata.
 *
 * A decorator that keeps its data by `target.prototype` finds it again along this chain, whatever other
 * decorators did to the class. Several entries may have the same prototype.
 *
 * @example
 * const prototypes = new Set(classChain(controller).map((each) => each.prototype));
 * const routes = [...prototypes].flatMap((prototype) => routesByPrototype.get(prototype) ?? []);
 */
export function classChain(target: AbstractClass): AbstractClass[] {
  return levelsOf(target).flatMap((level) => level.identities);
}
