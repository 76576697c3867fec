import { nodeModule } from "../platform.js";
import type { Settings } from "../registry/registry.js";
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

declare module "../registry/registry.js" {
  interface Settings {
    shutdown?: Shutdown | undefined;
    shutdownListeners?: (() => void)[];
  }
}

function newController(): AbortController {
  const controller = new AbortController();
  // Any number of services may listen, and Node would warn of the eleventh.
  nodeModule<{ setMaxListeners(most: number, signal: AbortSignal): void }>("node:events")?.setMaxListeners(
    0,
    controller.signal,
  );
  return controller;
}

/** The value of `SHUTDOWN_SIGNAL` in a container. */
export function shutdownSignalOf(context: Context): AbortSignal {
  const { settings } = context.registry;
  const shutdown = (settings.shutdown ??= new Shutdown());
  if (settings.isShuttingDown) shutdown.controller.abort();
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

/** Fires the signals of a root container and its requests, those that are yet to be given included. */
export function fireShutdown(settings: Settings): void {
  const { shutdown } = settings;
  settings.isShuttingDown = true;
  for (const listener of settings.shutdownListeners?.splice(0) ?? []) listener();
  shutdown?.controller.abort();
  for (const each of shutdown?.signals.splice(0) ?? []) {
    const signal = each.deref();
    if (signal) shutdown!.controllers.get(signal)!.abort();
  }
}
