/** The number changes when decorators of two versions can no longer stand in for each other. */
const DECORATORS = Symbol.for("tenon.http.decorators.1");

/**
 * The decorator of that name from the first copy of this package to load. The tarball of `@tenon/express` carries
 * a copy, so that it installs alone, and the decorators that it exports must be the same objects as ours.
 */
export function shared<T>(name: string, decorator: T): T {
  const decorators = ((globalThis as { [DECORATORS]?: Record<string, unknown> })[DECORATORS] ??= {});
  return (decorators[name] ??= decorator) as T;
}
