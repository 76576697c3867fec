import { sharedState } from "../../platform.js";
import type { Dependency, Tag } from "../dependency.js";
import type { Scope } from "../scope.js";
import type { AbstractClass, Class } from "../token.js";
import {
  emittedTypes,
  type Level,
  levelsOf,
  markMetadata,
  ownValue,
  rememberClass,
  wrappedLevels,
} from "./chain.js";
import { compiledRecordOf } from "./compiled.js";

export interface InjectableOptions<D extends readonly Dependency[] = readonly Dependency[]> {
  scope?: Scope;
  /** The constructor's dependencies, for compilers that emit no metadata. */
  deps?: D;
  tags?: readonly Tag[];
  /** The name to show in errors and graphs, which survives minification. */
  name?: string;
}

/** What the decorators on one parameter or property said. */
export interface MemberAnnotation {
  /** Present when `@Inject` had an argument, even an `undefined` one. */
  dependency?: unknown;
  optional?: boolean;
  assisted?: boolean;
  /** Standard decorators give a setter, which also reaches `#private` fields. */
  set?: (instance: object, value: unknown) => void;
}

/** What the decorators on one function said. Nothing here is inherited. */
export interface Annotations {
  options?: InjectableOptions;
  parameters?: (MemberAnnotation | undefined)[];
  properties?: Map<string | symbol, MemberAnnotation>;
  /** Under standard decorators, the metadata object by which the annotations of its fields are kept. */
  metadata?: object;
  /** Whether it was a class in its own right when it was first decorated, and no wrapper of one. */
  isOriginal?: boolean;
}

export const NO_OPTIONS: InjectableOptions = Object.freeze({});

/** Keyed by the function or, for fields under standard decorators, by the class's metadata object. */
export const annotations = sharedState("notes", new WeakMap<object, Annotations>());

const injectables = sharedState("injectables", { classes: [] as WeakRef<Class>[], pruneAt: 1024 });

/** The annotations of a class or of a metadata object, for a decorator to add to. */
export function annotate(target: object): Annotations {
  let own = annotations.get(target);
  if (!own) {
    const isOriginal = typeof target === "function" && rememberClass(target as AbstractClass);
    annotations.set(target, (own = { options: undefined, isOriginal }));
  }
  return own;
}

export function markInjectable(
  target: Class,
  options: InjectableOptions,
  metadata: object | undefined,
): void {
  const own = annotate(target);
  const earlier = own.options ?? (own.isOriginal ? undefined : annotationOf(levelsOf(target)[0]!, "options"));
  own.options = earlier ? { ...earlier, ...options } : options;
  if (metadata) own.metadata = metadata;
  // Marking takes time, and a bare @Injectable() says nothing that a copy of the types would lose.
  if (metadata || options !== NO_OPTIONS || compiledRecordOf(target))
    markMetadata(target, metadata ?? emittedTypes(target));

  // Some edge runtimes have no WeakRef. Only test kits read this list.
  if (typeof WeakRef === "undefined" || injectables.classes.push(new WeakRef(target)) < injectables.pruneAt)
    return;
  injectables.classes = injectables.classes.filter((each) => each.deref());
  injectables.pruneAt = 1024 + 4 * injectables.classes.length;
}

/** One kind of annotation of a class, through whichever of its identities it was made. */
export function annotationOf<K extends keyof Annotations>(level: Level, kind: K): Annotations[K] {
  for (const each of level.identities) {
    const found = annotations.get(each)?.[kind];
    if (found) return found;
  }
  return undefined;
}

/** Whether Jest or Vitest made a class. Its constructor does nothing, whatever the real one needs. */
export function isMock({ original }: Level): boolean {
  return ownValue(original, "_isMockFunction") === true;
}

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

/** Whether `@Injectable` is on the class at `index` in a chain, or on a wrapper of it. */
export function isDecorated(levels: readonly Level[], index: number): boolean {
  return levels.some(
    (level, at) =>
      at <= index && annotationOf(level, "options") && at + wrappedLevels(levels.slice(at)).length > index,
  );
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

/** Every live class that `@Injectable` was applied to: all that a container could auto-register. */
export function injectableClasses(): Class[] {
  return [...new Set(injectables.classes.flatMap((each) => each.deref() ?? []))];
}
