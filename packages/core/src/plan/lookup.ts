import { notesOf } from "../declare/class-notes.js";
import type { Namespace } from "../declare/namespace.js";
import { isClass, toRecord } from "../declare/record.js";
import { isScopeToken, type Token } from "../declare/token.js";
import type { Layer } from "./layer.js";
import { Registration } from "./registration.js";

/** One layer's providers of a token, as a namespace sees them. */
function inLayer(layer: Layer, token: Token, namespace: Namespace | undefined): Registration[] | undefined {
  let found = layer.own(token, undefined);
  if (found || !namespace || layer.tables.size === (layer.tables.has(undefined) ? 1 : 0)) return found;
  for (const source of namespace.sources(token)) {
    const more = layer.own(token, source);
    if (more && !found && !more[0]!.record.multi) return more;
    if (more) found = found ? [...found, ...more].sort((a, b) => a.order - b.order) : more;
  }
  return found ?? layer.own(token, namespace);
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

/** Adds to the root the provider that a token implies, if any. No plan can have been relying on its absence. */
export function adopt(
  layer: Layer,
  token: Token,
  namespace: Namespace | undefined,
  optional: boolean,
): Registration[] | undefined {
  const offered = namespace?.fallback?.(token, optional);
  let record;
  if (offered) record = { ...toRecord(offered), token, namespace };
  else if (isScopeToken(token)) record = toRecord({ provide: token, fromScope: true });
  else if (layer.settings.autoRegister && isClass(token) && notesOf(token)?.options) record = toRecord(token);
  else return undefined;

  while (layer.parent) layer = layer.parent;
  const registration = new Registration(record, layer);
  registration.implicit = true;
  layer.put([registration]);
  return [registration];
}

/** Every registration that nothing shadows: the ancestors' first, each container's in order. */
export function visibleIn(layer: Layer): Registration[] {
  const inherited = (layer.parent ? visibleIn(layer.parent) : []).filter(({ record }) => {
    const shadow = (layer.own(record.token, undefined) ?? layer.own(record.token, record.namespace))?.[0];
    return !shadow || (shadow.record.multi && !shadow.hidesAncestors);
  });
  return inherited.concat(layer.list());
}
