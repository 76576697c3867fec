import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import type * as Esbuild from "esbuild";
import { compilerOptionsFor } from "../project.js";
import { syntaxError } from "../syntax/parse.js";
import { transform, type TransformResult } from "../transform.js";
import { type CacheEntry, cacheEntry } from "./cache.js";

export type Format = "commonjs" | "module";

const require = createRequire(import.meta.url);

/** Like tsc, this takes UTF-16 that starts with a byte order mark. */
function readSource(file: string): string {
  const bytes = readFileSync(file);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) bytes.swap16();
  return bytes.toString(bytes[0] === 0xff && bytes[1] === 0xfe ? "utf16le" : "utf8").replace(/^\ufeff/, "");
}

interface Job {
  readonly entry: CacheEntry;
  /** The arguments for esbuild. The transform moves no line, so esbuild's source map is the only one needed. */
  input(): [source: string, options: Esbuild.TransformOptions];
}

function jobFor(file: string, format: Format): Job {
  const source = readSource(file);
  const tsconfigRaw = JSON.stringify({ compilerOptions: compilerOptionsFor(file) });
  const entry = cacheEntry(file, [process.version, format, tsconfigRaw, source].join("\n"));
  let recorded: TransformResult | undefined;
  return {
    // The cache cannot tell when another file has changed.
    entry: { code: entry.code, store: (code) => (recorded?.watchFiles.length ? code : entry.store(code)) },
    input: () => [
      (recorded = transform(source, file, { commonjs: format === "commonjs" }))?.code ?? source,
      {
        tsconfigRaw,
        loader: file.endsWith(".tsx") ? "tsx" : "ts",
        format: format === "module" ? "esm" : "cjs",
        platform: "node",
        target: `node${process.versions.node}`,
        // Errors and graphs show the names of classes, which esbuild would otherwise change at times.
        keepNames: source.includes("class"),
        sourcefile: pathToFileURL(file).href,
        sourcemap: "inline",
        sourcesContent: false,
        logLevel: "silent",
      },
    ],
  };
}

function esbuild(): typeof Esbuild {
  return require("esbuild") as typeof Esbuild;
}

function withPlace(error: unknown, file: string): unknown {
  const [{ location, text } = {}] = (error as Partial<Esbuild.TransformFailure>).errors ?? [];
  return location ? syntaxError(file, { line: location.line, column: location.column + 1 }, text!) : error;
}

/** A TypeScript file as JavaScript, for `require`. */
export function compileSync(file: string): string {
  const job = jobFor(file, "commonjs");
  try {
    return job.entry.code ?? job.entry.store(esbuild().transformSync(...job.input()).code);
  } catch (error) {
    throw withPlace(error, file);
  }
}

/** A TypeScript file as JavaScript, for `import`. While esbuild works on one file, the next can be prepared. */
export async function compile(file: string, format: Format): Promise<string> {
  const job = jobFor(file, format);
  try {
    return job.entry.code ?? job.entry.store((await esbuild().transform(...job.input())).code);
  } catch (error) {
    throw withPlace(error, file);
  }
}
