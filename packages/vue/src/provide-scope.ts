import { type Container, type Providers, TenonError } from "@tenon/core";
import { ErrorCodes, getCurrentInstance, getCurrentScope, handleError, nextTick, onScopeDispose } from "vue";
import { makeNearest, nearestContainer } from "./nearest-container.js";

/**
 * Opens a scope that serves this component and its descendants, and is disposed of once they have
 * unmounted. Errors of the disposal go to Vue's error handlers.
 *
 * @example
 * provideScope(TodoEditor, { provide: TODO_ID, useValue: props.id });
 * const editor = useService(TodoEditor);
 */
export function provideScope<const P extends readonly unknown[]>(...providers: Providers<P>): Container;
export function provideScope(...providers: unknown[]): Container {
  const component = getCurrentInstance();
  if (!component || component.isMounted || !getCurrentScope()) {
    throw new TenonError(
      "NO_INJECTION_CONTEXT",
      "provideScope() was called while no component was being set up. Call it in setup(), before any " +
        "await. Elsewhere, use container.createScope().",
    );
  }
  const scope = nearestContainer(() => "provideScope()").createScope(...(providers as never[]));
  makeNearest(component, scope);

  const dispose = (): Promise<void> =>
    scope.dispose().catch((error) => handleError(error, component, ErrorCodes.APP_UNMOUNT_CLEANUP));
  // Not onUnmounted, which Vue drops for a branch that <Suspense> gives up. Waiting for the tick leaves
  // the services open for the unmount hooks of this component and its descendants. <Suspense> queues
  // those hooks only after this has run, so the wait starts a microtask later.
  onScopeDispose(() => queueMicrotask(() => void nextTick().finally(dispose)));
  return scope;
}
