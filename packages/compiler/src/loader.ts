// The one loader, behind `register` and the `tenon` command. It is no entry point: the command's build copies it.
export { declaredFormat, type Format, formatOf, readSource } from "./loader/format.js";
export { type ImportHooks, importHooks } from "./loader/import-hooks.js";
export { hookImport } from "./loader/install-hooks.js";
export { hookRequire, IMPORT_META } from "./loader/require-hooks.js";
export { Resolver } from "./loader/resolver.js";
export type { Sources } from "./loader/sources.js";
export { isInstalled } from "./project.js";
export { isTypeScript } from "./syntax/origins.js";
export { importParser } from "./syntax/parse.js";
