// Where Node runs the hooks for `import` in a thread of their own, it loads this file there.
import type { InitializeHook, LoadHook, ResolveHook } from "node:module";
import { type HookSettings, hooksFor } from "./hooks.js";
import { type ImportHooks, importParser } from "./loader.js";
import { HOOKS_PIPE, sourcesThrough } from "./source-channel.js";

let hooks: ImportHooks;

export const initialize: InitializeHook<HookSettings> = async (settings) => {
  hooks = hooksFor(settings, sourcesThrough(HOOKS_PIPE));
  if (settings.compiles) await importParser();
};

export const resolve: ResolveHook = (...request) => hooks.resolve(...request);

export const load: LoadHook = (...request) => hooks.load(...request);
