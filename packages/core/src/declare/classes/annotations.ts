import { METADATA, sharedState } from "../../platform.js";
import type { Dependency, Tag } from "../dependency.js";
import type { Scope } from "../scope.js";
import type { Class } from "../token.js";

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

/** What `@Injectable` was given on this very class; `undefined` if it is not decorated. */
export function injectableOptions(target: object): InjectableOptions | undefined {
  return notes.get(target)?.options;
}

const injectables = sharedState("injectables", { classes: [] as WeakRef<Class>[], pruneAt: 1024 });

export function noteInjectable(target: Class, options: InjectableOptions): void {
  const own = openNotes(target);
  own.options = own.options ? { ...own.options, ...options } : options;
  if (injectables.classes.push(new WeakRef(target)) < injectables.pruneAt) return;
  injectables.classes = injectables.classes.filter((each) => each.deref());
  injectables.pruneAt = 1024 + 4 * injectables.classes.length;
}

/** Every live class that `@Injectable` was applied to: all that a container could auto-register. */
export function injectableClasses(): Class[] {
  return [...new Set(injectables.classes.flatMap((each) => each.deref() ?? []))];
}
