import { relative } from "node:path";
import ts from "typescript";
import type { UnseenCall } from "../../inspection.js";
import { UNSEEN_KEY } from "../unseen.js";
import { transform, unseenCalls } from "./transform.js";

/** A statement that reports a call when its file loads. Only then is it known whether the callee is Tenon's. */
function report(call: UnseenCall, callee?: string): string {
  const list = `globalThis[globalThis.Symbol.for("${UNSEEN_KEY}")]`;
  return `\n;${list}?.push([${JSON.stringify(call)}${callee ? `, () => ${callee}` : ""}]);`;
}

export interface Prepared {
  readonly code: string;
  /** The other files that it was made from. */
  readonly watchFiles: readonly string[];
}

/**
 * A source with its `inject()` calls recorded, as `@tenon/compiler` records them. Its types are recorded only if
 * the project's own build does that too: otherwise the check would pass an application that cannot start.
 */
export function prepare(source: string, path: string, usesCompiler: boolean): Prepared {
  const file = relative(process.cwd(), path);
  try {
    const recorded = transform(source, path, { types: usesCompiler, next: "emits" });
    const reports = unseenCalls(source, path).map(({ callee, ...call }) => report({ file, ...call }, callee));
    return { code: (recorded?.code ?? source) + reports.join(""), watchFiles: recorded?.watchFiles ?? [] };
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    // TypeScript has the last word on syntax, and is to judge the user's text alone.
    const { diagnostics = [] } = ts.transpileModule(source, { fileName: path, reportDiagnostics: true });
    if (diagnostics.some((each) => each.file)) return { code: source, watchFiles: [] };
    // It accepts the file, so the report says what was missed.
    const missed = report({ file, line: 1, column: 1, code: "inject()", reason: "unparsed" });
    return { code: source + missed, watchFiles: [] };
  }
}
