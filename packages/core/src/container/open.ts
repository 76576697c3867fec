import { Registry, type Settings } from "../registry/registry.js";
import { MAX_FAMILY_SIZE } from "../registry/shapes.js";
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

function open(parent: Context, isScope: boolean, providers: unknown[]): Context {
  const empty = emptyShapeOf(parent, isScope);
  const shape = providers.length < MAX_FAMILY_SIZE ? withValues(empty, providers) : undefined;
  if (shape) return new Context(shape.registry, parent, isScope, providers);
  const context = new Context(empty.registry, parent, isScope, NOTHING_GIVEN);
  addProviders(context, providers);
  return context;
}
