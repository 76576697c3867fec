import { type Container, type Providers, TenonError } from "@tenon/core";
import { getCurrentInstance, getCurrentScope, nextTick, onScopeDispose, useSlots, watchEffect } from "vue";
import { makeNearest, nearestContainer } from "./nearest-container.js";

function isInSetup(): boolean {
  if (!getCurrentScope()) return false;
  const component = getCurrentInstance();
  if (component) return !component.isMounted;
  // A Vapor component shows no instance, but has slots. With no component at all, asking for them throws.
  try {
    return useSlots() !== undefined;
  } catch {
    return false;
  }
}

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
  if (!isInSetup()) {
    throw new TenonError(
      "NO_INJECTION_CONTEXT",
      "provideScope() was called while no component was being set up. Call it in setup(), before any " +
        "await. Elsewhere, use container.createScope().",
    );
  }
  const scope = nearestContainer(() => "provideScope()").createScope(...(providers as never[]));
  makeNearest(scope);

  const dispose = (): Promise<void> => scope.dispose();
  // Not onUnmounted, which Vue drops for a branch that <Suspense> gives up. Waiting for the tick leaves
  // the services open for the unmount hooks of this component and its descendants. <Suspense> queues
  // those hooks only after this has run, so the wait starts a microtask later.
  const disposal = new Promise<void>((resolve) => onScopeDispose(resolve)).then(() =>
    nextTick().then(dispose, dispose),
  );
  // Vue gives an effect's rejection to the error handlers of its component, whatever the kind of component.
  // eslint-disable-next-line @typescript-eslint/no-misused-promises
  watchEffect(() => disposal);
  return scope;
}
