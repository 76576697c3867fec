import type { Load } from "./load.js";

interface Storage {
  run<T>(load: Load, action: () => T): T;
  getStore(): Load | undefined;
  disable(): void;
}

/** Tells which load the running code is a part of, where the runtime has `AsyncLocalStorage`. */
export class RunningLoad {
  readonly #storage: Storage | undefined;

  constructor() {
    // This is no import, so bundlers for browsers see nothing.
    const hooks = globalThis.process?.getBuiltinModule?.("node:async_hooks");
    this.#storage = hooks && new hooks.AsyncLocalStorage<Load>();
  }

  get load(): Load | undefined {
    return this.#storage?.getStore();
  }

  /** Where there is no telling, it may be. */
  mayBe(load: Load): boolean {
    return !this.#storage || this.load === load;
  }

  run<T>(load: Load, action: () => T): T {
    return this.#storage ? this.#storage.run(load, action) : action();
  }

  /** Until the next `run`, promises are spared the cost of being followed. */
  stopTracking(): void {
    this.#storage?.disable();
  }
}
