import { median } from "./statistics.js";
import type { LibraryId, Metric, Reading } from "./suite.js";

/** The readings of a run: one for each process, in the order of the rounds. */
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

  /** One library's reading over another's in each round. The two were taken together, so most noise cancels. */
  ratios(scenario: string, library: LibraryId, base: LibraryId, metric: Metric): number[] {
    const bases = this.values(scenario, base, metric);
    const values = this.values(scenario, library, metric);
    return values.length === bases.length ? values.map((value, round) => value / bases[round]!) : [];
  }
}
