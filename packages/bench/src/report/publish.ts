import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { format } from "prettier";
import { pathTo } from "../processes.js";
import type { Results } from "../results.js";
import type { Suite } from "../suite.js";
import { chartOf } from "./chart.js";
import { hasSection, replaceSection } from "./page.js";
import { figureTable, summaryOf, targetTable } from "./tables.js";

const DOCS = pathTo("../../../docs");
const CHART = "performance.svg";

/** What each of a suite's sections holds, by the name in its markers. */
function sectionsOf(suite: Suite): Record<string, (results: Results, conditions: string) => string> {
  return {
    ...Object.fromEntries(
      suite.tables.map((table) => [table.id, (results: Results) => figureTable(suite, table, results)]),
    ),
    ...(suite.chart && {
      chart: (results) => (chartOf(suite, results) ? `![Time per operation for each library](${CHART})` : ""),
    }),
    [`${suite.id}-summary`]: (results) => summaryOf(suite, results),
    [`${suite.id}-targets`]: (results, conditions) => `${targetTable(suite, results)}\n\n${conditions}`,
  };
}

/** Writes figures into the manual, on whichever pages have their markers. */
export class Publisher {
  readonly #pages = new Map<string, string>();

  /** It finds every section's page at once, so that a long run is not lost for want of a marker. */
  constructor(suites: readonly Suite[]) {
    const pages = readdirSync(DOCS, { recursive: true, encoding: "utf8" })
      .filter((file) => file.endsWith(".md"))
      .map((file) => ({ path: join(DOCS, file), text: readFileSync(join(DOCS, file), "utf8") }));
    for (const name of suites.flatMap((suite) => Object.keys(sectionsOf(suite)))) {
      const page = pages.find(({ text }) => hasSection(text, name));
      if (!page)
        throw new Error(
          `No page in docs/ has <!-- figures: ${name} --> and <!-- end: ${name} -->. Add them.`,
        );
      this.#pages.set(name, page.path);
    }
  }

  /** Rewrites a suite's sections, in the manual itself or in copies of its pages in the folder `preview`. */
  async write(suite: Suite, results: Results, conditions: string, preview?: string): Promise<void> {
    if (preview) mkdirSync(preview, { recursive: true });
    for (const [name, contentOf] of Object.entries(sectionsOf(suite))) {
      const original = this.#pages.get(name)!;
      const path = preview ? join(preview, basename(original)) : original;
      const content = await format(contentOf(results, conditions) || "Not measured.", { parser: "markdown" });
      writeFileSync(
        path,
        replaceSection(readFileSync(existsSync(path) ? path : original, "utf8"), name, content),
      );
      const chart = name === "chart" && chartOf(suite, results);
      if (chart) writeFileSync(join(dirname(path), CHART), chart);
    }
  }
}
