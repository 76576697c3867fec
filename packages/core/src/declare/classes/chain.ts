import { METADATA } from "../../platform.js";
import type { AbstractClass } from "../token.js";
import { type Annotations, annotations } from "./annotations.js";
import { type CompiledRecord, compiledRecordOf, completeTypes } from "./compiled.js";
import { decoratedWith, emittedTypes, identitiesOf, ownersOf, ownValue, prototypeOf } from "./identity.js";
import { isUsableType } from "./members.js";
import { declaredName, INHERITED, type Signature, signatureOf } from "./source.js";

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

/** The parent that `extends` names or, in older code, the one that the prototype inherits from. */
function parentOf(target: AbstractClass): AbstractClass | undefined {
  const parent = Object.getPrototypeOf(target) as AbstractClass;
  if (prototypeOf(parent)) return parent;
  let prototype = prototypeOf(target);
  // The last prototype is some realm's `Object.prototype`.
  while ((prototype &&= Object.getPrototypeOf(prototype) as object) && Object.getPrototypeOf(prototype)) {
    const owner = decoratedWith(prototype)?.[0] ?? prototype.constructor;
    if (prototypeOf(owner) === prototype) return owner as AbstractClass;
  }
  return undefined;
}

/** Two classes may have the same metadata by chance. A wrapper also extends the other, or calls it. */
function isWrapperOf(original: AbstractClass, owner: AbstractClass | undefined): boolean {
  if (!owner || owner === original || owner.prototype === original.prototype) return false;
  const { forwards, delegates, isHidden } = signatureOf(original);
  return (
    (isHidden && original.length === 0) ||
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
function borrowsName(level: Level, next: Level): boolean {
  const name: unknown = Reflect.get(level.original, "name");
  if (typeof name !== "string") return false;
  if (/^(?:_class\d*|class_\d+)?$/.test(name)) return true;
  // Minified names are equal by chance, and an application may name its class after the library's that it extends.
  const isDeclared =
    declaredName(level.original) === name ||
    [level, next].every(({ original }) => ownValue(original, METADATA));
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
    count = Math.max(count, copied + 1, next && borrowsName(level, next) ? index + 2 : 0);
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

/** One kind of annotation of a class, through whichever of its identities it was made. */
export function annotationOf<K extends keyof Annotations>(level: Level, kind: K): Annotations[K] {
  for (const each of level.identities) {
    const found = annotations.get(each)?.[kind];
    if (found) return found;
  }
  return undefined;
}

/** What `@tenon/compiler` recorded of the constructor at `index`, and for the rest what its source says. */
export function signatureAt(levels: readonly Level[], index: number): Signature {
  const level = levels[index]!;
  const { original, record, types } = level;
  // A wrapper may have a copy of the record, with the class's other statics.
  const own = levels.some((other, at) => at > index && other.record === record) ? undefined : record;
  if (own?.inherits) return INHERITED;
  const read = signatureOf(original);
  const withRest: Signature = read.isHidden ? { ...read, forwards: "unclear" } : read;
  if (own?.defaults && own.parameters) {
    const defaults = own.parameters.map((_, position) => own.defaults!.includes(position));
    return own.rest ? { ...withRest, defaults: defaults.slice(0, -1), hasRest: true } : { defaults };
  }
  // With no source, a class that shows no parameter is taken to have no constructor.
  if (read.isHidden && original.length === 0 && !types && !annotationOf(level, "parameters"))
    return { ...read, ...INHERITED };
  // Beyond the function's `length`, an erased type may be that of a rest parameter.
  return types && types.length > original.length && !isUsableType(types.at(-1)) ? withRest : read;
}

/** Whether Jest or Vitest made a class. Its constructor does nothing, whatever the real one needs. */
export function isMock({ original }: Level): boolean {
  return ownValue(original, "_isMockFunction") === true;
}

/** Whether `@Injectable` is on the class at `index` in a chain, or on a wrapper of it. */
export function isDecorated(levels: readonly Level[], index: number): boolean {
  return levels.some(
    (level, at) =>
      at <= index && annotationOf(level, "options") && at + wrappedLevels(levels.slice(at)).length > index,
  );
}

/** Whether a function that passes its arguments on does so to some class other than the next in its chain. */
export function hidesClass(levels: readonly Level[], index: number): boolean {
  const { original, copyOf } = levels[index]!;
  const { forwards, delegates, isHidden } = signatureOf(original);
  const parent: unknown = Object.getPrototypeOf(original);
  // A mixture of several classes inherits from an object with a copy of all their statics.
  if (typeof parent !== "function") return forwards === "all" || !!delegates || !!isHidden;
  if (forwards !== "all" && !delegates) return false;
  if (!levels[index + 1]) return true;
  if (ownValue(parent, "prototype") || copyOf || "super_" in original) return false;
  // Only the prototype has a parent. Unless it was made for this function, it was taken from the hidden class.
  const prototype = original.prototype as object;
  const isTaken =
    Object.hasOwn(prototype, "constructor") &&
    (Object.keys(prototype).length === 0 || Reflect.ownKeys(prototype).length > 1);
  return isTaken && (!!delegates || isDecorated(levels, index));
}
