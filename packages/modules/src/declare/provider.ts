import type * as core from "@tenon/core";

/* eslint-disable @typescript-eslint/no-explicit-any -- a list holds providers of many types */

/** What a provider is listed under. */
export type InjectionToken = core.Token;

/** An entry of `inject` that may go without a provider. */
export interface OptionalFactoryDependency {
  token: InjectionToken;
  optional?: boolean;
}

/** A core provider as a module lists it. The numbers are the values of NestJS's own `Scope`. */
type Listed<P> = Omit<P, "namespace" | "scope"> & { scope?: core.Scope | 0 | 1 | 2 };

export type ClassProvider<T = any> = Listed<core.ClassProvider<T>>;

export type FactoryProvider<T = any> = Omit<Listed<core.FactoryProvider<T>>, "inject"> & {
  inject?: readonly (core.Dependency | OptionalFactoryDependency)[];
};

/** In a module, a native promise in `useValue` is awaited. */
export type ValueProvider<T = any> = Omit<core.ValueProvider<T>, "namespace">;

export type ExistingProvider = Omit<core.ExistingProvider, "namespace">;

/** An entry of a module's `providers`. */
export type Provider<T = any> =
  | core.Class<T>
  | ClassProvider<T>
  | FactoryProvider<T>
  | ValueProvider<T>
  | ExistingProvider
  | Omit<core.FromScopeProvider, "namespace">;
