import "./dom.js";
import { tenonPlugin } from "@tenon/vue";
import { createApp, h, nextTick, ref } from "vue";

/** Mounts a component in an app of its own, and gathers the errors that reach Vue's handler. */
export function mount(component, container) {
  const element = document.createElement("div");
  const errors = [];
  const app = createApp(component);
  app.config.warnHandler = () => {};
  app.config.errorHandler = (error) => void errors.push(error);
  if (container) app.use(tenonPlugin, { container });
  app.mount(element);
  return { app, element, errors };
}

/** A component that calls `action` in its setup, and renders its children. */
export function running(action, ...children) {
  return {
    setup() {
      action();
      return () => children.map((child) => h(child));
    },
  };
}

/** What `action` gives in the setup of a mounted component. */
export function inSetup(container, action) {
  let result;
  const { errors } = mount(
    running(() => (result = action())),
    container,
  );
  if (errors.length > 0) throw errors[0];
  return result;
}

/** Waits for Vue's flush, and for the promises that it starts. */
export async function settle() {
  await nextTick();
  await new Promise(setImmediate);
}

/** A component that shows `child` until `remove` is called. */
export function removable(child) {
  const shown = ref(true);
  return {
    component: { render: () => (shown.value ? h(child) : null) },
    remove() {
      shown.value = false;
      return settle();
    },
  };
}
