import { injectableOptions } from "./classes/annotations.js";
import { asModifier } from "./dependency.js";
import { nameOf } from "./token.js";

/** The name of a token, or of the token in a word, in errors and graphs. */
export function displayName(token: unknown): string {
  const inner = asModifier(token);
  if (inner) return inner.target === undefined ? `${inner["~word"]}()` : displayName(inner.target);
  return (typeof token === "function" && injectableOptions(token)?.name) || nameOf(token);
}
