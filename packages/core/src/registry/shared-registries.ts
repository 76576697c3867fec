import { asModifier } from "../declare/dependency.js";
import { type ProviderRecord, toRecord } from "../declare/record.js";
import { isToken, type Token } from "../declare/token.js";
import { lookUp } from "./look-up.js";
import { Registration } from "./registration.js";
import { Registry } from "./registry.js";

// Scopes that are given values for the same tokens, in the same order, share one registry, so opening one
// registers nothing. The registry knows each value only by its position; the scope holds the values.

/** Bounds what a container remembers when tokens are made up for each request. */
const MAX_SHARED_REGISTRIES = 256;

export interface Sharing {
  /** The registries that have one more value, by its token. */
  readonly successors: Map<Token, Registry>;
  /** The successor that was last asked for, since it is nearly always the next one too. */
  lastToken: Token | undefined;
  last: Registry | undefined;
  /** How many registries the container's scopes share in all. */
  readonly total: { count: number };
}

function sharedRegistry(parent: Registry, total: Sharing["total"]): Registry {
  const registry = new Registry(parent.settings, parent, true);
  registry.sharing = { successors: new Map(), lastToken: undefined, last: undefined, total };
  total.count++;
  return registry;
}

export function emptyScopeOf(parent: Registry): Registry {
  return (parent.emptyScope ??= sharedRegistry(parent, { count: 0 }));
}

/** The shared registry that has one more value; `undefined` if the scope needs a registry of its own for it. */
export function withValue(registry: Registry, token: Token): Registry | undefined {
  const sharing = registry.sharing!;
  if (sharing.lastToken !== token) {
    sharing.last = sharing.successors.get(token) ?? addSuccessor(registry, token);
    sharing.lastToken = token;
  }
  return sharing.last;
}

function addSuccessor(registry: Registry, token: Token): Registry | undefined {
  const { successors, total } = registry.sharing!;
  // Where something is wrong, the usual way of registering reports it.
  if (!isToken(token) || asModifier(token) || total.count >= MAX_SHARED_REGISTRIES) return undefined;
  if (
    registry.get(token, undefined) ??
    lookUp(registry, token, registry.settings.namespace)?.[0]!.record.multi
  )
    return undefined;

  const successor = sharedRegistry(registry.parent!, total);
  const earlier = registry.list().map(({ record }) => record);
  const added = { ...toRecord({ provide: token, fromScope: true }), position: earlier.length };
  for (const record of [...earlier, added]) successor.set([new Registration(record, successor)]);
  successors.set(token, successor);
  return successor;
}

/** A record that stands on its own: one that knows a scope's value by position becomes that value. */
export function withOwnValue(record: ProviderRecord, values: readonly unknown[]): ProviderRecord {
  return record.kind === "fromScope" && record.position !== undefined
    ? toRecord({ provide: record.token, useValue: values[record.position] })
    : record;
}

/** A registry that one scope may change freely, with its values as ordinary providers. */
export function unshare(registry: Registry, values: readonly unknown[]): Registry {
  const own = new Registry(registry.settings, registry.parent, true);
  for (const { record } of registry.list()) own.set([new Registration(withOwnValue(record, values), own)]);
  return own;
}
