import { word } from "../dependency.js";
import type { AbstractClass } from "../token.js";
import type { Annotations, MemberAnnotation } from "./annotations.js";

/** What compilers emit for types that do not exist at run time. None of these is ever a token. */
const ERASED = /* @__PURE__ */ new Set<unknown>([
  Object,
  Function,
  String,
  Number,
  Boolean,
  Array,
  Symbol,
  BigInt,
  Promise,
]);

export const USE_DEFAULT = /* @__PURE__ */ word("absent", undefined);

export function isUsableType(type: unknown): boolean {
  return type !== undefined && !ERASED.has(type);
}

/** Whether each parameter is required and has a usable type or a token, so that the source would add nothing. */
export function typesSayAll(
  target: AbstractClass,
  types: readonly unknown[],
  members: Annotations["parameters"],
): boolean {
  return (
    types.length === Reflect.get(target, "length") &&
    (members
      ? members.length <= types.length &&
        types.every((type, at) => isUsableType(type) || members[at]?.dependency)
      : types.every(isUsableType))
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
