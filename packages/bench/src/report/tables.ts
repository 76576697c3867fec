import { format } from "prettier";
import type { Results } from "../results.js";
import { median, quantile } from "../statistics.js";
import { LIBRARIES, type LibraryId, type Metric, type Suite, type Table } from "../suite.js";
import { judge } from "./targets.js";
import { formatAmount, formatRatio } from "./units.js";

function markdownTable(title: string, headings: string[], alignment: string, rows: string[][]): string[] {
  if (rows.length === 0) return [];
  const rule = headings.map((_, index) => (index === 0 ? "---" : alignment));
  return [`### ${title}`, [headings, rule, ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n")];
}

/** The median, half the distance between the quartiles as a share of it, and the ratio to the baseline. */
function cell(results: Results, scenario: string, metric: Metric, library: LibraryId, table: Table): string {
  const figure = results.figure(scenario, library, metric);
  if (figure === undefined) return "";
  const values = results.values(scenario, library, metric);
  const spread = Math.round((50 * (quantile(values, 0.75) - quantile(values, 0.25))) / Math.abs(figure));
  const { baseline = library } = table;
  const ratios = baseline === library ? [] : results.ratios(scenario, library, baseline, metric);
  return [
    formatAmount(figure, metric),
    spread > 0 ? ` ±${spread}%` : "",
    ratios.length > 0 ? ` (${formatRatio(median(ratios))})` : "",
  ].join("");
}

function figureTable(suite: Suite, table: Table, results: Results): string[] {
  const libraries = Object.keys(LIBRARIES) as LibraryId[];
  const columns = table.columns
    .map(([id, metric]) => ({
      heading: suite.scenarios.find((scenario) => scenario.id === id)!.columns[metric]!,
      cells: libraries.map((library) => cell(results, id, metric, library, table)),
    }))
    .filter(({ cells }) => cells.some(Boolean));
  const rows = libraries
    .map((library, index) => [LIBRARIES[library], ...columns.map(({ cells }) => cells[index]!)])
    .filter((row) => row.slice(1).some(Boolean));
  return markdownTable(
    table.title,
    [table.rows ?? "Library", ...columns.map(({ heading }) => heading)],
    "--:",
    rows,
  );
}

function targetTable(suite: Suite, results: Results): string[] {
  const rows = suite.targets
    .flatMap((target) => judge(target, results) ?? [])
    .map(({ claim, wanted, measured, range, met }) => [
      claim,
      wanted,
      measured,
      range,
      met ? "met" : "**missed**",
    ]);
  return markdownTable(
    "Targets",
    ["Measure", "Target", "Measured", "In single rounds", "Result"],
    "---",
    rows,
  );
}

/** What was measured of a suite, as Markdown with aligned columns, which also reads well in a terminal. */
export function tablesOf(suite: Suite, results: Results): Promise<string> {
  const blocks = [
    ...suite.tables.flatMap((table) => figureTable(suite, table, results)),
    ...targetTable(suite, results),
  ];
  return format(blocks.join("\n\n"), { parser: "markdown" });
}
