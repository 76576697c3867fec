import { median } from "./statistics.js";
import type { Metric, Reading, Row } from "./suite.js";

/** The readings of a run: one for each process, in the order of the rounds. */
export class Results {
  readonly #readings = new Map<string, Reading[]>();

  add(scenario: string, row: Row, reading: Reading): void {
    const key = `${scenario} ${row}`;
    this.#readings.set(key, [...(this.#readings.get(key) ?? []), reading]);
  }

  values(scenario: string, row: Row, metric: Metric): number[] {
    return (this.#readings.get(`${scenario} ${row}`) ?? []).flatMap((reading) => reading[metric] ?? []);
  }

  /** The median over processes, if it was measured. */
  figure(scenario: string, row: Row, metric: Metric): number | undefined {
    const values = this.values(scenario, row, metric);
    return values.length > 0 ? median(values) : undefined;
  }

  /** The median of one row's reading over another's in each round. The two were taken together, so most noise cancels. */
  ratio(scenario: string, row: Row, base: Row, metric: Metric): number | undefined {
    const bases = this.values(scenario, base, metric);
    const values = this.values(scenario, row, metric);
    if (values.length === 0 || values.length !== bases.length) return undefined;
    return median(values.map((value, round) => value / bases[round]!));
  }
}
