import type { Scope } from "../scope.js";
import type { AbstractClass } from "../token.js";
import { annotations, type InjectableOptions, NO_OPTIONS } from "./annotations.js";
import { annotationOf, isMock, type Level, levelsOf, wrappedLevels } from "./chain.js";
import { compiledRecordOf } from "./compiled.js";

// What `@Injectable` says of a class, whichever of its wrappers has the decorator.

/** An option that the first class of a chain states, or a class that it wraps. */
export function optionOf<K extends keyof InjectableOptions>(
  levels: readonly Level[],
  key: K,
): InjectableOptions[K] {
  return wrappedLevels(levels)
    .map((level) => annotationOf(level, "options")?.[key])
    .find(Boolean);
}

/** An undecorated subclass lives as long as its nearest decorated ancestor. */
export function scopeOf(levels: readonly Level[]): Scope | undefined {
  const index = levels.findIndex((level) => annotationOf(level, "options"));
  return index < 0 ? undefined : optionOf(levels.slice(index), "scope");
}

/**
 * What `@Injectable` was given on a class, or on the class that it wraps; `undefined` if it is not decorated.
 * A mock of a class from Jest or Vitest counts as decorated, with no options.
 */
export function injectableOptions(target: object): InjectableOptions | undefined {
  const own = annotations.get(target)?.options;
  if (own || typeof target !== "function") return own;
  const levels = levelsOf(target as AbstractClass);
  const options = wrappedLevels(levels).map((level) => annotationOf(level, "options"));
  return options.find(Boolean) ?? (isMock(levels[0]!) ? NO_OPTIONS : undefined);
}

/** Whether a container may build a class that nobody registered. */
export function canAutoRegister(target: AbstractClass): boolean {
  return injectableOptions(target) !== undefined && unimplementedMembers(target).length === 0;
}

/** The abstract members that a class lacks. Only `@tenon/compiler` sees the keyword. */
export function unimplementedMembers(target: AbstractClass): readonly string[] {
  if (!compiledRecordOf(target)?.abstract) return [];
  return levelsOf(target)
    .flatMap(({ record }) => record?.abstract ?? [])
    .filter((name) => !(name in target.prototype));
}
