import type { Container } from "./container.js";
import { contextOf, sharedContextOf } from "./protocol.js";
import type { SharedContext } from "../declare/shared-context.js";
import { disposedError } from "../run/context.js";
import { resourcesOf } from "../run/ownership/resources.js";
import { fireShutdown } from "../run/shutdown.js";

function disposalListsOf(container: Container, caller: string): ReturnType<SharedContext["takeDuties"]> {
  const context = sharedContextOf(container, caller);
  if (context.ended) throw disposedError(`call ${caller}()`);
  return context.takeDuties();
}

/** Marks a scope as serving a request. Until it is disposed of, the disposal of an ancestor waits for it. */
export function markRunning(scope: Container): void {
  disposalListsOf(scope, "markRunning").waiters ??= [];
}

/**
 * Adds a step to a container's disposal: after its requests, scopes and children have ended, while it still
 * resolves and its own instances are open. Steps run last first; their errors join the `AggregateError`.
 */
export function beforeClose(container: Container, step: () => unknown): void {
  (disposalListsOf(container, "beforeClose").beforeClose ??= []).push(step);
}

/**
 * Adds a step to a container's disposal: after `SHUTDOWN_SIGNAL` has fired, while new scopes may still open. It is
 * awaited, and must end within the milliseconds that it is given. What it takes comes off the wait for requests.
 */
export function beforeDrain(container: Container, step: (timeLeft: number) => unknown): void {
  const context = contextOf(container, "beforeDrain");
  if (context.isEnding) throw disposedError("call beforeDrain()");
  (resourcesOf(context).beforeDrain ??= []).push(step);
}

/** Fires `SHUTDOWN_SIGNAL` without disposing of anything, for an application that has steps to take before disposal. */
export function beginShutdown(container: Container): void {
  fireShutdown(contextOf(container, "beginShutdown").registry.settings);
}

/**
 * Calls `listener`, which must not throw, when `SHUTDOWN_SIGNAL` fires, or at once if it has. It makes no
 * `AbortSignal`, which workerd refuses outside a request.
 */
export function onShutdown(container: Container, listener: () => void): void {
  const { settings } = contextOf(container, "onShutdown").registry;
  if (settings.isShuttingDown) listener();
  else (settings.shutdownListeners ??= []).push(listener);
}
