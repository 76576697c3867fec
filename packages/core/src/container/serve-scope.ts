import { running } from "../run/frame.js";
import type { Container } from "./container.js";
import { markRunning } from "./lifecycle.js";

function asRunningScope<T>(scope: Container, action: () => T): T {
  return running.enterScope ? running.enterScope(scope, action) : action();
}

/**
 * Runs `action` as the request of a new scope, and then disposes of the scope. If both fail, an `AggregateError`
 * has both, the action's first.
 */
export async function serveScope<S extends Container, T>(
  scope: S,
  action: (scope: S) => T,
): Promise<Awaited<T>> {
  markRunning(scope);
  const close = (): Promise<void> => asRunningScope(scope, () => scope.dispose());
  let result;
  try {
    result = await asRunningScope(scope, () => action(scope));
  } catch (error) {
    await close().catch((second: unknown) => {
      throw new AggregateError([error, second], "The action failed, and so did the disposal of its scope.");
    });
    throw error;
  }
  await close();
  return result;
}
