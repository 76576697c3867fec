import type { Word } from "@tenon/core";

/** Plain data that is nested deeper than this is compared by identity, which also ends a cycle. */
const DEEPEST = 8;

const DEPENDENCY_KEYS = ["provide", "useExisting", "inject", "deps"];

type Data = Record<string, unknown>;

function isPlain(value: unknown): value is Data {
  if (typeof value !== "object" || value === null) return false;
  return Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype;
}

/** Whether both are arrays, or both plain objects, with the same keys and matching entries. */
function entriesMatch(
  a: unknown,
  b: unknown,
  match: (a: unknown, b: unknown, key: string) => boolean,
): boolean {
  if (!isPlain(a) || !isPlain(b) || Array.isArray(a) !== Array.isArray(b)) return false;
  const keys = Reflect.ownKeys(a) as string[];
  return (
    keys.length === Reflect.ownKeys(b).length &&
    keys.every((key) => Object.hasOwn(b, key) && match(a[key], b[key], key))
  );
}

function sameData(a: unknown, b: unknown, depth = 0): boolean {
  return Object.is(a, b) || (depth < DEEPEST && entriesMatch(a, b, (x, y) => sameData(x, y, depth + 1)));
}

/** Which of `optional`, `all` and their kind made a dependency; nothing for a token. */
export function kindOf(dependency: unknown): string | undefined {
  return isPlain(dependency) ? (dependency as Partial<Word>)["~word"] : undefined;
}

function unwrap(dependency: unknown): unknown {
  const named = isPlain(dependency) && dependency.forwardRef;
  return typeof named === "function" ? (named as () => unknown)() : dependency;
}

/** Tokens are compared by identity. `optional(A)` and `[A, B]` are new at each render, so they are looked into. */
export function sameDependency(first: unknown, second: unknown): boolean {
  const [a, b] = [unwrap(first), unwrap(second)];
  if (Object.is(a, b)) return true;
  if (Array.isArray(a)) return entriesMatch(a, b, sameDependency);
  const kind = kindOf(a);
  return (
    kind !== undefined &&
    entriesMatch(a, b, (x, y, key) => {
      if (key !== "target") return sameData(x, y);
      return kind === "group" ? entriesMatch(x, y, sameDependency) : sameDependency(x, y);
    })
  );
}

function sameProvider(a: unknown, b: unknown): boolean {
  return (
    a === b ||
    entriesMatch(a, b, (x, y, key) => (DEPENDENCY_KEYS.includes(key) ? sameDependency(x, y) : sameData(x, y)))
  );
}

/** Plain objects and arrays are compared by their contents. Functions and class instances are compared by identity. */
export function sameProviders(a: unknown, b: unknown): boolean {
  return a === b || entriesMatch(a, b, sameProvider);
}
