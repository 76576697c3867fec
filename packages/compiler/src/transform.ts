/**
 * The transform behind every plugin and the loader, for tools that have none.
 *
 * @packageDocumentation
 */
import { MagicString } from "magic-string";
import { classesIn } from "./record/classes.js";
import { RECORD, RecordWriter, type TransformOptions } from "./record/record-writer.js";
import { isTypeScript, mayHaveClasses } from "./syntax/origins.js";
import { parse } from "./syntax/parse.js";

export { type UnseenCall, unseenCalls } from "./record/unseen-calls.js";
export type { TransformOptions };

export interface TransformResult {
  /** TypeScript still, with every line where it was. */
  readonly code: string;
  /** A source map as JSON. It is made when it is read. */
  readonly map: string;
  /** The files that showed an imported name to be an interface. If one changes, transform this file again. */
  readonly watchFiles: readonly string[];
}

/**
 * Records what the classes of a TypeScript file depend on. Gives `undefined` if there is nothing to record, and
 * throws a `SyntaxError` that names the file and line.
 */
export function transform(
  source: string,
  file: string,
  options: TransformOptions = {},
): TransformResult | undefined {
  if (!isTypeScript(file) || !mayHaveClasses(source) || source.includes(RECORD)) return undefined;
  const output = new MagicString(source);
  const writer = new RecordWriter(output, file, options);
  for (const found of classesIn(parse(source, file), source)) writer.write(found);
  const code = output.toString();
  if (code === source) return undefined;
  return {
    code,
    watchFiles: writer.watchFiles,
    get map() {
      return output.generateMap({ source: file, includeContent: true, hires: "boundary" }).toString();
    },
  };
}
