import { levelsOf, wrappedLevels } from "./classes/chain.js";
import { optionOf } from "./classes/options.js";
import { asModifier } from "./dependency.js";
import { type AbstractClass, nameOf } from "./token.js";

/** The name of a token, or of the token in a modifier, in errors and graphs. */
export function displayName(token: unknown): string {
  const inner = asModifier(token);
  if (inner)
    return inner.target === undefined || inner["~word"] === "group"
      ? `${inner["~word"]}()`
      : displayName(inner.target);
  if (typeof token !== "function") return nameOf(token);
  // A wrapper goes by the name of the class that it wraps.
  const levels = levelsOf(token as AbstractClass);
  return optionOf(levels, "name") ?? nameOf(wrappedLevels(levels).at(-1)!.original);
}
