import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import type * as Esbuild from "esbuild";
import { compilerOptionsFor } from "../project.js";
import { syntaxError } from "../syntax/parse.js";
import { transform } from "../transform.js";
import { cacheEntry } from "./cache.js";
import { type Format, readSource } from "./format.js";
import { IMPORT_META } from "./require-hooks.js";

const require = createRequire(import.meta.url);

function withPlace(error: unknown, file: string): unknown {
  const [{ location, text } = {}] = (error as Partial<Esbuild.TransformFailure>).errors ?? [];
  return location ? syntaxError(file, { line: location.line, column: location.column + 1 }, text!) : error;
}

/** A TypeScript file as JavaScript. The transform moves no line, so esbuild's source map is the only one needed. */
export function compile(file: string, format: Format): string {
  const source = readSource(file);
  const tsconfigRaw = JSON.stringify({ compilerOptions: compilerOptionsFor(file) });
  const entry = cacheEntry(file, [process.version, format, tsconfigRaw, source].join("\n"));
  if (entry.code !== undefined) return entry.code;
  const recorded = transform(source, file, { commonjs: format === "commonjs" });
  try {
    const { code } = (require("esbuild") as typeof Esbuild).transformSync(recorded?.code ?? source, {
      tsconfigRaw,
      loader: file.endsWith(".tsx") ? "tsx" : "ts",
      ...(format === "module"
        ? { format: "esm" }
        : { format: "cjs", define: { "import.meta": IMPORT_META } }),
      platform: "node",
      target: `node${process.versions.node}`,
      // Errors and graphs show the names of classes, which esbuild would otherwise change at times.
      keepNames: source.includes("class"),
      sourcefile: pathToFileURL(file).href,
      sourcemap: "inline",
      sourcesContent: false,
      logLevel: "silent",
    });
    // The cache cannot tell when another file has changed.
    return recorded?.watchFiles.length ? code : entry.store(code);
  } catch (error) {
    throw withPlace(error, file);
  }
}
