import { sharedState } from "../../platform.js";
import type { AbstractClass } from "../token.js";

// Another decorator may replace a class. What the replacement keeps, the prototype or the metadata, leads back to it.

/** For each prototype, the functions that Tenon's decorators were applied to, the innermost first. */
const decorated = /* @__PURE__ */ sharedState(
  "decorated",
  /* @__PURE__ */ new WeakMap<object, AbstractClass[]>(),
);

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

export function decoratedWith(prototype: object): readonly AbstractClass[] | undefined {
  return decorated.get(prototype);
}

function ownerOf(metadata: unknown): AbstractClass | undefined {
  return metadata ? (ownValue(metadata, OWNER) as AbstractClass | undefined) : undefined;
}

/** The classes that the metadata on a function was made for, the outermost first. */
export function ownersOf(target: AbstractClass, metadata: unknown): AbstractClass[] {
  const listed = (Reflect.getOwnMetadata(OWNER, target) as AbstractClass[] | undefined) ?? [];
  const owner = ownerOf(metadata);
  return owner ? [...listed, owner] : listed;
}

/**
 * Lets a wrapper that has nothing of `target` but its metadata lead back to it. The mark goes on the emitted
 * types or on the metadata object of standard decorators. Where that is not enough, it is metadata of its own.
 */
export function markMetadata(target: AbstractClass, metadata: object | undefined): void {
  if (ownerOf(metadata) === target) return;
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

export function prototypeOf(value: unknown): object | undefined {
  return typeof value === "function" ? (ownValue(value, "prototype") as object | undefined) : undefined;
}

/** The functions known to share the prototype of `target`, the innermost first. */
export function identitiesOf(target: AbstractClass): AbstractClass[] {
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
