import { Injectable } from "@tenon/core";

/** The time during which one recording listens to the page. Ending it removes every listener and timer. */
@Injectable({ scope: "request" })
export class Take {
  readonly #start = performance.now();
  readonly #ending = new AbortController();

  get seconds(): number {
    return (performance.now() - this.#start) / 1000;
  }

  /** Listens in the capture phase, so that the page cannot hide an event by stopping it. */
  listen<Type extends keyof WindowEventMap>(
    type: Type,
    listener: (event: WindowEventMap[Type]) => void,
  ): void {
    addEventListener(type, listener, { capture: true, signal: this.#ending.signal });
  }

  onEnd(action: () => void): void {
    this.#ending.signal.addEventListener("abort", action);
  }

  end(): void {
    this.#ending.abort();
  }

  onDispose(): void {
    this.end();
  }
}
