import type { UnseenCall } from "../inspection.js";

/** Compiled sources add to a global list under this symbol, when they load. */
export const UNSEEN_KEY = "tenon.unseen";

type Report = [call: UnseenCall, callee?: () => unknown];

function isToInject([, callee]: Report): boolean {
  try {
    return !callee || Symbol.for("tenon.inject") in Object(callee());
  } catch {
    // Such as a name that is only declared.
    return false;
  }
}

/** Starts the list. The function that it gives returns the `inject()` calls that the files loaded since left unseen. */
export function collectUnseen(): () => UnseenCall[] {
  const reports: Report[] = [];
  Object.defineProperty(globalThis, Symbol.for(UNSEEN_KEY), { value: reports });
  return () => {
    // A file that is both imported and required reports twice.
    const calls = new Map(reports.filter(isToInject).map(([call]) => [JSON.stringify(call), call]));
    return [...calls.values()].sort((a, b) => a.file.localeCompare(b.file, "en") || a.line - b.line);
  };
}
