import { type Container, TenonError } from "@tenon/core";
import { getCurrentInstance, getCurrentScope, inject, type InjectionKey, provide } from "vue";

export const CONTAINER: InjectionKey<Container> = Symbol.for("tenon.vue.container");

/** Vue's `inject` does not see what the same component provides, so that is kept on the component. */
const OWN_SCOPE = Symbol.for("tenon.vue.ownScope");

type Component = object & { [OWN_SCOPE]?: { scope: Container; inherited: Container } };

/** A Vapor component shows no instance, so the effect scope of its setup and hooks stands for it. */
function runningComponent(): Component | undefined {
  return getCurrentInstance() ?? getCurrentScope();
}

/** The running component's own scope, else an ancestor's, else the app's container. */
export function nearestContainer(call: () => string): Container {
  const inherited = inject(CONTAINER, undefined);
  if (!inherited) {
    throw new TenonError(
      "MISSING_PLUGIN",
      `${call()} was called in an app that has no container. Install the plugin before the router and ` +
        "before mounting: app.use(tenonPlugin, { container }).",
    );
  }
  const own = runningComponent()?.[OWN_SCOPE];
  // They differ inside another app's runWithContext.
  return own?.inherited === inherited ? own.scope : inherited;
}

/** Makes a scope the nearest container of the component that is being set up, and of its descendants. */
export function makeNearest(scope: Container): void {
  runningComponent()![OWN_SCOPE] = { scope, inherited: inject(CONTAINER)! };
  provide(CONTAINER, scope);
}
