/** Enough runs to pass through every engine: the first walks the plan, and code is generated after 100. */
export const RUNS = 110;

export function repeat<T>(action: (run: number) => T): T[] {
  return Array.from({ length: RUNS }, (_, run) => action(run));
}

export async function repeatAsync(action: (run: number) => Promise<unknown>): Promise<void> {
  for (let run = 0; run < RUNS; run++) await action(run);
}

/** A promise that the test settles, so that no order of events is left to a clock. */
export function gate<T = void>() {
  let open!: (value: T) => void;
  let fail!: (reason: unknown) => void;
  const passed = new Promise<T>((resolve, reject) => ([open, fail] = [resolve, reject]));
  return { passed, open, fail };
}

/** Lets everything run that is not waiting for a gate. */
export function idle(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve));
}
