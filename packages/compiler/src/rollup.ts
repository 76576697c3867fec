import type { RollupPlugin } from "unplugin";
import { plugin } from "./plugin.js";

/** Records what each class depends on. List it before the plugin that compiles TypeScript. */
export default function tenon(): RollupPlugin {
  return plugin.rollup();
}

export { tenon as "module.exports" };
