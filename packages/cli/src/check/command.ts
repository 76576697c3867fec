import { withoutIdleModuleClasses } from "../graph/select.js";
import { inspectEntry, type LoadOptions } from "../load/inspect-entry.js";
import { jsonReport, passes, textReport } from "./report.js";

export interface CheckOptions extends LoadOptions {
  readonly json?: boolean;
  readonly strict?: boolean;
}

export async function check(entry: string, options: CheckOptions): Promise<void> {
  const { json, strict = false } = options;
  const inspection = withoutIdleModuleClasses(await inspectEntry(entry, options));
  const coloured = process.stdout.isTTY && process.stdout.hasColors();
  process.exitCode = passes(inspection, strict) ? 0 : 1;
  process.stdout.write(json ? jsonReport(inspection, strict) : textReport(inspection, strict, coloured));
}
