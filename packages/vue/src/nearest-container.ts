import { type Container, TenonError } from "@tenon/core";
import { type ComponentInternalInstance, getCurrentInstance, inject, type InjectionKey, provide } from "vue";

export const CONTAINER: InjectionKey<Container> = Symbol.for("tenon.vue.container");

/** Vue's `inject` does not see what the same component provides, so that is kept on the component. */
const OWN_SCOPE = Symbol.for("tenon.vue.ownScope");

type Component = ComponentInternalInstance & { [OWN_SCOPE]?: { scope: Container; inherited: Container } };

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
  const component: Component | null = getCurrentInstance();
  const own = component?.[OWN_SCOPE];
  // They differ inside another app's runWithContext.
  return own?.inherited === inherited ? own.scope : inherited;
}

/** Makes a scope the nearest container of the component that is being set up, and of its descendants. */
export function makeNearest(component: Component, scope: Container): void {
  component[OWN_SCOPE] = { scope, inherited: inject(CONTAINER)! };
  provide(CONTAINER, scope);
}
