import { injectableOptions } from "../declare/classes/annotations.js";
import type { Namespace } from "../declare/namespace.js";
import { isClass, type ProviderRecord, toRecord } from "../declare/record.js";
import { isContainerToken, isScopeToken, type Token } from "../declare/token.js";
import type { Layer } from "./layer.js";
import { Registration } from "./registration.js";

/** One layer's providers of a token, as a namespace sees them. */
function inLayer(layer: Layer, token: Token, namespace: Namespace | undefined): Registration[] | undefined {
  const plain = layer.tables.get(undefined);
  const found = plain?.get(token);
  if (found || !namespace || layer.tables.size === (plain ? 1 : 0)) return found;

  const sources = namespace.sources(token);
  const nearest = sources.length > 0 ? layer.own(token, sources[0]) : undefined;
  return nearest && !nearest[0]!.record.multi
    ? nearest
    : (gather(layer, token, sources) ?? layer.own(token, namespace));
}

/** The first provider that the namespaces have or, if that is `multi`, all of theirs. */
function gather(layer: Layer, token: Token, sources: readonly Namespace[]): Registration[] | undefined {
  const found = sources.flatMap((source) => layer.own(token, source) ?? []);
  return found[0]?.record.multi ? found.sort((a, b) => a.order - b.order) : found[0] && [found[0]];
}

/** The nearest provider of a token or, if that is `multi`, all of them with the ancestors' first. */
export function lookUp(
  layer: Layer | undefined,
  token: Token,
  namespace: Namespace | undefined,
): Registration[] | undefined {
  for (; layer; layer = layer.parent) {
    const found = inLayer(layer, token, namespace);
    if (!found) continue;
    const { record, hidesAncestors } = found[0]!;
    return record.multi && !hidesAncestors
      ? [...(lookUp(layer.parent, token, namespace) ?? []), ...found]
      : found;
  }
  return undefined;
}

/** The provider that a token has without anybody registering it, if any. */
export function impliedBy(
  token: Token,
  layer: Layer,
  namespace: Namespace | undefined,
): ProviderRecord | undefined {
  if (isContainerToken(token)) return undefined;
  const offered = namespace?.fallback?.(token);
  if (offered) return { ...toRecord(offered), token, namespace };
  if (isScopeToken(token)) return toRecord({ provide: token, fromScope: true });
  return layer.settings.autoRegister && isClass(token) && injectableOptions(token)
    ? toRecord(token)
    : undefined;
}

/** The providers of a token. An implied one joins the root, where no plan can be relying on its absence. */
export function lookUpOrAdopt(
  layer: Layer,
  token: Token,
  namespace: Namespace | undefined,
): Registration[] | undefined {
  const found = lookUp(layer, token, namespace);
  const record = found ? undefined : impliedBy(token, layer, namespace);
  if (!record) return found;

  while (layer.parent) layer = layer.parent;
  const registration = new Registration(record, layer);
  registration.implicit = layer.settings.adopted = true;
  layer.put([registration]);
  return [registration];
}

/** Whether a provider says that scopes supply a value which this scope was not given. */
export function isUnsupplied(record: ProviderRecord, layer: Layer): boolean {
  return layer.inScope && record.kind === "fromScope" && record.target === undefined;
}

/** Whether anything provides a token. It changes nothing. */
export function provides(layer: Layer, token: Token): boolean {
  if (isContainerToken(token)) return true;
  const { namespace } = layer.settings;
  const record = lookUp(layer, token, namespace)?.[0]!.record ?? impliedBy(token, layer, namespace);
  return record !== undefined && !isUnsupplied(record, layer);
}

/** Every registration that nothing shadows: the ancestors' first, each container's in order. */
export function visibleIn(layer: Layer): Registration[] {
  const inherited = (layer.parent ? visibleIn(layer.parent) : []).filter(({ record }) => {
    const shadow = (layer.own(record.token, undefined) ?? layer.own(record.token, record.namespace))?.[0];
    return !shadow || (shadow.record.multi && !shadow.hidesAncestors);
  });
  return inherited.concat(layer.list());
}
