// ES modules that stand for a CommonJS file, and load it with the real `require`. Given the file's code instead,
// Node would run it with an imitation, which has no cache and cannot load an ES module.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type * as Lexer from "cjs-module-lexer";
import { isTypeScript } from "../syntax/origins.js";
import type { Sources } from "./sources.js";

function requiring(file: string): string {
  return `process.getBuiltinModule("module").createRequire(import.meta.url)(${JSON.stringify(file)})`;
}

/** The names that Node would find in the built file, and in those that it passes on. */
function exportsOf(file: string, sources: Sources, seen = new Set<string>()): string[] {
  if (seen.has(file)) return [];
  seen.add(file);
  const { parse } = createRequire(import.meta.url)("cjs-module-lexer") as typeof Lexer;
  const code = isTypeScript(file) ? sources.compile(file, "commonjs") : readFileSync(file, "utf8");
  const { exports, reexports } = parse(code);
  const passedOn = reexports.flatMap((specifier) => {
    try {
      const other = sources.resolve(specifier, file, "commonjs") ?? createRequire(file).resolve(specifier);
      return exportsOf(other, sources, seen);
    } catch {
      // Like Node, this skips what it cannot read. If that is a mistake, loading the file will say so.
      return [];
    }
  });
  return [...exports, ...passedOn];
}

/** For an ES module that imports the file. As in Node, the default export is `module.exports`. */
export function importedFacade(file: string, sources: Sources): string {
  const names = new Set(exportsOf(file, sources).map((name) => JSON.stringify(name)));
  names.delete('"default"');
  const named = [...names].map(
    (name, index) => `const $${index} = all[${name}]; export { $${index} as ${name} };`,
  );
  return [`const all = ${requiring(file)}; export default all;`, ...named].join("\n");
}

/** For `import()` in CommonJS, which tsc turns into `require`. A module that exports `then` decides what it gives. */
export function requiredFacade(file: string): string {
  return `export function then(resolve) {
    const all = ${requiring(file)};
    resolve(all?.__esModule ? all : { ...all, default: all });
  }`;
}

/** For the program's main file, which must find itself in `require.main`. */
export function mainFacade(file: string): string {
  return `process.getBuiltinModule("module")._load(${JSON.stringify(file)}, null, true);`;
}
