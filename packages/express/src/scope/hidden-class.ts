const SCRATCH = Symbol();

/** The V8 of Node 20 and 22. That of Node 24 is faster left alone. */
const HELPS = Number.parseInt(process.versions.v8) < 13;

/**
 * Express swaps the prototype of each request and response. Older V8 then gives that one object a new hidden
 * class for every property added, such as `scope`, so that later reads miss their caches. Deleting a property
 * turns the object into a dictionary, and those share one class. Nothing about it changes but its speed.
 */
export function shareHiddenClass(object: object): void {
  if (!HELPS) return;
  (object as Record<symbol, unknown>)[SCRATCH] = true;
  delete (object as Record<symbol, unknown>)[SCRATCH];
}
