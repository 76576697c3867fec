import { Registry, type Settings } from "../registry/registry.js";
import { Context, disposedError, NOTHING_GIVEN } from "../run/context.js";
import { addProviders } from "./changes.js";
import { emptyShapeOf, withValues } from "./sharing.js";

export function openRoot(settings: Settings): Context {
  return new Context(new Registry(settings), undefined, false, NOTHING_GIVEN);
}

/** Opens a child, using up the list. */
export function openChild(parent: Context, providers: unknown[]): Context {
  if (parent.hasEnded) throw disposedError("create a child");
  return open(parent, false, providers);
}

/** Opens a request scope, using up the list. */
export function openScope(parent: Context, providers: unknown[]): Context {
  // A request that is being waited for may still open scopes of its own.
  if (parent.scope ? parent.hasEnded : parent.isEnding) throw disposedError("open a scope");
  return open(parent, true, providers);
}

/** Like `openScope`, for work that a running request may have begun: it opens for as long as shutdown waits for any. */
export function openScopeWhileDraining(parent: Context, providers: unknown[]): Context {
  return isDraining(parent) ? open(parent, true, providers) : openScope(parent, providers);
}

/** Whether the nearest disposal that has begun, of a container or an ancestor, is waiting for requests. */
function isDraining({ isClosed, resources, parent }: Context): boolean {
  if (isClosed) return false;
  return resources?.closing ? resources.isDraining : parent !== undefined && isDraining(parent);
}

/** V8 inlines only so much into one call, so this and what it calls leave all but the usual case to other functions. */
function open(parent: Context, isScope: boolean, providers: unknown[]): Context {
  const registry = withValues(emptyShapeOf(parent, isScope), providers);
  return registry !== undefined
    ? new Context(registry, parent, isScope, providers)
    : openAndAdd(parent, isScope, providers);
}

function openAndAdd(parent: Context, isScope: boolean, providers: unknown[]): Context {
  const context = new Context(emptyShapeOf(parent, isScope).registry, parent, isScope, NOTHING_GIVEN);
  addProviders(context, providers);
  return context;
}
