/**
 * Lets Node run TypeScript: `node --import @tenon/compiler/register src/main.ts`.
 *
 * @packageDocumentation
 */
import { register } from "node:module";
import { hookRequire } from "./loader/require-hooks.js";

/** @internal */
export { load, resolve } from "./loader/import-hooks.js";

// Node runs the hooks for `import` in a thread of their own, where it loads this file again, by this address.
if (!import.meta.url.endsWith("?hooks")) {
  process.setSourceMapsEnabled(true);
  hookRequire();
  register(`${import.meta.url}?hooks`);
}
