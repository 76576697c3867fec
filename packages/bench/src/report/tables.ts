import type { Results } from "../results.js";
import { quantile } from "../statistics.js";
import { LIBRARIES, type LibraryId, type Metric, type Suite } from "../suite.js";
import { formatAmount, formatRatio } from "./units.js";

const ALL = Object.keys(LIBRARIES) as LibraryId[];

export function markdownTable(headings: string[], rows: string[][]): string {
  if (rows.length === 0) return "";
  const rule = headings.map((_, index) => (index === 0 ? "---" : "--:"));
  return [headings, rule, ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

/** The median, half the distance between the quartiles as a share of it, and the ratio to the baseline. */
function cell(results: Results, scenario: string, metric: Metric, library: LibraryId, suite: Suite): string {
  const figure = results.figure(scenario, library, metric);
  if (figure === undefined) return "";
  const values = results.values(scenario, library, metric);
  const spread = Math.round((50 * (quantile(values, 0.75) - quantile(values, 0.25))) / Math.abs(figure));
  const { baseline = library } = suite;
  const ratio = baseline === library ? undefined : results.ratio(scenario, library, baseline, metric);
  return [
    formatAmount(figure, metric),
    spread > 0 ? ` ±${spread}%` : "",
    ratio === undefined ? "" : ` (${formatRatio(ratio)})`,
  ].join("");
}

export function figureTable(suite: Suite, results: Results, metric = suite.metrics[0]): string {
  const columns = suite.scenarios
    .map(({ id, title }) => ({
      title,
      cells: ALL.map((library) => cell(results, id, metric, library, suite)),
    }))
    .filter(({ cells }) => cells.some(Boolean));
  const rows = ALL.map((library, index) => [
    LIBRARIES[library],
    ...columns.map(({ cells }) => cells[index]!),
  ]).filter((row) => row.slice(1).some(Boolean));
  return markdownTable([suite.rows ?? "Library", ...columns.map(({ title }) => title)], rows);
}

/** Tenon's figures beside those of an earlier commit. */
function comparison({ scenarios, metrics: [metric] }: Suite, results: Results, commit: string): string {
  const rows = scenarios.flatMap(({ id, title, libraries }) =>
    libraries.flatMap((library) => {
      const earlier = `earlier-${library}` as const;
      const ratio = results.ratio(id, library, earlier, metric);
      if (ratio === undefined) return [];
      const figures = [earlier, library].map((row) => formatAmount(results.figure(id, row, metric)!, metric));
      return [[`${title}: ${LIBRARIES[library]}`, ...figures, formatRatio(ratio)]];
    }),
  );
  return markdownTable(["Figure", commit, "Today", `Today ÷ ${commit}`], rows);
}

/** All that was measured of a suite, as Markdown. */
export function tablesOf(suite: Suite, results: Results, against: string | undefined): string {
  const tables = suite.metrics.map((metric) => figureTable(suite, results, metric));
  if (against) tables.push(comparison(suite, results, against));
  return tables.join("\n\n");
}
