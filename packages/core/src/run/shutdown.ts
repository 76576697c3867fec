import { nodeModule } from "../platform.js";
import type { Context } from "./context.js";

// A request has a signal of its own. Listeners are seldom removed, and on the root's signal they would
// pile up, each keeping its request in memory.

/** How many requests' signals are noted before those that have been collected are dropped. */
const FIRST_PRUNING = 256;

class Shutdown {
  readonly controller = newController();
  /** Each signal keeps its controller alive, so it still fires for work that has outlived its request. */
  readonly controllers = new WeakMap<AbortSignal, AbortController>();
  readonly ofScopes = new WeakMap<Context, AbortSignal>();
  signals: WeakRef<AbortSignal>[] = [];
  pruneAt = FIRST_PRUNING;
}

const shutdowns = new WeakMap<Context, Shutdown>();

function newController(): AbortController {
  const controller = new AbortController();
  // Any number of services may listen, and Node would warn of the eleventh.
  nodeModule<{ setMaxListeners(most: number, signal: AbortSignal): void }>("node:events")?.setMaxListeners(
    0,
    controller.signal,
  );
  return controller;
}

function rootOf(context: Context): Context {
  return context.parent ? rootOf(context.parent) : context;
}

function shutdownOf(root: Context): Shutdown {
  let shutdown = shutdowns.get(root);
  if (!shutdown) shutdowns.set(root, (shutdown = new Shutdown()));
  return shutdown;
}

/** The value of `SHUTDOWN_SIGNAL` in a container. */
export function shutdownSignalOf(context: Context): AbortSignal {
  const root = rootOf(context);
  const shutdown = shutdownOf(root);
  if (root.resources?.closing) shutdown.controller.abort();
  const { scope } = context;
  const known = scope && shutdown.ofScopes.get(scope);
  if (known) return known;
  if (!scope || shutdown.controller.signal.aborted || typeof WeakRef === "undefined")
    return shutdown.controller.signal;

  const controller = newController();
  const { signal } = controller;
  shutdown.controllers.set(signal, controller);
  shutdown.ofScopes.set(scope, signal);
  if (shutdown.signals.push(new WeakRef(signal)) >= shutdown.pruneAt) {
    shutdown.signals = shutdown.signals.filter((each) => each.deref());
    shutdown.pruneAt = FIRST_PRUNING + 2 * shutdown.signals.length;
  }
  return signal;
}

/** Fires the signals that a root container and its requests have been given. */
export function fireShutdown(root: Context): void {
  const shutdown = shutdowns.get(root);
  shutdown?.controller.abort();
  for (const each of shutdown?.signals.splice(0) ?? []) {
    const signal = each.deref();
    if (signal) shutdown!.controllers.get(signal)!.abort();
  }
}

/** Fires the signals, those that are yet to be given included, while the container stays open. */
export function fireShutdownEarly(context: Context): void {
  const root = rootOf(context);
  shutdownOf(root);
  fireShutdown(root);
}
