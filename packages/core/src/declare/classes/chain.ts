import { METADATA, sharedState } from "../../platform.js";
import type { AbstractClass } from "../token.js";
import { signatureOf } from "./source.js";

/** One class in a chain of inheritance. Functions that have the same `prototype` are one class. */
export interface Level {
  /** The class and its Proxies and wrapping functions: the one that was asked about, then the outermost first. */
  readonly identities: readonly AbstractClass[];
  /** The innermost of them. */
  readonly original: AbstractClass;
  /** The class whose metadata this one has a copy of, if it wraps that class. */
  readonly copyOf: AbstractClass | undefined;
}

/** For each prototype, the functions that Tenon's decorators were applied to, the innermost first. */
const decorated = sharedState("decorated", new WeakMap<object, AbstractClass[]>());

/** The class that a list of emitted types, or the metadata object of standard decorators, was made for. */
const owners = sharedState("metadataOwners", new WeakMap<object, AbstractClass>());
const OWNER_KEY = "tenon:class";

export function ownValue(owner: object, key: PropertyKey): unknown {
  return Object.hasOwn(owner, key) ? Reflect.get(owner, key) : undefined;
}

export function emittedTypes(target: object): unknown[] | undefined {
  return Reflect.getOwnMetadata("design:paramtypes", target) as unknown[] | undefined;
}

/** Lets every wrapper that keeps the prototype of `target` lead back to it. Says whether it has any already. */
export function rememberClass(target: AbstractClass): boolean {
  const prototype = Reflect.get(target, "prototype") as object | undefined;
  if (!prototype) return false;
  const known = decorated.get(prototype);
  if (!known && Reflect.get(prototype, "constructor") === target) {
    decorated.set(prototype, [target]);
    return false;
  }
  decorated.set(prototype, identitiesOf(target));
  return true;
}

/** Lets a wrapper that has only a copy of the metadata of `target` lead back to it. */
export function signMetadata(
  target: AbstractClass,
  metadata: object | undefined = emittedTypes(target),
): void {
  if (metadata && !owners.has(metadata)) owners.set(metadata, target);
  if (!Reflect.hasOwnMetadata(OWNER_KEY, target)) Reflect.defineMetadata(OWNER_KEY, target, target);
}

function isConstructor(value: unknown): value is AbstractClass {
  return typeof value === "function" && !!ownValue(value, "prototype");
}

/** The functions known to share the prototype of `target`, the innermost first. */
function identitiesOf(target: AbstractClass): AbstractClass[] {
  if (!isConstructor(target)) return [target];
  const prototype = target.prototype as object;
  const found = new Set<AbstractClass>();
  const add = (candidate: unknown): void => {
    if (!isConstructor(candidate) || candidate.prototype !== prototype) return;
    add(Object.getPrototypeOf(candidate));
    found.add(candidate);
  };
  [...(decorated.get(prototype) ?? []), prototype.constructor, target].forEach(add);
  return [...found];
}

/** The parent that `extends` names or, in older code, the one that the prototype inherits from. */
function parentOf(target: AbstractClass): AbstractClass | undefined {
  const parent: unknown = Object.getPrototypeOf(target);
  if (isConstructor(parent)) return parent;
  let prototype = target.prototype as object | null | undefined;
  while (
    (prototype &&= Object.getPrototypeOf(prototype) as object | null) &&
    prototype !== Object.prototype
  ) {
    const owner = decorated.get(prototype)?.[0] ?? ownValue(prototype, "constructor");
    // Every realm has an `Object` of its own.
    if (isConstructor(owner) && owner.prototype === prototype && owner.name !== "Object") return owner;
  }
  return undefined;
}

export function sameTypes(one: unknown[] | undefined, other: unknown[] | undefined): boolean {
  return one?.length === other?.length && !one?.some((type, index) => type !== other![index]);
}

/** The other class that the metadata on a function was made for, if there is one. */
export function metadataOwner(
  target: AbstractClass,
  types = emittedTypes(target),
): AbstractClass | undefined {
  const owner =
    owners.get(types ?? (ownValue(target, METADATA) as object)) ??
    (Reflect.getOwnMetadata(OWNER_KEY, target) as AbstractClass | undefined);
  if (!owner || owner === target || owner.prototype === target.prototype) return undefined;
  // A wrapper that copies inherited metadata too may have an ancestor's signature on other types.
  return !types || sameTypes(types, Reflect.getMetadata("design:paramtypes", owner) as unknown[])
    ? owner
    : undefined;
}

function levelOf(target: AbstractClass): Level {
  const inward = identitiesOf(target);
  const original = inward[0]!;
  const identities = [...new Set([target, ...inward.reverse()])];
  const owner = identities.map((each) => metadataOwner(each)).find(Boolean);
  // Two classes may have the same metadata without one of them wrapping the other.
  const wraps =
    owner &&
    (Object.prototype.isPrototypeOf.call(owner.prototype, original.prototype as object) ||
      signatureOf(original).forwards ||
      signatureOf(original).delegates);
  return { identities, original, copyOf: wraps ? owner : undefined };
}

/** A class, and then each class that it inherits from or wraps. */
export function levelsOf(target: AbstractClass): Level[] {
  const levels: Level[] = [];
  let next: AbstractClass | undefined = target;
  while (next && !levels.some(({ identities }) => identities.includes(next!))) {
    const level = levelOf(next);
    levels.push(level);
    const parent = parentOf(level.original);
    next = parent && parent.prototype !== level.original.prototype ? parent : level.copyOf;
  }
  return levels;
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
