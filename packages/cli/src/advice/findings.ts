import { captureWarnings } from "@tenon/core/extension";
import type { Inspection, Warning } from "../inspection.js";
import { foldByOrigin } from "./fold.js";

/** Loads and inspects an application. What Tenon would print meanwhile joins the warnings, and each cause gives one problem. */
export async function collectFindings(inspect: () => Promise<Inspection>): Promise<Inspection> {
  const printed: Warning[] = [];
  const stop = captureWarnings((warning) => printed.push(warning));
  const inspection = await inspect().finally(stop);
  return {
    ...inspection,
    problems: foldByOrigin(inspection.problems),
    warnings: [...inspection.warnings, ...printed],
  };
}
