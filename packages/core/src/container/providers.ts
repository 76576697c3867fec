import { isBareValue, type ProviderRecord, toRecords } from "../declare/record.js";
import { emit, hears } from "../plan/events.js";
import type { Layer } from "../plan/layer.js";
import { Node } from "../plan/node.js";
import { register } from "../plan/registering.js";
import { emptyScopeLayer, withValue } from "../plan/shared-layers.js";
import { Context, disposedError, NO_VALUES } from "../run/context.js";
import { claim, own } from "../run/ownership.js";

// How providers get into a running container.

export function changeableLayer(context: Context, action: string): Layer {
  if (context.ended) throw disposedError(action);
  return context.ownLayer();
}

/** Follows up on new records. */
export function welcome(context: Context, records: ProviderRecord[]): void {
  const { layer } = context;
  for (let index = 0; index < records.length; index++) {
    if (records[index]!.kind === "value") ownValue(context, records[index]!);
  }
  if (hears(layer, "register")) for (const { token } of records) emit(layer, "register", { token });
}

/** A value with a disposer is owned from the start, whether it is used or not. */
function ownValue(context: Context, record: ProviderRecord): void {
  if (!record.dispose) return;
  const registration = context.layer
    .own(record.token, record.namespace)!
    .find((each) => each.record === record);
  const node = new Node("value", record.target, registration);
  node.scope = context.scope ? "request" : "singleton";
  own(context, claim(node, record.target));
}

/** The shared layer for a scope that is given these providers too, if they are all bare values. */
function withValues(layer: Layer | undefined, providers: readonly unknown[]): Layer | undefined {
  if (layer!.sharing === undefined || hears(layer, "register")) return undefined;
  for (let index = 0; index < providers.length && layer !== undefined; index++) {
    const provider = providers[index];
    layer = isBareValue(provider) ? withValue(layer, provider.provide) : undefined;
  }
  return layer;
}

/** Replaces each bare value provider in a list with its value. */
function toValues(providers: unknown[]): unknown[] {
  for (let index = 0; index < providers.length; index++) {
    providers[index] = (providers[index] as { useValue: unknown }).useValue;
  }
  return providers;
}

/** Registers providers, using up the list. */
export function addProviders(context: Context, providers: unknown[]): void {
  const shared = context.ended ? undefined : withValues(context.layer, providers);
  if (shared) {
    context.layer = shared;
    context.values =
      context.values.length > 0 ? context.values.concat(toValues(providers)) : toValues(providers);
    return;
  }
  const layer = changeableLayer(context, "register a provider");
  const records = toRecords(providers);
  register(layer, records);
  welcome(context, records);
}

/** Opens a request scope, using up the list. */
export function openScope(parent: Context, providers: unknown[]): Context {
  // A request that is being waited for may still open scopes of its own.
  if (parent.scope ? parent.ended : parent.ending) throw disposedError("open a scope");
  const empty = parent.layer.emptyScope ?? emptyScopeLayer(parent.ownLayer());
  const shared = withValues(empty, providers);
  if (shared) return new Context(shared, parent, toValues(providers));
  const scope = new Context(empty, parent, NO_VALUES);
  addProviders(scope, providers);
  return scope;
}
