import { METADATA, sharedState } from "../platform.js";
import type { Dependency, Tag } from "./dependency.js";
import type { Scope } from "./scope.js";

export interface InjectableOptions<D extends readonly Dependency[] = readonly Dependency[]> {
  scope?: Scope;
  /** The constructor's dependencies, for compilers that emit no metadata. */
  deps?: D;
  tags?: readonly Tag[];
  /** The name to show in errors and graphs, which survives minification. */
  name?: string;
}

/** What the decorators on one parameter or property said. */
export interface MemberNote {
  /** Present when `@Inject` had an argument, even an `undefined` one. */
  dependency?: unknown;
  optional?: boolean;
  assisted?: boolean;
  /** Standard decorators give a setter, which also reaches `#private` fields. */
  set?: (instance: object, value: unknown) => void;
}

/** What the decorators on one class said. Nothing here is inherited. */
export interface ClassNotes {
  options?: InjectableOptions;
  parameters?: (MemberNote | undefined)[];
  properties?: Map<string | symbol, MemberNote>;
}

// Keyed by the class or, under standard decorators, by the class's metadata object.
const notes = sharedState("notes", new WeakMap<object, ClassNotes>());

export function notesOf(target: object): ClassNotes | undefined {
  return notes.get(target);
}

export function standardNotesOf(target: object): ClassNotes | undefined {
  return Object.hasOwn(target, METADATA)
    ? notes.get((target as Record<symbol, object>)[METADATA]!)
    : undefined;
}

export function openNotes(target: object): ClassNotes {
  let found = notes.get(target);
  if (!found) notes.set(target, (found = {}));
  return found;
}
