import { word } from "../dependency.js";
import { IMPORT_CYCLE_HINT, nameOf } from "../token.js";
import type { MemberAnnotation } from "./annotations.js";

/** What compilers emit for types that do not exist at run time. None of these is ever a token. */
const ERASED = new Set<unknown>([Object, Function, String, Number, Boolean, Array, Symbol, BigInt, Promise]);

export const USE_DEFAULT = word("absent", undefined);

export const FORWARD_REF_FIX = `${IMPORT_CYCLE_HINT}: write @Inject(forwardRef(() => Other)) other: Ref<Other>.`;

export const METADATA_FIX =
  `Metadata needs "emitDecoratorMetadata" and a compiler that honours it, as tsc and swc do and ` +
  `esbuild and tsx do not. Two ways need none: @Injectable({ deps: [...] }), and inject().`;

export function isUsableType(type: unknown): boolean {
  return type !== undefined && !ERASED.has(type);
}

/** A dependency that the planner reports as `UNKNOWN_PARAMETER_TYPE`. */
export function unknown(what: string, fix: string): unknown {
  return word("unknown", what, fix);
}

/** The problem of a parameter or property whose emitted type is no token. */
export function unusableType(place: string, type: unknown): unknown {
  if (type === undefined) return unknown(`${place} has the type undefined.`, FORWARD_REF_FIX);
  return unknown(
    `${place} has a type that was erased to ${nameOf(type)}.`,
    `It is an interface, a union, a primitive or an "import type". Name a token with @Inject(TOKEN). ` +
      `If it is a class, import it as a value. ${FORWARD_REF_FIX}`,
  );
}

/** What the decorators and the type of a parameter or property ask for; `undefined` when they do not tell. */
export function dependencyOf(
  member: MemberAnnotation | undefined,
  type: unknown,
  hasDefault: boolean,
): unknown {
  if (member?.assisted) return word("assisted", undefined);
  if (member && "dependency" in member) {
    const dependency = member.dependency ?? word("within", member.dependency);
    return member.optional ? word("optional", dependency) : dependency;
  }
  const mayLack = hasDefault || member?.optional;
  if (type === undefined) return hasDefault ? USE_DEFAULT : undefined;
  if (ERASED.has(type)) return mayLack ? USE_DEFAULT : undefined;
  return mayLack ? word("optional", type) : type;
}
