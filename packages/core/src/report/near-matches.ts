import { displayName } from "../declare/display-name.js";
import type { Token } from "../declare/token.js";

function editDistance(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let row = 0; row < a.length; row++) {
    const line = [row + 1];
    for (let column = 0; column < b.length; column++) {
      const replace = above[column]! + (a[row] === b[column] ? 0 : 1);
      line.push(Math.min(replace, above[column + 1]! + 1, line[column]! + 1));
    }
    above = line;
  }
  return above[b.length]!;
}

/** A sentence about the registered tokens that a missing one may have been meant to be. */
export function suggest(token: Token, registered: readonly Token[]): string | undefined {
  const name = displayName(token);
  const names = new Set(registered.filter((other) => other !== token).map(displayName));
  if (names.has(name)) {
    return `Another token is also named ${name}. Tokens are compared by identity, so look for two definitions or two copies of a package.`;
  }

  const allowed = Math.min(3, name.length < 3 ? 0 : Math.ceil(name.length / 3));
  const near = [...names]
    .filter((other) => Math.abs(other.length - name.length) <= allowed)
    .map((other) => [editDistance(name.toLowerCase(), other.toLowerCase()), other] as const)
    .filter(([distance]) => distance <= allowed)
    .sort(([a], [b]) => a - b)
    .slice(0, 3);
  return near.length > 0 ? `Did you mean ${near.map(([, other]) => other).join(" or ")}?` : undefined;
}
