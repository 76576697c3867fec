/**
 * The Vue 3 plugin and composables.
 *
 * @packageDocumentation
 */
export { tenonPlugin, type TenonPluginOptions } from "./plugin.js";
export { provideScope } from "./provide-scope.js";
export { useService } from "./use-service.js";

import { aroundBuild } from "@tenon/core/extension";
import { collectWatchers } from "./watchers.js";

// On import, and not on install: `init()` builds singletons before any app exists, and a server
// render's plugin is given only the scope of its request.
aroundBuild(collectWatchers);
