/** The keys that say how a token is provided. A provider object has exactly one of them. */
export const USE_KEYS = ["useClass", "useFactory", "useExisting", "useValue", "fromScope"];

const PROVIDER_KEYS = [...USE_KEYS, "provide", "inject", "deps", "scope", "multi", "tags", "dispose"];

/** Whether `key` looks like a slip for `real`: in case, by one letter, or by two adjacent ones. */
function isSlipFor(key: string, real: string): boolean {
  const [a, b] = [key.toLowerCase(), real.toLowerCase()];
  const shorter = Math.min(a.length, b.length);
  let same = 0;
  while (same < shorter && a[same] === b[same]) same++;
  const start = same;
  for (let back = 1; same < shorter && a.at(-back) === b.at(-back); back++) same++;

  const differing = Math.max(a.length, b.length) - same;
  const isSwap = a.length === b.length && a[start] === b[start + 1] && a[start + 1] === b[start];
  // Two other letters make a short key another word: "store" is no slip for "scope".
  return differing <= 1 || (differing === 2 && (isSwap || b.length > 6));
}

/**
 * Whether a key of a provider object is for its author alone, as `@nestjs/typeorm`'s `targetEntitySchema` is.
 * A real key is not, and neither is a near miss of one, which core then refuses.
 */
export function isForeignKey(key: string): boolean {
  return !PROVIDER_KEYS.includes(key) && !PROVIDER_KEYS.some((real) => isSlipFor(key, real));
}
