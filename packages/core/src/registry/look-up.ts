import { canAutoRegister } from "../declare/classes/options.js";
import type { Namespace } from "../declare/namespace.js";
import { isClass, type ProviderRecord, toRecord } from "../declare/record.js";
import { isBuiltIn, isScopeToken, type Token } from "../declare/token.js";
import { byOrder, Registration } from "./registration.js";
import { innerMap, type Registry } from "./registry.js";

/** One registry's providers of a token, as a namespace sees them. */
function findIn(
  registry: Registry,
  token: Token,
  namespace: Namespace | undefined,
): Registration[] | undefined {
  // Interceptors may be linked in a registry of an older Tenon, which has `tables` but no `plain`.
  const plain = registry.tables.get(undefined);
  const found = plain?.get(token);
  if (found || !namespace || registry.tables.size === (plain ? 1 : 0)) return found;

  const sources = namespace.sources(token);
  const first = sources.length > 0 ? registry.get(token, sources[0]) : undefined;
  return first && !first[0]!.record.multi
    ? first
    : (findAmong(registry, token, sources) ?? registry.get(token, namespace));
}

/** The first provider that the namespaces have or, if that is `multi`, all of theirs. */
function findAmong(
  registry: Registry,
  token: Token,
  sources: readonly Namespace[],
): Registration[] | undefined {
  const found = sources.flatMap((source) => registry.get(token, source) ?? []);
  return found[0]?.record.multi ? found.sort(byOrder) : found[0] && [found[0]];
}

/** The nearest registered provider of a token or, if that is `multi`, all of them with the ancestors' first. */
export function lookUp(
  registry: Registry | undefined,
  token: Token,
  namespace: Namespace | undefined,
): Registration[] | undefined {
  for (; registry; registry = registry.parent) {
    const found = findIn(registry, token, namespace);
    if (!found) continue;
    const { record, isOverride } = found[0]!;
    return record.multi && !isOverride
      ? [...(lookUp(registry.parent, token, namespace) ?? []), ...found]
      : found;
  }
  return undefined;
}

/**
 * The provider that a token has without being registered, if any. Such providers are kept apart from the
 * registered ones and are asked for last, so that having been needed once changes no later answer.
 */
function lookUpImplied(
  registry: Registry,
  token: Token,
  namespace: Namespace | undefined,
): Registration | undefined {
  if (isBuiltIn(token)) return undefined;
  const { implied, autoRegister } = registry.settings;
  const known = implied.get(namespace)?.get(token);
  if (known) return known;

  let record: ProviderRecord | undefined;
  if (namespace) {
    const offered = namespace.fallback?.(token);
    if (!offered) return lookUpImplied(registry, token, undefined);
    record = toRecord({ ...(isClass(offered) ? { useClass: offered } : offered), provide: token, namespace });
  } else if (isScopeToken(token)) {
    record = toRecord({ provide: token, fromScope: true });
  } else if (autoRegister && isClass(token) && canAutoRegister(token)) {
    record = toRecord(token);
  }
  return record && addImplied(registry, record);
}

export function addImplied(registry: Registry, record: ProviderRecord): Registration {
  const registration = new Registration(record, registry.root);
  innerMap(registry.settings.implied, record.namespace).set(record.token, registration);
  return registration;
}

/** The provider that answers a token, registered or implied. Of `multi` providers it is the last. */
export function providerOf(
  registry: Registry,
  token: Token,
  namespace: Namespace | undefined,
): Registration | undefined {
  const found = registry.plain?.get(token) ?? lookUp(registry, token, namespace);
  return found ? found[found.length - 1] : lookUpImplied(registry, token, namespace);
}

/** The provider inside any wrappers. */
export function unwrapped(registration: Registration | undefined): Registration | undefined {
  if (!registration?.wraps) return registration;
  const { wraps, registry, record } = registration;
  return unwrapped(
    wraps === "inherited" ? providerOf(registry.parent!, record.token, record.namespace) : wraps,
  );
}

/** Whether a provider says that scopes supply a value which this scope was not given. */
export function isUnsupplied({ record, position }: Registration, registry: Registry): boolean {
  return registry.inScope && record.kind === "fromScope" && position === undefined;
}

/** Whether anything provides a token. */
export function provides(registry: Registry, token: Token): boolean {
  const found = providerOf(registry, token, registry.settings.namespace);
  return found ? !isUnsupplied(found, registry) : isBuiltIn(token);
}

/** Every registration that nothing shadows: the ancestors' first, each container's in order. */
export function visibleIn(registry: Registry): Registration[] {
  const inherited = (registry.parent ? visibleIn(registry.parent) : []).filter(({ record }) => {
    const shadow = (registry.get(record.token, undefined) ??
      registry.get(record.token, record.namespace))?.[0];
    return !shadow || (shadow.record.multi && !shadow.isOverride);
  });
  return inherited.concat(registry.list());
}

/** The implied providers that have been asked for, and that no registered one has taken the place of. */
export function impliedIn(registry: Registry): Registration[] {
  return [...registry.settings.implied.values()]
    .flatMap((table) => [...table.values()])
    .filter(({ record }) => !lookUp(registry, record.token, record.namespace))
    .sort(byOrder);
}
