import type { Exchange } from "../scope/exchange.js";

// Results that NestJS's controllers may give. They are known by their shape, since neither library is a dependency.

interface Observable {
  subscribe(observer: { next(value: unknown): void; error(error: unknown): void; complete(): void }): {
    unsubscribe(): void;
  };
}

/** NestJS's `StreamableFile`. */
interface NestFile {
  getStream(): object;
  getHeaders(): { type?: string; disposition?: string | string[]; length?: number };
}

export function isObservable(value: object): value is Observable {
  if (typeof (value as Partial<Observable>).subscribe !== "function") return false;
  const { observable } = Symbol as { observable?: symbol };
  return "@@observable" in value || (observable !== undefined && observable in value);
}

export function isNestFile(value: object): value is NestFile {
  const { getStream, getHeaders } = value as Record<string, unknown>;
  return typeof getStream === "function" && typeof getHeaders === "function";
}

/** The value that an Observable gives last. The subscription ends if the client leaves. */
export function lastValueOf(observable: Observable, { signal }: Exchange): Promise<unknown> {
  return new Promise((resolve, reject) => {
    let last: unknown;
    const subscription = observable.subscribe({
      next: (value) => (last = value),
      error: reject,
      complete: () => resolve(last),
    });
    const leave = (): void => {
      subscription.unsubscribe();
      resolve(undefined);
    };
    if (signal.aborted) leave();
    else signal.addEventListener("abort", leave);
  });
}
