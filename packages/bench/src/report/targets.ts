import type { Results } from "../results.js";
import { type Figure, LIBRARIES, type Target } from "../suite.js";
import { formatAmount, formatRatio } from "./units.js";

export interface Verdict {
  readonly claim: string;
  readonly wanted: string;
  readonly measured: string;
  readonly met: boolean;
}

const COMPARISONS: Record<Target["must"], (value: number, limit: number) => boolean> = {
  "at most": (value, limit) => value <= limit,
  "at least": (value, limit) => value >= limit,
  under: (value, limit) => value < limit,
  above: (value, limit) => value > limit,
};

/** The best of some libraries is known only when all were measured. */
function read(
  results: Results,
  [scenario, libraries, metric = "time"]: Figure,
): [number, string] | undefined {
  const candidates = [libraries].flat();
  const values = candidates.flatMap((library) => results.figure(scenario, library, metric) ?? []);
  if (values.length < candidates.length) return undefined;
  const best = metric === "throughput" ? Math.max(...values) : Math.min(...values);
  return [best, candidates.length > 1 ? ` (${LIBRARIES[candidates[values.indexOf(best)]!]})` : ""];
}

/** Whether a target was met, or nothing if the run left out a figure that it needs. */
export function judge({ claim, figure, over, must, limit }: Target, results: Results): Verdict | undefined {
  const dividend = read(results, figure);
  const divisor = over ? read(results, over) : ([1, ""] as const);
  if (!dividend || !divisor) return undefined;

  const value = dividend[0] / divisor[0];
  const format = over ? formatRatio : (amount: number) => formatAmount(amount, figure[2] ?? "time");
  return {
    claim,
    wanted: `${must} ${format(limit)}`,
    measured: format(value) + dividend[1] + divisor[1],
    // A cost of nothing or less is a faulty reading, never a success.
    met: dividend[0] > 0 && divisor[0] > 0 && COMPARISONS[must](value, limit),
  };
}
