import { TenonError } from "@tenon/core";

const LONGEST_TIMER = 2 ** 31 - 1;

/** What `Deadline.race` gives when time is up. */
export const EXPIRED = Symbol("expired");

/** The time that an application has to start in. Loading imports, building and the start hooks share it. */
export class Deadline {
  readonly #limit: number;
  #end: number;
  #pausedAt: number | undefined;

  constructor(limit = Infinity) {
    this.#limit = limit;
    this.#end = performance.now() + limit;
  }

  /** The milliseconds that are left, or `undefined` if there is no limit. */
  get remaining(): number | undefined {
    return this.#limit === Infinity ? undefined : Math.max(0, Math.ceil(this.#end - performance.now()));
  }

  /** Stops the clock, since a test may take any time between building an application and starting it. */
  pause(): void {
    this.#pausedAt = performance.now();
  }

  resume(): void {
    if (this.#pausedAt !== undefined) this.#end += performance.now() - this.#pausedAt;
    this.#pausedAt = undefined;
  }

  /** Settles as `work` does, or with `EXPIRED` if time is up first. */
  race<T>(work: Promise<T>): Promise<T | typeof EXPIRED> {
    const { remaining } = this;
    if (remaining === undefined) return work;
    return new Promise((resolve, reject) => {
      const timer = setTimeout(resolve, Math.min(remaining, LONGEST_TIMER), EXPIRED);
      void work.then(resolve, reject).then(() => clearTimeout(timer));
    });
  }

  /** The error for a start that ran out of time while it waited for the things named. */
  error(waitingFor: readonly string[], path: readonly string[]): TenonError {
    return new TenonError(
      "START_TIMEOUT",
      `The application did not start within ${this.#limit} ms. It was still waiting for:\n\n` +
        waitingFor.map((name) => `  ${name}\n`).join("") +
        "\nWhat had started has been stopped again. Find out why the wait does not end, or raise startTimeout.",
      { path },
    );
  }
}
