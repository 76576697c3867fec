import { TenonError } from "@tenon/core";

const LONGEST_TIMER = 2 ** 31 - 1;

/** A stop hook may wait for the very work that hangs, as a pool does for its query. The timeout must still be reported. */
const UNDO_TIMEOUT = 10_000;

/** What `Deadline.race` gives when time is up. */
export const EXPIRED = Symbol("expired");

/** A time limit that several waits share, as the imports, providers and hooks of a start do. */
export class Deadline {
  readonly #limit: number;
  readonly #task: "start" | "load";
  #end: number;
  #pausedAt: number | undefined;
  #isCutShort = false;
  /** Each ends a wait that is going on. */
  readonly #waits = new Set<() => void>();

  constructor(limit = Infinity, task: "start" | "load" = "start") {
    this.#limit = limit;
    this.#task = task;
    this.#end = limit === Infinity ? limit : performance.now() + limit;
  }

  /** The milliseconds that are left, or `undefined` if there is no limit. */
  get remaining(): number | undefined {
    return this.#end === Infinity ? undefined : Math.max(0, Math.ceil(this.#end - performance.now()));
  }

  /** Stops the clock, since a test may take any time between building an application and starting it. */
  pause(): void {
    if (this.#end !== Infinity) this.#pausedAt = performance.now();
  }

  resume(): void {
    if (this.#pausedAt !== undefined) this.#end += performance.now() - this.#pausedAt;
    this.#pausedAt = undefined;
  }

  /** Makes time be up now, because the application is closing. */
  cutShort(): void {
    this.#isCutShort = true;
    this.#end = Math.min(this.#end, performance.now());
    for (const expire of this.#waits) expire();
  }

  /** Settles as `work` does, or with `EXPIRED` if time is up first. */
  race<T>(work: Promise<T>): Promise<T | typeof EXPIRED> {
    const { remaining } = this;
    return new Promise((resolve, reject) => {
      const expire = (): void => {
        clearTimeout(timer);
        this.#waits.delete(expire);
        resolve(EXPIRED);
      };
      const timer =
        remaining === undefined ? undefined : setTimeout(expire, Math.min(remaining, LONGEST_TIMER));
      this.#waits.add(expire);
      void work.then(resolve, reject).then(expire);
    });
  }

  /** The limit for undoing what ran out of time. It counts from the expiry, so core's own undoing is a part of it. */
  forUndoing(): Deadline {
    return new Deadline(Math.max(0, this.#end + UNDO_TIMEOUT - performance.now()));
  }

  /** Core's `START_TIMEOUT` tells of the time that was left. This gives one that tells of the limit, and any other error as it is. */
  restate(error: unknown): unknown {
    if (!(error instanceof TenonError) || error.code !== "START_TIMEOUT") return error;
    return Object.assign(this.error(error.path, error.path), { suppressed: error.suppressed });
  }

  /** The error for running out of time while waiting for the things named. */
  error(waitingFor: readonly string[], path: readonly string[]): TenonError {
    const list = `It was still waiting for:\n\n${waitingFor.map((name) => `  ${name}\n`).join("")}\n`;
    const undone = "What had started has been stopped again.";
    if (this.#isCutShort) {
      const message = `The application closed before the module had loaded. ${list}${undone}`;
      return new TenonError("DISPOSED", message, { path });
    }
    const what = this.#task === "start" ? "The application did not start" : "The module did not load";
    return new TenonError(
      "START_TIMEOUT",
      `${what} within ${this.#limit} ms. ${list}${undone} Find out why the wait does not end, or raise startTimeout.`,
      { path },
    );
  }
}
