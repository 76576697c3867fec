import { type Container, TenonError } from "@tenon/core";
import type { ObjectPlugin } from "vue";
import { CONTAINER, followAppContext } from "./nearest-container.js";

/** The options of `tenonPlugin`. */
export interface TenonPluginOptions {
  /** What `useService` asks. In server rendering, the request's scope. The app does not dispose of it. */
  container: Container;
}

/**
 * Gives an app its container.
 *
 * @example
 * createApp(App).use(tenonPlugin, { container }).mount("#app");
 */
export const tenonPlugin: ObjectPlugin<[options: TenonPluginOptions]> = {
  install(app, options) {
    // Not instanceof: the container may come from another copy of Tenon.
    if (typeof options?.container?.createChild !== "function") {
      throw new TenonError(
        "INVALID_ARGUMENT",
        "tenonPlugin was given no Container. Write app.use(tenonPlugin, { container }) or, for an " +
          "application of modules, { container: application.container }.",
      );
    }
    app.provide(CONTAINER, options.container);
    followAppContext(app);
  },
};
