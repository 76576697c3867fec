import { Injectable } from "@tenon/core";

/** Vite reloads the page when a file is saved or the server is back. It awaits its listeners first, so it can be held. */
@Injectable()
export class Reloads {
  readonly #holds = new Set<Promise<void>>();

  constructor() {
    const wait = async (): Promise<void> => {
      for (const hold of this.#holds) await hold;
    };
    // eslint-disable-next-line @typescript-eslint/no-misused-promises
    for (const event of ["vite:beforeFullReload", "vite:ws:disconnect"]) import.meta.hot?.on(event, wait);
  }

  /** Puts reloads off until the function that it gives is called. */
  hold(): () => void {
    let release!: () => void;
    const hold = new Promise<void>((resolve) => (release = resolve));
    this.#holds.add(hold);
    return () => {
      this.#holds.delete(hold);
      release();
    };
  }
}
