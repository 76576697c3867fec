import type { Format } from "./format.js";

/** What the hooks ask of whoever installs them. Both answer at once, since `require` cannot wait. */
export interface Sources {
  /** The project's own file that an import means. Whatever has none is left to Node. */
  resolve(specifier: string, importer: string, from: Format): string | undefined;
  /** A TypeScript file as JavaScript. In CommonJS, `import.meta` is written as `IMPORT_META`. */
  compile(file: string, format: Format): string;
}
