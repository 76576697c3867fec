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

export interface Sharing {
  /** Where each further value leads. */
  readonly successors: Map<Token, Layer>;
  /** The successor that was last asked for, since it is nearly always the next one too. */
  lastToken: Token | undefined;
  last: Layer | undefined;
  /** How many layers the container's scopes share in all. */
  readonly total: { count: number };
}

function sharedLayer(parent: Layer, total: Sharing["total"]): Layer {
  const layer = new Layer(parent.settings, parent, true);
  layer.sharing = { successors: new Map(), lastToken: undefined, last: undefined, total };
  total.count++;
  return layer;
}

export function emptyScopeLayer(parent: Layer): Layer {
  return (parent.emptyScope ??= sharedLayer(parent, { count: 0 }));
}

/** The shared layer that has one more value; `undefined` if the scope needs a layer of its own for it. */
export function withValue(layer: Layer, token: Token): Layer | undefined {
  const sharing = layer.sharing!;
  if (sharing.lastToken !== token) {
    sharing.last = sharing.successors.get(token) ?? addSuccessor(layer, token);
    sharing.lastToken = token;
  }
  return sharing.last;
}

function addSuccessor(layer: Layer, token: Token): Layer | undefined {
  const { successors, total } = layer.sharing!;
  // Where something is wrong, the usual way of registering reports it.
  if (!isToken(token) || asWord(token) || total.count >= MAX_SHARED_LAYERS) return undefined;
  if (layer.own(token, undefined) ?? lookUp(layer, token, layer.settings.namespace)?.[0]!.record.multi)
    return undefined;

  const successor = sharedLayer(layer.parent!, total);
  const earlier = layer.list().map(({ record }) => record);
  const added = { ...toRecord({ provide: token, fromScope: true }), target: earlier.length };
  for (const record of [...earlier, added]) successor.put([new Registration(record, successor)]);
  successors.set(token, successor);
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
