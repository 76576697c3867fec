import { CommandError } from "../command-error.js";
import { inspectEntry, type LoadOptions } from "../load/inspect-entry.js";
import { deliver, mentionProblems } from "../output.js";
import { printableJson, printableLines } from "../wording.js";
import { routeTable } from "./table.js";

export const ROUTE_FORMATS = ["table", "json", "openapi"] as const;

export interface RoutesCommandOptions extends LoadOptions {
  readonly format: (typeof ROUTE_FORMATS)[number];
  readonly out?: string;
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

  if ("document" in answer) deliver(printableJson(answer.document), out, entry);
  else deliver(format === "json" ? printableJson(answer.rows) : routeTable(answer.rows), out, entry);
  mentionProblems(inspection);
}
