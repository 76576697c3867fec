/** Called once every singleton is built, after the same hook of everything that the provider depends on. */
export interface OnModuleInit {
  onModuleInit(): unknown;
}

/** Called after every `onModuleInit`. */
export interface OnApplicationBootstrap {
  onApplicationBootstrap(): unknown;
}

/**
 * Called once `SHUTDOWN_SIGNAL` has fired, while new scopes may still open. A worker stops fetching and finishes
 * its jobs here. It is awaited for at most `shutdownTimeout`.
 */
export interface BeforeDrain {
  beforeDrain(signal?: string): unknown;
}

/** The first stop hook, called when running requests have ended. */
export interface OnModuleDestroy {
  onModuleDestroy(): unknown;
}

/** Called after every `onModuleDestroy`. */
export interface BeforeApplicationShutdown {
  beforeApplicationShutdown(signal?: string): unknown;
}

/** The last stop hook, called before the container disposes of its instances. */
export interface OnApplicationShutdown {
  onApplicationShutdown(signal?: string): unknown;
}

export const START_HOOKS = ["onModuleInit", "onApplicationBootstrap"] as const;
export const STOP_HOOKS = ["onModuleDestroy", "beforeApplicationShutdown", "onApplicationShutdown"] as const;
export const HOOKS = [...START_HOOKS, "beforeDrain" as const, ...STOP_HOOKS];

export type Hook = (typeof HOOKS)[number];
export type Hooked = Record<Hook, (signal?: string) => unknown>;

/** Asking with `in` first leaves a Proxy that answers every `get` alone. */
export function hasHook(instance: object, hook: Hook): boolean {
  return Reflect.has(instance, hook) && typeof Reflect.get(instance, hook) === "function";
}

export function hasAnyHook(instance: unknown): instance is Hooked {
  if (Object(instance) !== instance) return false;
  for (let index = 0; index < HOOKS.length; index++)
    if (hasHook(instance as object, HOOKS[index]!)) return true;
  return false;
}
