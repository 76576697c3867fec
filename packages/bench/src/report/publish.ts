import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathTo } from "../processes.js";
import type { Results } from "../results.js";
import type { Suite } from "../suite.js";
import { chartOf } from "./chart.js";
import { conditionsOf } from "./conditions.js";
import { replaceSection } from "./page.js";
import { tablesOf } from "./tables.js";

export const DOCS = pathTo("../../../docs");

const PAGE = "performance.md";
const CHART = "performance.svg";

/** Rewrites one suite's section of the page in `folder`, which starts as a copy of the manual's. */
export async function publish(
  suite: Suite,
  results: Results,
  processes: number | undefined,
  folder: string,
): Promise<void> {
  const chart = chartOf(suite, results);
  const blocks = [
    ...(chart ? [`![Time per operation for each library, as in the table below](${CHART})`] : []),
    (await tablesOf(suite, results)).trim(),
    conditionsOf(suite, processes),
  ];
  const file = join(folder, PAGE);
  const page = readFileSync(existsSync(file) ? file : join(DOCS, PAGE), "utf8");
  const updated = replaceSection(page, suite.id, blocks.join("\n\n"));
  mkdirSync(folder, { recursive: true });
  writeFileSync(file, updated);
  if (chart) writeFileSync(join(folder, CHART), chart);
}
