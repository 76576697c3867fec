import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { format } from "prettier";
import { pathTo } from "../processes.js";
import type { Results } from "../results.js";
import type { Suite } from "../suite.js";
import { SUITES } from "../suites/index.js";
import { conditionsOf } from "./conditions.js";
import { replaceSection } from "./page.js";
import { headlines, whereBehind } from "./summary.js";
import { figureTable } from "./tables.js";

const MANUAL = pathTo("../../../docs/performance.md");
const README = pathTo("../../../README.md");

interface Section {
  readonly page: string;
  /** The name in its markers. */
  readonly name: string;
  /** It is written only by a run that has all of these. */
  readonly suites: readonly Suite[];
  contentOf(results: Results): string;
}

const WITH_PEERS = SUITES.filter(({ id }) => id !== "soak");

const SECTIONS: Section[] = [
  ...SUITES.map((suite): Section => ({
    page: MANUAL,
    name: suite.id,
    suites: [suite],
    contentOf: (results) => figureTable(suite, results),
  })),
  { page: MANUAL, name: "behind", suites: WITH_PEERS, contentOf: (results) => whereBehind(SUITES, results) },
  { page: MANUAL, name: "conditions", suites: WITH_PEERS, contentOf: () => conditionsOf(SUITES) },
  { page: README, name: "headlines", suites: WITH_PEERS, contentOf: (results) => headlines(SUITES, results) },
];

/** Writes figures between their markers, in the pages themselves or in copies of them in the folder `preview`. */
export class Publisher {
  constructor(private readonly preview: string | undefined) {
    // A long run must not be lost for want of a marker.
    for (const { page, name } of SECTIONS) replaceSection(readFileSync(page, "utf8"), name, "");
    if (!preview) return;
    mkdirSync(preview, { recursive: true });
    for (const page of [MANUAL, README]) copyFileSync(page, this.#pathOf(page));
  }

  async write(measured: readonly Suite[], results: Results): Promise<void> {
    const ids = measured.map(({ id }) => id);
    for (const section of SECTIONS.filter(({ suites }) => suites.every(({ id }) => ids.includes(id)))) {
      const path = this.#pathOf(section.page);
      const content = await format(section.contentOf(results), { parser: "markdown" });
      writeFileSync(path, replaceSection(readFileSync(path, "utf8"), section.name, content));
    }
  }

  #pathOf(page: string): string {
    return this.preview ? join(this.preview, basename(page)) : page;
  }
}
