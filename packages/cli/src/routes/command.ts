import { CommandError } from "../command-error.js";
import { inspectEntry, type LoadOptions } from "../load/inspect-entry.js";
import { deliver, mentionProblems } from "../output.js";
import { printableJson, printableLines } from "../wording.js";
import { routeTable } from "./table.js";

export const ROUTE_FORMATS = ["table", "json", "openapi"] as const;

export interface RoutesCommandOptions extends LoadOptions {
  readonly format: (typeof ROUTE_FORMATS)[number];
  readonly out?: string;
  /** The path that the controllers are mounted on. */
  readonly prefix?: string;
}

/** "/api" for api, /api or /api/, and nothing for the root. */
function mountPathOf(prefix = ""): string {
  return prefix.replace(/^\/*/, "/").replace(/\/+$/, "");
}

export async function routes(entry: string, options: RoutesCommandOptions): Promise<void> {
  const { format, out } = options;
  const inspection = await inspectEntry(entry, {
    ...options,
    routes: format === "openapi" ? format : "list",
  });
  const answer = inspection.routes;
  if (!answer) {
    mentionProblems(inspection);
    const place =
      inspection.modules.length > 0
        ? "List each under a module's controllers"
        : "Register them, or export them as an array named controllers";
    throw new CommandError(`${entry} has no class with Tenon's @Controller(). ${place}.`);
  }
  if ("refusal" in answer) {
    process.exitCode = 1;
    console.error(printableLines(answer.refusal));
    return;
  }

  const url = mountPathOf(options.prefix);
  if ("document" in answer) {
    deliver(printableJson(url ? { ...answer.document, servers: [{ url }] } : answer.document), out, entry);
  } else {
    const rows = answer.rows.map((row) => ({ ...row, path: row.path === "/" ? url || "/" : url + row.path }));
    deliver(format === "json" ? printableJson(rows) : routeTable(rows), out, entry);
  }
  mentionProblems(inspection);
}
