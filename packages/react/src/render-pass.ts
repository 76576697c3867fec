// React does not say when it has given up one pass over the tree and begun another, so this guesses.
// A guess that comes too early lets a later sibling take over a lease, which `useLease` notices and repairs.
import { afterRender } from "./timers.js";

let waiting = new Set<() => void>();

function endPass(): void {
  for (const action of waiting) action();
  waiting = new Set();
}

/**
 * Runs the action when React next yields. Under StrictMode, React 19 may skip the check by which `useLease` repairs
 * a wrong guess before the commit. So there it waits until a component has suspended, or React is idle.
 */
export function afterPass(action: () => void, isStrict: () => boolean): void {
  queueMicrotask(() => {
    if (!isStrict()) return action();
    if (waiting.size === 0) {
      const pass = waiting;
      afterRender(() => pass === waiting && endPass());
    }
    waiting.add(action);
  });
}

export function noteSuspension(): void {
  // Two microtasks, so that it follows those of the components that render after this one.
  queueMicrotask(() => queueMicrotask(endPass));
}
