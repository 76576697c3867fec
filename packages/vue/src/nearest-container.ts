import { type Container, TenonError } from "@tenon/core";
import { type App, getCurrentInstance, getCurrentScope, inject, type InjectionKey, provide } from "vue";

export const CONTAINER: InjectionKey<Container> = Symbol.for("tenon.vue.container");

/** Vue's `inject` does not see what the same component provides, so that is kept on the component. */
const OWN_SCOPE = Symbol.for("tenon.vue.ownScope");

/** Which call of the app's `runWithContext` is running, if any. */
const APP_CONTEXT: InjectionKey<{ call?: object }> = Symbol.for("tenon.vue.appContext");

type Component = object & { [OWN_SCOPE]?: { scope: Container; inherited: Container; call?: object } };

/**
 * Inside `runWithContext`, where Pinia sets a store up, `inject` asks the app although a component is still running.
 * Vue has no call that tells the two apart, so this notes when it runs.
 */
export function followAppContext(app: App): void {
  const context: { call?: object } = {};
  const runWithContext = app.runWithContext.bind(app);
  app.provide(APP_CONTEXT, context).runWithContext = (action) => {
    const outer = context.call;
    context.call = {};
    try {
      return runWithContext(action);
    } finally {
      context.call = outer;
    }
  };
}

const runningCall = (): object | undefined => inject(APP_CONTEXT, undefined)?.call;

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
  return own?.inherited === inherited && own.call === runningCall() ? own.scope : inherited;
}

/** Makes a scope the nearest container of the component that is being set up, and of its descendants. */
export function makeNearest(scope: Container): void {
  runningComponent()![OWN_SCOPE] = { scope, inherited: inject(CONTAINER)!, call: runningCall() };
  provide(CONTAINER, scope);
}
