import type { EsbuildPlugin } from "unplugin";
import { plugin } from "./plugin.js";

/** Records what each class depends on. List it before other plugins that load TypeScript. */
export default function tenon(): EsbuildPlugin {
  return plugin.esbuild();
}

export { tenon as "module.exports" };
