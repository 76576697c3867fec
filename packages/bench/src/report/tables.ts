import { format } from "prettier";
import type { Results } from "../results.js";
import { median, quantile } from "../statistics.js";
import { LIBRARIES, type LibraryId, type Metric, type Suite, type Table } from "../suite.js";
import { judge, type Verdict } from "./targets.js";
import { formatAmount, formatRatio } from "./units.js";

function markdownTable(headings: string[], alignment: string, rows: string[][]): string {
  if (rows.length === 0) return "";
  const rule = headings.map((_, index) => (index === 0 ? "---" : alignment));
  return [headings, rule, ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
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

export function figureTable(suite: Suite, table: Table, results: Results): string {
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
  return markdownTable([table.rows ?? "Library", ...columns.map(({ heading }) => heading)], "--:", rows);
}

function verdictsOf(suite: Suite, results: Results): Verdict[] {
  return suite.targets.flatMap((target) => judge(target, results) ?? []);
}

export function targetTable(suite: Suite, results: Results): string {
  const rows = verdictsOf(suite, results).map(({ claim, wanted, measured, range, met }) => [
    claim,
    wanted,
    measured,
    range,
    met ? "met" : "**missed**",
  ]);
  return markdownTable(["Measure", "Target", "Measured", "In single rounds", "Result"], "---", rows);
}

/** How many of a suite's targets were met, and which were not. */
export function summaryOf(suite: Suite, results: Results): string {
  const verdicts = verdictsOf(suite, results);
  if (verdicts.length === 0) return "";
  const missed = verdicts.filter(({ met }) => !met);
  const count = `**${suite.title}:** ${verdicts.length - missed.length} of ${verdicts.length} met.`;
  const lines = missed.map(
    ({ claim, wanted, measured }) => `- ${claim} is ${measured}, and should be ${wanted}.`,
  );
  return lines.length > 0 ? `${count} Missed:\n\n${lines.join("\n")}` : count;
}

/** What was measured of a suite, as Markdown with aligned columns, which also reads well in a terminal. */
export function tablesOf(suite: Suite, results: Results): Promise<string> {
  const tables = [
    ...suite.tables.map((table) => [table.title, figureTable(suite, table, results)]),
    ["Targets", targetTable(suite, results)],
  ];
  const blocks = tables.filter(([, table]) => table).map(([title, table]) => `### ${title}\n\n${table}`);
  return format(blocks.join("\n\n"), { parser: "markdown" });
}
