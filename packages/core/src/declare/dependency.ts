import { TenonError } from "../errors.js";
import type { Facts } from "../facts.js";
import { checkOptions } from "./options.js";
import type { Namespace } from "./namespace.js";
import type { SharedContext } from "./shared-context.js";
import { type AbstractClass, type Class, isObject, isToken, type Token, type TypedToken } from "./token.js";

/** What each modifier gives, for a target `T` in a container with registry `R`. */
interface WordResults<T, R> {
  optional: Resolved<T, R> | undefined;
  all: Resolved<T, R>[];
  tagged: T[];
  lazy: () => Resolved<T, R>;
  current: () => Resolved<T, R>;
  forward: Resolved<T, R>;
  within: Resolved<T, R>;
  fresh: Resolved<T, R>;
  /* eslint-disable @typescript-eslint/no-explicit-any -- what has no type fits any parameter */
  factory: T extends new (...args: infer A) => infer I
    ? (...args: A[number][]) => I
    : (...args: any[]) => Resolved<T, R>;
  group: { -readonly [K in keyof T]: unknown extends Resolved<T[K], R> ? any : Resolved<T[K], R> };
  /* eslint-enable @typescript-eslint/no-explicit-any */
  oneOf: { [K in keyof T]: Resolved<T[K], R> }[keyof T];
  consumer: T;
  assisted: T;
  custom: T;
}

/** A dependency that is more than a token: what `optional`, `all`, `lazy` and the other modifiers return. */
export interface Word<K extends string = string, T = unknown> {
  readonly "~word": K;
  readonly target: T;
  readonly detail?: unknown;
}

/** A token, or what a modifier such as `optional` makes of one. */
export type Dependency = Token | Word;

/** The type that a dependency gives. `R` types string keys. */
export type Resolved<D, R = object> =
  D extends Word<infer K extends keyof WordResults<never, never>, infer T>
    ? WordResults<T, R>[K]
    : D extends TypedToken<infer T>
      ? T
      : D extends AbstractClass<infer T>
        ? T
        : D extends { readonly name: string; readonly prototype: infer T }
          ? T
          : D extends keyof R
            ? R[D]
            : unknown;

/** The types that a list of dependencies gives. */
export type ResolvedAll<D extends readonly unknown[], R = object> = {
  -readonly [I in keyof D]: Resolved<D[I], R>;
};

/** A label for `tagged`. */
export type Tag = string | symbol;

/** A `Word` of one of the given kinds. Other copies of Tenon read these keys too, so they never change. */
interface ModifierOf<Kind extends string, Target = unknown, Detail = undefined> {
  readonly "~word": Kind;
  readonly target: Target;
  readonly detail: Detail;
}

/** Makes the function that `current()` injects, given the holder's container and what to ask for. */
export type GetterMaker = (holder: SharedContext, dependency: Dependency) => () => unknown;

/** Every kind of `Word`, with what it holds. */
export type Modifier =
  | ModifierOf<"optional" | "all" | "lazy" | "factory" | "fresh">
  /** One instance of what `factory()` and `create()` build. */
  | ModifierOf<"creation">
  /** The detail is `true` for `everywhere`. */
  | ModifierOf<"tagged", unknown, boolean | undefined>
  | ModifierOf<"group", Record<string | symbol, unknown>>
  /** The target is the key, and the detail a `group` of the branches. */
  | ModifierOf<"oneOf", unknown, ModifierOf<"group", Record<string, unknown>>>
  | ModifierOf<"assisted" | "absent", undefined>
  | ModifierOf<"current", unknown, GetterMaker>
  | ModifierOf<"forward", undefined, () => unknown>
  | ModifierOf<"within", unknown, Namespace | undefined>
  | ModifierOf<"consumer", undefined, ((consumer: AbstractClass | undefined) => unknown) | undefined>
  /** The detail is the function that links it. */
  | ModifierOf<"custom", unknown, (asker: never) => unknown>
  /** What a class needs cannot be known. */
  | ModifierOf<"unknown", Facts>;

export function word<K extends string, T>(kind: K, target: T, detail?: unknown): Word<K, T> {
  return { "~word": kind, target, detail };
}

/** The dependency as a modifier, if it is one. Any `{ forwardRef: () => T }` counts as `forwardRef`. */
export function asModifier(dependency: unknown): Modifier | undefined {
  if (typeof dependency !== "object" || !isObject(dependency)) return undefined;
  if ("~word" in dependency) return dependency as Modifier;
  return "forwardRef" in dependency
    ? (word("forward", undefined, dependency.forwardRef) as Modifier)
    : undefined;
}

/** Whether two dependencies ask for the same thing. Each call of a modifier makes a new object. */
export function isSameDependency(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  const first = asModifier(a);
  const second = first && asModifier(b);
  if (!second || first["~word"] !== second["~word"]) return false;
  if (first["~word"] === "forward")
    return isSameDependency(tryToRead(first), tryToRead(second as typeof first));
  if (first["~word"] !== "group")
    return isSameDependency(first.detail, second.detail) && isSameDependency(first.target, second.target);
  const others = (second as typeof first).target;
  const [keys, otherKeys] = [Reflect.ownKeys(first.target), Reflect.ownKeys(others)];
  return (
    keys.length === otherKeys.length &&
    keys.every((key, index) => key === otherKeys[index] && isSameDependency(first.target[key], others[key]))
  );
}

/** What a `forwardRef` names or, if it cannot be read yet, something that equals nothing else. */
function tryToRead({ detail }: { detail: () => unknown }): unknown {
  try {
    return detail();
  } catch {
    return {};
  }
}

/** The instance, or `undefined` when nothing provides it. A provider that fails is still an error. */
export function optional<const D extends Dependency>(dependency: D): Word<"optional", D> {
  return word("optional", dependency);
}

/** Every `multi` provider of a token: the parent's first, in registration order. */
export function all<const T extends Token>(token: T): Word<"all", T> {
  return word("all", token);
}

/**
 * Every provider with a tag: the parent's first, in registration order. In a module those are its own and
 * what its imports export; `everywhere` gathers from every module, exported or not.
 */
export function tagged<T = unknown>(tag: Tag, options?: { everywhere?: boolean }): Word<"tagged", T> {
  if (options !== undefined) checkOptions(options, ["everywhere"], "tagged()", "INVALID_ARGUMENT");
  return word("tagged", tag as T, options?.everywhere);
}

/**
 * One object of dependencies, for a constructor that destructures its parameter.
 *
 * @example
 * Injectable({ deps: [group({ database: Database, logger: optional(Logger) })] })(Orders);
 */
export function group<const G extends { readonly [key: string | symbol]: Dependency }>(
  dependencies: G,
): Word<"group", G> {
  if (typeof dependencies !== "object" || !isToken(dependencies) || asModifier(dependencies)) {
    throw new TenonError(
      "INVALID_ARGUMENT",
      "group() takes an object of dependencies, as in group({ database: Database }).",
    );
  }
  return word("group", { ...dependencies });
}

/** The names that a key of type `V` can give, as far as its type lists them. */
type BranchName<V> = unknown extends V
  ? never
  : V extends string | number | boolean
    ? string extends V
      ? never
      : number extends V
        ? never
        : `${V}`
    : "The key must give a string, a number or a boolean";

/**
 * The branch that the value of `key` names. Every branch is checked and drawn, and only that one is built.
 *
 * @example
 * provide(Mailer, { useExisting: oneOf(MAILER_KIND, { smtp: SmtpMailer, log: LogMailer }) });
 */
export function oneOf<const K extends Dependency, const B extends { readonly [name: string]: Dependency }>(
  key: K,
  branches: B & NoInfer<Record<BranchName<Resolved<K>>, Dependency>>,
): Word<"oneOf", B> {
  if (
    typeof branches !== "object" ||
    !isToken(branches) ||
    asModifier(branches) ||
    !Object.keys(branches).length
  ) {
    throw new TenonError(
      "INVALID_ARGUMENT",
      "oneOf() takes a key and an object of branches, as in oneOf(MAILER_KIND, { smtp: SmtpMailer, log: LogMailer }).",
    );
  }
  return word("oneOf", key as never, word("group", { ...branches }));
}

/** A function that builds the dependency at its first call. It breaks a cycle. */
export function lazy<const D extends Dependency>(dependency: D): Word<"lazy", D> {
  return word("lazy", dependency);
}

export interface ForwardRef<D = unknown> extends Word<"forward", D> {
  readonly forwardRef: () => D;
}

/**
 * Names a dependency late, for files that import each other. On a true cycle of providers it gives a
 * stand-in that forwards to the real instance.
 *
 * @example
 * constructor(@Inject(forwardRef(() => Orders)) orders: Ref<Orders>) {}
 */
export function forwardRef<const D>(name: () => D): ForwardRef<D> {
  return { ...word("forward", undefined as D, name), forwardRef: name };
}

/**
 * A function that builds a new instance at each call, of a class or of the `useClass` of a token.
 * Its arguments fill the assisted parameters.
 */
export function factory<C extends Class>(target: C): Word<"factory", C>;
export function factory<const K extends Token>(key: K): Word<"factory", K>;
export function factory(key: Token): Word {
  return word("factory", key);
}

/** Marks an entry of `deps` as given by the caller, as `@Assisted()` marks a parameter. */
export function assisted<T = unknown>(): Word<"assisted", T> {
  return word("assisted", undefined as T);
}

/** In a transient, the class that it is being injected into; `undefined` when there is none. */
export function consumer(): Word<"consumer", AbstractClass | undefined> {
  return word("consumer", undefined);
}

/**
 * Like `consumer()`, giving what `select` makes of the class.
 *
 * @deprecated It serves Tenon's own packages. No outside author should need it.
 */
export function consumerAs<T>(select: (consumer: AbstractClass | undefined) => T): Word<"consumer", T> {
  return word("consumer", undefined as T, select);
}

/** A dependency as a namespace sees it. */
export function within<const D extends Dependency>(
  namespace: Namespace | undefined,
  dependency: D,
): Word<"within", D> {
  return word("within", dependency, namespace);
}

/** A new instance of a class, whether it is registered or not. */
export function fresh<C extends Class>(target: C): Word<"fresh", C> {
  return word("fresh", target);
}
