import { displayName } from "@tenon/core/extension";

/** Such as "A, B and C". */
export function joinWithAnd(items: readonly string[], and = " and "): string {
  return [items.slice(0, -1).join(", "), items.at(-1)].filter(Boolean).join(and);
}

/** A token as it is written in code. */
export function asCode(token: unknown): string {
  return typeof token === "string" ? JSON.stringify(token) : displayName(token);
}

/** One sentence for several additions. */
export function addAll(steps: readonly { readonly words: string }[]): string {
  const additions = steps.map(({ words }) => words);
  return `Add ${joinWithAnd(additions, ", and ")}.`;
}
