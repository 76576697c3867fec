import { isDynamicModule, listOf } from "../declare/module.js";
import { isClass, isPromise, isRecord } from "../declare/values.js";

/**
 * Handles the promises among the imports and values at or below `start`. The scan awaits imports one by one, and
 * Node would end the process over one that rejected before its turn. Each is still reported when its turn comes.
 */
export function holdRejections(start: unknown, seen: Set<unknown>): void {
  const queue = [start];
  for (const value of queue) {
    if (seen.has(value)) continue;
    seen.add(value);
    if (isPromise(value)) value.then((loaded) => holdRejections(loaded, seen)).catch(ignore);
    for (const imported of listed(value, "imports")) queue.push(imported);
    for (const provider of listed(value, "providers")) {
      if (isRecord(provider) && isPromise(provider.useValue)) provider.useValue.catch(ignore);
    }
  }
}

function ignore(): void {}

/** The entries of a list, if `value` is a module that has one. */
function listed(value: unknown, list: "imports" | "providers"): unknown[] {
  const [type, added] = isDynamicModule(value) ? [value.module, value[list]] : [value];
  return isClass(type) ? [listOf(type, list), added].filter(Array.isArray).flat() : [];
}
