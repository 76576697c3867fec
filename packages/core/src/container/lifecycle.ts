import { type Container, contextOf } from "./container.js";
import { disposedError, type Duties } from "../run/context.js";

function dutiesOf(container: Container, caller: string): Duties {
  const context = contextOf(container, caller);
  if (context.ended) throw disposedError(`call ${caller}()`);
  return context.takeDuties();
}

/** Marks a scope as serving a request. Until it is disposed of, the disposal of an ancestor waits for it. */
export function markRunning(scope: Container): void {
  dutiesOf(scope, "markRunning").waiters ??= [];
}

/**
 * Adds a step to a container's disposal: after its requests, scopes and children have ended, while it still
 * resolves and its own instances are open. Steps run last first; their errors join the `AggregateError`.
 */
export function beforeClose(container: Container, step: () => unknown): void {
  (dutiesOf(container, "beforeClose").beforeClose ??= []).push(step);
}
