import { type ClassNotes, type MemberNote, notesOf, standardNotesOf } from "./annotations.js";
import { hasClassSyntax, ownParameters } from "./source.js";
import type { Scope } from "../scope.js";
import { type Tag, word } from "../dependency.js";
import { displayName } from "../display-name.js";
import { type AbstractClass, IMPORT_CYCLE_HINT, nameOf } from "../token.js";

export interface Property {
  readonly key: string | symbol;
  readonly dependency: unknown;
  readonly set: MemberNote["set"];
}

/** What compilers emit for types that do not exist at run time. None of these is ever a token. */
const ERASED = new Set<unknown>([Object, Function, String, Number, Boolean, Array, Symbol, BigInt, Promise]);

const NO_PROPERTIES: readonly Property[] = [];
const USE_DEFAULT = word("absent", undefined);

export const FORWARD_REF_FIX = `${IMPORT_CYCLE_HINT}: write @Inject(forwardRef(() => Other)) other: Ref<Other>.`;

export function parentOf(target: AbstractClass): AbstractClass | undefined {
  const parent = Object.getPrototypeOf(target) as AbstractClass | null;
  return parent !== Function.prototype && parent?.prototype ? parent : undefined;
}

/** A dependency that the planner reports as `UNKNOWN_PARAMETER_TYPE`. */
function unknownType(place: string, what: string, fix: string): unknown {
  return word("unknown", `${place} ${what}.`, fix);
}

function whyNoType(owner: AbstractClass, place: string, emitted: boolean, type: unknown): unknown {
  if (!emitted) {
    const name = displayName(owner);
    return unknownType(
      place,
      "has no type metadata",
      (notesOf(owner)?.options ? "" : `Decorate ${name} with @Injectable(). `) +
        `Metadata needs "emitDecoratorMetadata" and a compiler that honours it, as tsc and swc do and ` +
        `esbuild and tsx do not. Two ways need none: @Injectable({ deps: [...] }), and inject().`,
    );
  }
  if (type === undefined) return unknownType(place, "has the type undefined", FORWARD_REF_FIX);
  return unknownType(
    place,
    `has a type that was erased to ${nameOf(type)}`,
    `It is an interface, a union, a primitive or an "import type". Name a token with @Inject(TOKEN). ` +
      `If it is a class, import it as a value. ${FORWARD_REF_FIX}`,
  );
}

/** What a member's decorators and type ask for; `undefined` when they do not tell. */
function stated(note: MemberNote | undefined, type: unknown, hasDefault: boolean): unknown {
  if (note?.assisted) return word("assisted", undefined);
  if (note && "dependency" in note) {
    const dependency = note.dependency ?? word("within", note.dependency);
    return note.optional ? word("optional", dependency) : dependency;
  }
  const mayLack = hasDefault || note?.optional;
  if (type === undefined) return hasDefault ? USE_DEFAULT : undefined;
  if (ERASED.has(type)) return mayLack ? USE_DEFAULT : undefined;
  return mayLack ? word("optional", type) : type;
}

/** The dependencies of the constructor that `new target()` reaches. A subclass takes all of them or none. */
export function parametersOf(
  target: AbstractClass,
  notes: ClassNotes | undefined,
  inherited = false,
): readonly unknown[] {
  if (notes?.options?.deps) return notes.options.deps;
  const types = Reflect.getOwnMetadata("design:paramtypes", target) as unknown[] | undefined;
  if (!types && !notes?.parameters) {
    // Built-in bases such as EventEmitter count optional parameters in their length.
    if (inherited && !notes && !hasClassSyntax(target)) return [];
    const parent = parentOf(target);
    if (lengthOf(target) === 0)
      return parent && !ownParameters(target) ? parametersOf(parent, notesOf(parent), true) : [];
  }
  // Most often the emitted types say it all.
  if (types && !notes?.parameters && types.length === lengthOf(target) && types.every(isUsableType))
    return types;
  return describeParameters(target, types, notes?.parameters);
}

function isUsableType(type: unknown): boolean {
  return type !== undefined && !ERASED.has(type);
}

/** Every class has a hidden class of its own, so a plain `.length` would only churn V8's inline caches. */
function lengthOf(target: AbstractClass): number {
  return Reflect.get(target, "length") as number;
}

function describeParameters(
  owner: AbstractClass,
  types: unknown[] | undefined,
  notes: (MemberNote | undefined)[] | undefined,
): unknown[] {
  const required = owner.length;
  const count = Math.max(required, types?.length ?? 0, notes?.length ?? 0);
  // A function's length stops at its first default or rest parameter; only the source tells about later parameters.
  const written = count > required ? ownParameters(owner) : undefined;
  const dependencies = [];
  for (let index = 0; index < count; index++) {
    const text = written?.[index] ?? "=";
    if (text.includes("...") && !notes?.[index]) break;
    const hasDefault = index >= required && text.includes("=");
    dependencies.push(
      stated(notes?.[index], types?.[index], hasDefault) ??
        whyNoType(owner, `Parameter ${index} of ${displayName(owner)}`, !!types, types?.[index]),
    );
  }
  return dependencies;
}

/** The injected properties of a class and its ancestors. */
export function propertiesOf(target: AbstractClass, notes: ClassNotes | undefined): readonly Property[] {
  const parent = parentOf(target);
  const inherited = parent ? propertiesOf(parent, notesOf(parent)) : NO_PROPERTIES;
  const own = notes?.properties ?? standardNotesOf(target)?.properties;
  return own ? addProperties(target, inherited, own) : inherited;
}

function addProperties(
  target: AbstractClass,
  inherited: readonly Property[],
  own: Map<string | symbol, MemberNote>,
): Property[] {
  let properties = [...inherited];
  own.forEach((note, key) => {
    const prototype = target.prototype as object;
    const type: unknown = Reflect.getOwnMetadata("design:type", prototype, key);
    const emitted = Reflect.hasOwnMetadata("design:type", prototype, key);
    const dependency =
      stated(note, type, false) ??
      whyNoType(target, `Property ${nameOf(key)} of ${displayName(target)}`, emitted, type);
    // A subclass's field replaces its parent's, but each class has its own #private fields.
    properties = properties.filter((other) => other.key !== key || nameOf(key).startsWith("#"));
    properties.push({ key, dependency, set: note.set });
  });
  return properties;
}

function scopeOf(target: AbstractClass | undefined): Scope | undefined {
  if (!target) return undefined;
  const options = notesOf(target)?.options;
  return options ? options.scope : scopeOf(parentOf(target));
}

export interface ClassDescription {
  readonly scope: Scope | undefined;
  readonly tags: readonly Tag[];
  readonly parameters: readonly unknown[];
  readonly properties: readonly Property[];
  /** The `inject()` calls that a compiler saw. */
  readonly injected: readonly unknown[];
}

export interface DescribeOptions {
  /** Takes the place of the constructor's dependencies. */
  readonly deps?: readonly unknown[] | undefined;
  readonly buildsUndecorated?: boolean | undefined;
}

/** What a class needs, and how long its instances live. */
export function describeClass(target: AbstractClass, { deps }: DescribeOptions): ClassDescription {
  const notes = notesOf(target);
  return {
    scope: scopeOf(target),
    tags: notes?.options?.tags ?? [],
    parameters: deps?.slice() ?? parametersOf(target, notes),
    properties: propertiesOf(target, notes),
    injected: [],
  };
}
