import Module from "node:module";
import { resolve } from "node:path";

interface Importer {
  _compile(code: string, file: string): void;
  exports: (specifier: string) => Promise<unknown>;
}

/** Imports a module as Node's `--import` does: as if from a file in the working folder. */
export function preload(specifier: string): Promise<unknown> {
  const file = resolve("[--import]");
  const importer = new Module(file) as unknown as Importer;
  importer._compile("module.exports = (specifier) => import(specifier);", file);
  return importer.exports(specifier);
}
