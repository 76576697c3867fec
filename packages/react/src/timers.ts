interface Browser {
  requestIdleCallback?: (callback: () => void, options: { timeout: number }) => void;
}

/** A timer that keeps no Node.js process alive. It gives the function that cancels it. */
export function after(milliseconds: number, action: () => void): () => void {
  const timer = setTimeout(action, milliseconds);
  (timer as { unref?: () => void }).unref?.();
  return () => clearTimeout(timer);
}

/** Waits until React has ended the render that is under way or about to begin. A browser is not idle before that. */
export function afterRender(action: () => void): void {
  const browser = globalThis as Browser;
  if (browser.requestIdleCallback) after(50, () => browser.requestIdleCallback!(action, { timeout: 5_000 }));
  else after(100, action);
}
