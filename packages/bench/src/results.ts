import { median } from "./median.js";
import type { LibraryId, Metric, Reading } from "./suite.js";

/** The readings of a run: one for each process. */
export class Results {
  readonly #readings = new Map<string, Reading[]>();

  add(scenario: string, library: LibraryId, reading: Reading): void {
    const key = `${scenario} ${library}`;
    this.#readings.set(key, [...(this.#readings.get(key) ?? []), reading]);
  }

  values(scenario: string, library: LibraryId, metric: Metric): number[] {
    return (this.#readings.get(`${scenario} ${library}`) ?? []).flatMap((reading) => reading[metric] ?? []);
  }

  /** The median over processes, if it was measured. */
  figure(scenario: string, library: LibraryId, metric: Metric): number | undefined {
    const values = this.values(scenario, library, metric);
    return values.length > 0 ? median(values) : undefined;
  }
}
