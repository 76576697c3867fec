import { TenonError } from "../errors.js";
import { METADATA } from "../platform.js";
import { type AbstractClass, isObject, nameOf } from "./token.js";
import { classChain } from "./classes/chain.js";
import { ownValue } from "./classes/identity.js";

// What a method decorator, such as `@Intercept` or one from `marker()`, was given. Marks are kept by the class's
// prototype, which a decorator that wraps the class keeps too. A standard decorator of a method cannot reach the
// prototype, so its marks are kept by the class's metadata object.

/** The marks on one class, each list in the order written. */
export interface Marks {
  ofClass: unknown[];
  readonly ofMethods: Map<string, unknown[]>;
}

/** The marks of one decorator. */
export interface MarkStore {
  readonly byOwner: WeakMap<object, Marks>;
  /** A mixin may copy a method to a class that has no link to the method's own. The function still leads to its marks. */
  readonly byMethod: WeakMap<object, Set<Marks>>;
}

export function marksToAddTo({ byOwner }: MarkStore, owner: object): Marks {
  let marks = byOwner.get(owner);
  if (!marks) byOwner.set(owner, (marks = { ofClass: [], ofMethods: new Map() }));
  return marks;
}

/** What a decorator is called with, under either standard. */
export type DecoratorArguments = [target: object, key?: unknown, descriptor?: PropertyDescriptor | number];

/** Marks the decorated member, and says whether it could: it must be an instance method with an ordinary name. */
export function markMethod(
  store: MarkStore,
  values: readonly unknown[],
  [target, key, descriptor]: DecoratorArguments,
): boolean {
  const context = isObject(key) ? (key as DecoratorContext) : undefined;
  const [owner, name] = context ? [context.metadata, context.name] : [target, key];
  const isMethod = context
    ? context.kind === "method" && !context.static && !context.private
    : typeof target === "object" &&
      typeof (descriptor as PropertyDescriptor | undefined)?.value === "function";
  if (!isMethod || !owner || typeof name !== "string") return false;

  const marks = marksToAddTo(store, owner);
  // Decorators are applied from the bottom up, so each goes in front of those before it.
  marks.ofMethods.set(name, [...values, ...(marks.ofMethods.get(name) ?? [])]);
  const method = context ? target : ownValue(target, name);
  if (typeof method === "function")
    store.byMethod.set(method, (store.byMethod.get(method) ?? new Set<Marks>()).add(marks));
  return true;
}

export function misplacedMark(
  decorator: string,
  places: string,
  [target, key]: DecoratorArguments,
): TenonError {
  const owner = nameOf(typeof target === "object" ? target?.constructor : target);
  const place = isObject(key) ? nameOf(key) : `${owner}.${nameOf(key ?? "constructor")}`;
  return new TenonError(
    "INVALID_DECORATOR",
    `@${decorator}() cannot go on ${place}. Put it on ${places} instance method with an ordinary name. ` +
      "A field that holds an arrow function must become a method.",
  );
}

/**
 * The objects by which decorators keep their data on a class, on what it wraps and on its ancestors: each one's
 * prototype and, under standard decorators, its metadata object. The furthest ancestor's come first.
 */
export function decoratorOwners(target: AbstractClass): object[] {
  const owners = classChain(target).flatMap((each) => [each.prototype as unknown, ownValue(each, METADATA)]);
  return [...new Set(owners)].reverse().filter(isObject);
}

/** The marks of a class, of what it wraps and of its ancestors, the furthest ancestor's first. */
export function marksOf({ byOwner }: MarkStore, target: AbstractClass): Marks[] {
  return decoratorOwners(target).flatMap((owner) => byOwner.get(owner) ?? []);
}

/** What each class that marks a method says of it, given the `marks` of the class that has it. The furthest comes first. */
export function marksOnMethod(
  { byMethod }: MarkStore,
  marks: Marks[],
  name: string,
  method: unknown,
): unknown[][] {
  const copied = [...(byMethod.get(method as object) ?? [])].filter((each) => !marks.includes(each));
  return [...copied, ...marks]
    .map(({ ofMethods }) => ofMethods.get(name))
    .filter((list) => list !== undefined);
}

/** The methods of a class and its ancestors, each with the prototype that it is called on. */
export function methodsOf(target: AbstractClass): Map<string, object> {
  const methods = new Map<string, object>();
  const seen = new Set(["constructor"]);
  for (const { prototype: top } of classChain(target)) {
    // The last prototype is `Object`'s, of whichever realm.
    for (
      let level = top as object;
      Object.getPrototypeOf(level);
      level = Object.getPrototypeOf(level) as object
    ) {
      for (const name of Object.getOwnPropertyNames(level)) {
        if (!seen.has(name) && typeof Object.getOwnPropertyDescriptor(level, name)!.value === "function")
          methods.set(name, top as object);
        seen.add(name);
      }
    }
  }
  return methods;
}
