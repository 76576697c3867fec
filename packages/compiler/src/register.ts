/**
 * Lets Node run TypeScript: `node --import @tenon/compiler/register src/main.ts`.
 *
 * @packageDocumentation
 */
import { hookImport, hookRequire, importHooks, importParser, Resolver, type Sources } from "./loader.js";
import { compile } from "./loader/compile.js";

const resolver = new Resolver();
const sources: Sources = { compile, resolve: (...request) => resolver.resolve(...request) };
const hooks = importHooks(sources);

/** @internal */
export const { load, resolve } = hooks;
/** @internal */
export const initialize = importParser;

// Where Node runs the hooks for `import` in a thread of their own, it loads this file again, by this address.
if (!import.meta.url.endsWith("?hooks")) {
  process.setSourceMapsEnabled(true);
  hookRequire(sources);
  hookImport(hooks, `${import.meta.url}?hooks`);
}
