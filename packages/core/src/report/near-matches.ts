import { displayName } from "../declare/display-name.js";
import type { Token } from "../declare/token.js";
import type { Fault } from "../plan/fault.js";
import { lookUp, visibleIn } from "../registry/look-up.js";
import type { Registry } from "../registry/registry.js";

/** A guess reads every name, so a report makes only so many. */
const MOST_GUESSES = 20;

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

/** Gives a sentence about what a missing token may have been meant to be. */
export type Hinter = (fault: Fault & { kind: "noProvider" }) => string | undefined;

function indexOf(registry: Registry): {
  byName: Map<string, Token>;
  byClass: Map<unknown, Token>;
  tokens: Set<Token>;
} {
  const records = visibleIn(registry).map(({ record }) => record);
  return {
    byName: new Map(records.map(({ token }) => [displayName(token), token])),
    byClass: new Map(records.map((record) => [record.kind === "class" && record.class, record.token])),
    tokens: new Set(records.map(({ token }) => token)),
  };
}

/** A hinter for one report. It reads each registry once. */
export function createHinter(): Hinter {
  const indexes = new Map<Registry, ReturnType<typeof indexOf>>();
  let guesses = 0;
  return ({ registry, token, namespace, holder }) => {
    if (!indexes.has(registry)) indexes.set(registry, indexOf(registry));
    const { byName, byClass, tokens } = indexes.get(registry)!;
    const name = displayName(token);
    // One that is registered is only out of view.
    if (tokens.has(token)) return undefined;
    if (byClass.has(token))
      return `${name} is built for the token ${displayName(byClass.get(token))}. To share that instance, ask for that token.`;
    if (byName.has(name))
      return `Another token is also named ${name}. Tokens are compared by identity, so look for two definitions or two copies of a package.`;
    // Only a string can be misspelt.
    if (typeof token !== "string" || guesses++ >= MOST_GUESSES) return undefined;

    const allowed = Math.min(3, name.length < 3 ? 0 : Math.ceil(name.length / 3));
    const near = [...byName]
      .filter(
        ([other, meant]) => meant !== holder?.record.token && Math.abs(other.length - name.length) <= allowed,
      )
      .map(([other, meant]) => [editDistance(name.toLowerCase(), other.toLowerCase()), other, meant] as const)
      .filter(([distance, , meant]) => distance <= allowed && lookUp(registry, meant, namespace))
      .sort(([a], [b]) => a - b)
      .slice(0, 3);
    return near.length > 0 ? `Did you mean ${near.map(([, other]) => other).join(" or ")}?` : undefined;
  };
}
