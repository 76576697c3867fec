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
function read(results: Results, figure: Figure): { value: number; winner: string } | undefined {
  const [scenario, libraries, metric = "time"] = figure;
  const candidates = [libraries].flat();
  const values = candidates.flatMap((library) => results.figure(scenario, library, metric) ?? []);
  if (values.length < candidates.length) return undefined;
  const value = metric === "throughput" ? Math.max(...values) : Math.min(...values);
  return {
    value,
    winner: candidates.length > 1 ? ` (${LIBRARIES[candidates[values.indexOf(value)]!]})` : "",
  };
}

/** Whether a target was met, or nothing if the run left out a figure that it needs. */
export function judge(target: Target, results: Results): Verdict | undefined {
  const { claim, figure, over, less, must, limit } = target;
  const dividend = read(results, figure);
  const divisor = over ? read(results, over) : { value: 1, winner: "" };
  const fixed = less ? read(results, less)?.value : 0;
  if (!dividend || !divisor || fixed === undefined) return undefined;

  const [top, bottom] = [dividend.value - fixed, divisor.value - fixed];
  const format = over ? formatRatio : (amount: number) => formatAmount(amount, figure[2] ?? "time");
  return {
    claim,
    wanted: `${must} ${format(limit)}`,
    measured: format(top / bottom) + dividend.winner + divisor.winner,
    // A cost of nothing or less is a faulty reading, never a success.
    met: top > 0 && bottom > 0 && COMPARISONS[must](top / bottom, limit),
  };
}
