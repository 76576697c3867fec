import type { Dependency, Resolved, Tag } from "./dependency.js";
import type { Namespace } from "./namespace.js";
import { invalidProvider } from "./options.js";
import type { Scope } from "./scope.js";
import type { Class, Token } from "./token.js";

/* eslint-disable @typescript-eslint/no-explicit-any -- an untyped token fits any parameter */

interface ProviderOptions<T> {
  provide: Token;
  /** Makes this one of several providers of the token, which `all` gathers. */
  multi?: boolean;
  tags?: readonly Tag[];
  /** See `@tenon/core/extension`. */
  namespace?: Namespace;
  /** Closes the instance, in place of its own disposal method. */
  dispose?(instance: T): unknown;
}

export interface ClassProvider<T = unknown> extends ProviderOptions<T> {
  useClass: Class<T>;
  /** The constructor's dependencies, in place of what its decorators say. */
  deps?: readonly Dependency[];
  scope?: Scope;
}

export interface FactoryProvider<T = unknown> extends ProviderOptions<T> {
  /** If it returns a promise, the provider is async. */
  useFactory: (...dependencies: any[]) => T | Promise<T>;
  inject?: readonly Dependency[];
  scope?: Scope;
}

export interface ValueProvider<T = unknown> extends ProviderOptions<T> {
  /** Never awaited, and disposed of only if `dispose` is given. */
  useValue: T;
}

export interface ExistingProvider extends Omit<ProviderOptions<unknown>, "dispose"> {
  useExisting: Dependency;
}

/** Declares that each request scope supplies the value. */
export interface FromScopeProvider extends Pick<ProviderOptions<unknown>, "provide" | "namespace"> {
  fromScope: true;
}

/** A class, or an object that says how to provide a token. */
export type Provider<T = unknown> =
  Class<T> | ClassProvider<T> | FactoryProvider<T> | ValueProvider<T> | ExistingProvider | FromScopeProvider;

type Unchecked<T> = unknown extends T ? any : T extends unknown[] ? (unknown[] extends T ? any[] : T) : T;

/**
 * The arguments that a list of dependencies gives. Those of untyped tokens fit any parameter, as do those
 * of an array, whose order is not known.
 */
export type Arguments<D, R = object> = D extends readonly unknown[]
  ? number extends D["length"]
    ? any[]
    : { -readonly [I in keyof D]: Unchecked<Resolved<D[I], R>> }
  : [];

type Entry<P, K> = K extends keyof P ? P[K] : undefined;
type Provided<P, R> = Resolved<Entry<P, "provide">, R>;

/** A token as it was given, or else what may be given: a registry's string keys are the only ones. */
type Known<T, R> = T extends string
  ? string extends T
    ? T
    : [keyof R] extends [never]
      ? T
      : T extends keyof R
        ? T
        : keyof R & string
  : T extends Token
    ? T
    : Token;

type AllKnown<D, R> = D extends readonly unknown[]
  ? { readonly [I in keyof D]: Known<D[I], R> }
  : D extends undefined
    ? D
    : readonly Dependency[];

/** No value has this type, so the compiler shows `Message` where it is expected. */
interface Mistake<Message> {
  "~mistake": Message;
}

/** The type that each key must have, given the other keys of provider `P`. */
interface Expected<P, R, T = Provided<P, R>> {
  provide: Known<Entry<P, "provide">, R>;
  useValue: T;
  useClass: "deps" extends keyof P ? new (...args: Arguments<Entry<P, "deps">, R>) => T : Class<T>;
  useFactory: (...args: Arguments<Entry<P, "inject">, R>) => T | Promise<T>;
  useExisting: [Unchecked<Resolved<Entry<P, "useExisting">, R>>] extends [T]
    ? Known<Entry<P, "useExisting">, R>
    : Mistake<["a token for", T]>;
  fromScope: true;
  deps: AllKnown<Entry<P, "deps">, R>;
  inject: AllKnown<Entry<P, "inject">, R>;
  dispose: ((instance: Unchecked<T>) => unknown) | undefined;
  scope: Scope | undefined;
  multi: boolean | undefined;
  tags: readonly Tag[] | undefined;
  namespace: Namespace | undefined;
}

interface Ways {
  useClass: ClassProvider;
  useFactory: FactoryProvider;
  useValue: ValueProvider & { scope?: Scope };
  useExisting: ExistingProvider;
  fromScope: FromScopeProvider;
}

/** The ways that `P` has. Members of a union that was inferred from an array list the others as optional. */
type WayOf<P> = { [W in keyof Ways]: P extends Record<W, unknown> ? W : never }[keyof Ways];

// The compiler infers `P` back from this mapping, key by key, before it looks at any function whose
// parameters have no types. That is how `inject` comes to type the parameters of `useFactory`.
type CheckedKeys<P, R, T = Provided<P, R>> = {
  [K in keyof P]: K extends keyof Ways[WayOf<P>]
    ? Expected<P, R, T>[K & keyof Expected<P, R>]
    : P[K] extends undefined
      ? P[K]
      : Mistake<
          K extends keyof Ways
            ? "Give only one of useClass, useFactory, useValue, useExisting, fromScope"
            : `A provider with ${WayOf<P>} cannot have ${K & string}`
        >;
};

/** For a list whose members are not inferred, as when a call names its type arguments. */
type AnyProvider<R> = [keyof R] extends [never]
  ? Provider<any>
  : | Class
    | (Provider<any> & { provide: symbol | object })
    | { [K in keyof R]: Provider<R[K]> & { provide: K } }[keyof R];

// `CheckedKeys` stays in a last branch: in any other, `P` would be narrowed and nothing inferred for it.
// `NoInfer` spares the compiler from matching each provider with every key of the registry.
type Checked<P, R> = unknown extends P
  ? NoInfer<AnyProvider<R>>
  : P extends Class
    ? P
    : [WayOf<P>, "provide" & keyof P] extends [never, unknown] | [unknown, never]
      ? NoInfer<Provider>
      : CheckedKeys<P, R>;

// `P` has no constraint here, since the compiler infers no keys through a mapping that it knows to be of an array.
type Each<P, R> = { [I in keyof P]: Checked<P[I], R> };

/** A list of providers, each checked against its token. A list of type `any` is not checked. */
export type Providers<P extends readonly unknown[], R = object> = 0 extends 1 & P ? any[] : Each<P, R>;

// As in `Checked`, `CheckedKeys` stays in a last branch.
type CheckedFor<P, T> = [WayOf<P>] extends [never]
  ? NoInfer<Mistake<"Give one of useClass, useFactory, useValue, useExisting, fromScope">>
  : CheckedKeys<P, object, T>;

/** The provider that `provide` gives for the keys `P`. */
type ProviderFor<P, T> = {
  useClass: ClassProvider<T>;
  useFactory: FactoryProvider<T>;
  useValue: ValueProvider<T>;
  useExisting: ExistingProvider;
  fromScope: FromScopeProvider;
}[WayOf<P>];

/**
 * Makes a provider, with every type check and inference that `register` has. Use it where providers are
 * listed apart from a container, as they are in a module.
 *
 * @example
 * provide(URL, { useFactory: (host) => `postgres://${host}`, inject: [HOST] });
 */
export function provide<const K extends Token, const P>(
  token: K,
  provider: CheckedFor<P, NoInfer<Resolved<K>>>,
): NoInfer<ProviderFor<P, Resolved<K>>>;
export function provide(token: Token, provider: unknown): unknown {
  if (typeof provider !== "object" || provider === null || "provide" in provider) {
    throw invalidProvider(
      token,
      "needs an object without `provide` as the second argument of provide(), as in { useClass: ... }.",
    );
  }
  return { provide: token, ...provider };
}
