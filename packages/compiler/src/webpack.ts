import type { WebpackPluginInstance } from "unplugin";
import { plugin } from "./plugin.js";

/** Records what each class depends on. It runs before the loader that compiles TypeScript. */
export default function tenon(): WebpackPluginInstance {
  return plugin.webpack();
}

export { tenon as "module.exports" };
