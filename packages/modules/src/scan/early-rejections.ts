import { declarationOf, isDynamicModule } from "../declare/module.js";
import { isClass, isPromise, isRecord } from "../declare/values.js";

/**
 * Handles the promises among the imports and values at or below `start`. The scan awaits imports one by one, and
 * Node would end the process over one that rejected before its turn. Each is still reported when its turn comes.
 */
export function handleRejections(start: unknown, seen: Set<unknown>): void {
  const queue = [start];
  for (const value of queue) {
    if (seen.has(value)) continue;
    seen.add(value);
    if (isPromise(value)) value.then((loaded) => handleRejections(loaded, seen)).catch(ignore);
    if (isRecord(value) && isPromise(value.useValue)) value.useValue.catch(ignore);
    for (const entry of Array.isArray(value) ? value : listsOf(value)) queue.push(entry);
  }
}

function ignore(): void {}

/** The lists of imports and providers, if `value` is a module. */
function listsOf(value: unknown): unknown[] {
  const dynamic = isDynamicModule(value) ? value : undefined;
  const type = dynamic ? dynamic.module : value;
  const declaration = isClass(type) ? declarationOf(type) : undefined;
  return [declaration?.imports, declaration?.providers, dynamic?.imports, dynamic?.providers];
}
