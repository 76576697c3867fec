import { classChain } from "../declare/classes/chain.js";
import { ownValue } from "../declare/classes/identity.js";
import type { AbstractClass } from "../declare/token.js";
import { METADATA, sharedState } from "../platform.js";

/** The interceptors that `@Intercept` named on one class, outermost first. */
export interface Marks {
  ofClass: unknown[];
  readonly ofMethods: Map<string, unknown[]>;
}

// Marks are kept by the class's prototype, which a decorator that wraps the class keeps too. A standard
// decorator of a method cannot reach the prototype, so its marks are kept by the class's metadata object.
const store = sharedState("interceptMarks", { marks: new WeakMap<object, Marks>(), isEmpty: true });

/** A mixin may copy a method to a class that has no link to the method's own. The function still leads to its marks. */
const byMethod = sharedState("interceptMarksByMethod", new WeakMap<object, Set<Marks>>());

export function noteMethod(method: unknown, marks: Marks): void {
  if (typeof method === "function")
    byMethod.set(method, (byMethod.get(method) ?? new Set<Marks>()).add(marks));
}

export function marksOfMethod(method: object): Marks[] {
  return [...(byMethod.get(method) ?? [])];
}

export function hasAnyMarks(): boolean {
  return !store.isEmpty;
}

export function marksToAddTo(owner: object): Marks {
  let marks = store.marks.get(owner);
  if (!marks) store.marks.set(owner, (marks = { ofClass: [], ofMethods: new Map() }));
  store.isEmpty = false;
  return marks;
}

/** The marks of a class, of what it wraps and of its ancestors, the furthest ancestor's first. */
export function marksOf(target: AbstractClass): Marks[] {
  if (store.isEmpty) return [];
  const owners = classChain(target).flatMap((each) => [
    each.prototype as object,
    ownValue(each, METADATA) as object,
  ]);
  return [...new Set(owners)].reverse().flatMap((owner) => store.marks.get(owner) ?? []);
}
