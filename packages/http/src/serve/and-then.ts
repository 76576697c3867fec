export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === "function";
}

/** Goes on with a value: at once, unless it is a promise. So a request makes no promise unless users' code does. */
export function andThen<T, R>(value: T | PromiseLike<T>, step: (value: T) => R): R | Promise<Awaited<R>> {
  return isThenable(value) ? (Promise.resolve(value).then(step) as Promise<Awaited<R>>) : step(value);
}
