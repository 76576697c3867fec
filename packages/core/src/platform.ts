import "reflect-metadata";

// `await using` and standard decorators need these symbols, which older runtimes lack.
// The registered names are the ones that compilers fall back on.
const symbols = Symbol as unknown as Record<string, symbol>;
for (const name of ["dispose", "asyncDispose", "metadata"]) symbols[name] ??= Symbol.for(`Symbol.${name}`);

export const METADATA = symbols.metadata!;

/**
 * State that every copy of Tenon in a process shares, so that a class decorated by one copy can be
 * built by another. The shape kept under a name is a contract between versions: only ever add to it.
 */
export function sharedState<T extends object>(name: string, initial: T): T {
  return ((globalThis as unknown as Record<symbol, T>)[Symbol.for(`tenon.${name}`)] ??= initial);
}

/** One of Node's own modules, where there is such a thing. It is no import, so bundlers for browsers see nothing. */
export function nodeModule<T>(name: string): T | undefined {
  return (globalThis as { process?: { getBuiltinModule?(name: string): T } }).process?.getBuiltinModule?.(
    name,
  );
}
