import type { Dependency, Resolved, Tag } from "./dependency.js";
import type { Namespace } from "./namespace.js";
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

/** The arguments that a list of dependencies gives. Those of untyped tokens fit any parameter. */
export type Arguments<D, R = object> = D extends readonly unknown[]
  ? { -readonly [I in keyof D]: Unchecked<Resolved<D[I], R>> }
  : [];

type Entry<P, K> = K extends keyof P ? P[K] : undefined;
type Provided<P, R> = Resolved<Entry<P, "provide">, R>;

/** The type that each key must have, given the other keys of provider `P`. */
interface Expected<P, R> {
  useValue: Provided<P, R>;
  useClass: "deps" extends keyof P
    ? new (...args: Arguments<Entry<P, "deps">, R>) => Provided<P, R>
    : Class<Provided<P, R>>;
  useFactory: (...args: Arguments<Entry<P, "inject">, R>) => Provided<P, R> | Promise<Provided<P, R>>;
  dispose: (instance: Unchecked<Provided<P, R>>) => unknown;
  scope: Scope | undefined;
  fromScope: true;
}

type CheckedKey<P, K extends keyof P, R> = K extends keyof Expected<P, R>
  ? Expected<P, R>[K]
  : K extends "useExisting"
    ? [Unchecked<Resolved<P[K], R>>] extends [Provided<P, R>]
      ? P[K]
      : never
    : P[K];

/** A list of providers, each checked against its token. */
export type Providers<P extends readonly unknown[], R = object> = {
  [I in keyof P]: P[I] extends Class ? P[I] : { [K in keyof P[I]]: CheckedKey<P[I], K, R> };
} & readonly Provider<any>[];
