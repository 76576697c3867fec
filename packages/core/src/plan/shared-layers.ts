import { asWord } from "../declare/dependency.js";
import { toRecord } from "../declare/record.js";
import { isToken, type Token } from "../declare/token.js";
import { Layer } from "./layer.js";
import { lookUp } from "./lookup.js";
import { Registration } from "./registration.js";

// Scopes that are given values for the same tokens, in the same order, share one layer and so one plan.
// The layer knows each value only by its position; the scope holds the values.

/** Bounds what a container remembers when tokens are made up for each request. */
const MAX_SHARED_LAYERS = 256;

function sharedLayer(parent: Layer): Layer {
  const layer = new Layer(parent.settings, parent, true);
  layer.successors = new Map();
  return layer;
}

export function emptyScopeLayer(parent: Layer): Layer {
  return parent.inScope
    ? new Layer(parent.settings, parent, true)
    : (parent.layout.empty ??= sharedLayer(parent));
}

/** Makes later scopes check their tokens afresh. */
export function forgetSharedLayers({ layout }: Layer): void {
  layout.empty = undefined;
  layout.sharedLayers = 0;
}

/** The shared layer that has one more value; `undefined` if the scope needs a layer of its own for it. */
export function withValue(layer: Layer, token: Token): Layer | undefined {
  const { successors } = layer;
  return successors && (successors.get(token) ?? addSuccessor(layer, token));
}

function addSuccessor(layer: Layer, token: Token): Layer | undefined {
  // The usual way of registering reports what is wrong.
  if (!isToken(token) || asWord(token)) return undefined;
  const conflicts =
    layer.own(token, undefined) ?? lookUp(layer, token, layer.settings.namespace)?.[0]!.record.multi;
  if (conflicts || layer.layout.sharedLayers === MAX_SHARED_LAYERS) return undefined;

  layer.layout.sharedLayers++;
  const successor = sharedLayer(layer.parent!);
  const record = toRecord({ provide: token, fromScope: true });
  const earlier = layer.list().map((registration) => registration.record);
  for (const each of [...earlier, { ...record, target: earlier.length }]) {
    successor.put([new Registration(each, successor)]);
  }
  layer.successors!.set(token, successor);
  return successor;
}

/** A layer that one scope may change freely, with its values as ordinary providers. */
export function unshare(layer: Layer, values: readonly unknown[]): Layer {
  const own = new Layer(layer.settings, layer.parent, true);
  for (const { record } of layer.list()) {
    own.put([new Registration({ ...record, kind: "value", target: values[record.target as number] }, own)]);
  }
  return own;
}
