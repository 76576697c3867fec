import type { VitePlugin } from "unplugin";
import { plugin } from "./plugin.js";
import { standardDecorators } from "./standard-decorators.js";

/** Records what each class depends on. It serves Vitest too. */
export default function tenon(): VitePlugin[] {
  return [plugin.vite(), standardDecorators];
}

export { tenon as "module.exports" };
