import { isObject } from "../../declare/token.js";

// The set of instances that some container will close. Adding to a WeakSet costs more than a small request does,
// so the newest wait in a buffer, and a request's are usually closed before they leave it. Every answer looks in both.

const BUFFER_SIZE = 16;

const older = /* @__PURE__ */ new WeakSet<object>();
const newest: unknown[] = [];
let count = 0;

function indexOf(instance: unknown): number {
  let index = count - 1;
  while (index >= 0 && newest[index] !== instance) index--;
  return index;
}

export function isClaimed(instance: unknown): boolean {
  return indexOf(instance) >= 0 || older.has(instance as object);
}

/** Claims an instance, and tells whether it was free. The buffer would keep one that is not `isShortLived` alive. */
export function claim(instance: unknown, isShortLived: boolean): boolean {
  if (!isObject(instance)) return true;
  if (isClaimed(instance)) return false;
  if (!isShortLived) return !!older.add(instance);
  if (count === BUFFER_SIZE) {
    for (; count > 0; newest[count] = undefined) older.add(newest[--count] as object);
  }
  newest[count++] = instance;
  return true;
}

/** Frees an instance that is being closed, since a pool may hand it out again. */
export function unclaim(instance: unknown): void {
  const index = indexOf(instance);
  if (index < 0) return void older.delete(instance as object);
  if (index < --count) newest[index] = newest[count];
  newest[count] = undefined;
}
