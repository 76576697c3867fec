import { type Class, type Dependency, optional, type Provider } from "@tenon/core";
import type { Namespace } from "@tenon/core/extension";
import type * as declared from "../declare/provider.js";
import { isPromise, isRecord } from "../declare/values.js";
import { translateClass } from "../nest/classes.js";
import { namedScope } from "../nest/metadata.js";
import { isForeignKey, USE_KEYS } from "./provider-keys.js";

export type ProviderObject = Exclude<Provider, Class>;

/** The factories that stand for a promise in `useValue`. */
const awaitedValues = new WeakSet<object>();

export function isAwaitedValue(provider: ProviderObject): boolean {
  return "useFactory" in provider && awaitedValues.has(provider.useFactory);
}

function toDependency(entry: unknown): unknown {
  if (!isRecord(entry) || !("token" in entry)) return entry;
  return entry.optional ? optional(entry.token as Dependency) : entry.token;
}

/** NestJS ignores keys that do not apply, and published modules rely on that. */
function dropIdleKeys(provider: Record<string, unknown>): void {
  if (USE_KEYS.some((key) => provider[key] !== undefined)) {
    for (const key of USE_KEYS) if (key in provider && provider[key] === undefined) delete provider[key];
  }
  if ("inject" in provider && !("useFactory" in provider)) delete provider.inject;
  if ("scope" in provider && "useExisting" in provider) delete provider.scope;
}

/** A provider object as a module lists it, in core's spelling. Core checks the result when it is registered. */
export function toCoreProvider(
  listed: Exclude<declared.Provider, Class>,
  namespace?: Namespace,
): ProviderObject {
  const provider: Record<string, unknown> = { namespace };
  for (const key of Object.keys(listed)) if (!isForeignKey(key)) provider[key] = Reflect.get(listed, key);
  dropIdleKeys(provider);
  translateClass(provider.useClass);
  if ("scope" in provider) provider.scope = namedScope(provider.scope);
  if (Array.isArray(provider.inject)) provider.inject = provider.inject.map(toDependency);

  const { useValue } = provider;
  if (isPromise(useValue) && !("useFactory" in provider)) {
    // The start reports a rejection, but it may not get as far as awaiting the promise.
    useValue.catch(() => {});
    const useFactory = (): Promise<unknown> => useValue;
    awaitedValues.add(useFactory);
    delete provider.useValue;
    // It stays a value in that it is disposed of only if the provider says how.
    Object.assign(provider, { useFactory, dispose: provider.dispose ?? (() => {}) });
  }
  return provider as unknown as ProviderObject;
}
