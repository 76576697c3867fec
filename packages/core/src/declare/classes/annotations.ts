import { METADATA, sharedState } from "../../platform.js";
import type { Dependency, Tag } from "../dependency.js";
import type { Scope } from "../scope.js";
import type { AbstractClass, Class } from "../token.js";
import { type Level, levelsOf, ownValue, rememberClass, signMetadata } from "./chain.js";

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
    const isOriginal = typeof target === "function" && !rememberClass(target as AbstractClass);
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
  // Signing takes time, and a bare @Injectable() says nothing that a copy of the types would lose.
  if (metadata || options !== NO_OPTIONS) signMetadata(target, metadata);

  // Some edge runtimes have no WeakRef. Only test kits read this list.
  if (typeof WeakRef === "undefined" || injectables.classes.push(new WeakRef(target)) < injectables.pruneAt)
    return;
  injectables.classes = injectables.classes.filter((each) => each.deref());
  injectables.pruneAt = 1024 + 4 * injectables.classes.length;
}

/** One kind of annotation of a class, through whichever of its identities it was made. */
export function annotationOf<K extends keyof Annotations>(level: Level, kind: K): Annotations[K] {
  return level.identities.map((each) => annotations.get(each)?.[kind]).find(Boolean);
}

/** The annotated fields of a class, under either decorator standard. */
export function fieldsOf(level: Level): Map<string | symbol, MemberAnnotation>[] {
  return level.identities
    .flatMap((each) => [each, ownValue(each, METADATA), annotations.get(each)?.metadata])
    .flatMap((key) => annotations.get(key as object)?.properties ?? [])
    .reverse();
}

/** Whether Jest or Vitest made a class. Its constructor does nothing, whatever the real one needs. */
export function isMock({ original }: Level): boolean {
  return ownValue(original, "_isMockFunction") === true;
}

/**
 * Whether a class only stands in for the next in its chain, as a subclass that a decorator returns does. It then
 * has that class's metadata, that class's name, or no name but the one that a compiler made up.
 */
export function wrapsNext(level: Level, next: Level | undefined): boolean {
  const { name } = level.original;
  return (
    !!next &&
    (!!level.copyOf ||
      (typeof name === "string" && /^(?:_class\d*|class_\d+)?$/.test(name)) ||
      next.identities.some((each) => each.name === name))
  );
}

/** The levels that are one class to its user: the outermost, and each that it wraps. */
export function wrappedLevels(levels: readonly Level[]): Level[] {
  const last = levels.findIndex(
    (level, index) =>
      !wrapsNext(level, levels[index + 1]) &&
      !levels
        .slice(0, index)
        .some(({ copyOf }) => levels.slice(index + 1).some(({ identities }) => identities.includes(copyOf!))),
  );
  return levels.slice(0, last + 1);
}

export function optionsOf(levels: readonly Level[]): InjectableOptions | undefined {
  return levels.map((level) => annotationOf(level, "options")).find(Boolean);
}

/**
 * What `@Injectable` was given on a class, or on the class that it wraps; `undefined` if it is not decorated.
 * A mock of a class from Jest or Vitest counts as decorated, with no options.
 */
export function injectableOptions(target: object): InjectableOptions | undefined {
  const own = annotations.get(target)?.options;
  if (own || typeof target !== "function") return own;
  const levels = levelsOf(target as AbstractClass);
  return optionsOf(wrappedLevels(levels)) ?? (isMock(levels[0]!) ? NO_OPTIONS : undefined);
}

/** Every live class that `@Injectable` was applied to: all that a container could auto-register. */
export function injectableClasses(): Class[] {
  return [...new Set(injectables.classes.flatMap((each) => each.deref() ?? []))];
}
