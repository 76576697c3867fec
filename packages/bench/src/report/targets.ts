import type { Results } from "../results.js";
import { median } from "../statistics.js";
import { type Figure, LIBRARIES, type LibraryId, type Target } from "../suite.js";
import { formatAmount, formatRatio } from "./units.js";

export interface Verdict {
  readonly claim: string;
  readonly wanted: string;
  readonly measured: string;
  /** The lowest and highest of the rounds, where each round gives the whole answer. */
  readonly range: string;
  readonly met: boolean;
}

const COMPARISONS: Record<Target["must"], (value: number, limit: number) => boolean> = {
  "at most": (value, limit) => value <= limit,
  "at least": (value, limit) => value >= limit,
  under: (value, limit) => value < limit,
  above: (value, limit) => value > limit,
};

interface Best {
  readonly library: LibraryId;
  readonly value: number;
  /** The library's name in brackets, if there were others. */
  readonly note: string;
}

/** The best of some libraries is known only when all were measured. */
function bestOf(results: Results, [scenario, libraries, metric = "time"]: Figure): Best | undefined {
  const candidates = [libraries].flat();
  const values = candidates.flatMap((library) => results.figure(scenario, library, metric) ?? []);
  if (values.length < candidates.length) return undefined;
  const value = metric === "throughput" ? Math.max(...values) : Math.min(...values);
  const library = candidates[values.indexOf(value)]!;
  return { library, value, note: candidates.length > 1 ? ` (${LIBRARIES[library]})` : "" };
}

/** Whether a target was met, or nothing if the run left out a figure that it needs. */
export function judge(target: Target, results: Results): Verdict | undefined {
  const { claim, figure, over, less, must, limit } = target;
  const [scenario, , metric = "time"] = figure;
  const dividend = bestOf(results, figure);
  const divisor = over && bestOf(results, over);
  const fixed = less ? bestOf(results, less)?.value : 0;
  if (!dividend || (over && !divisor) || fixed === undefined) return undefined;

  const [top, bottom] = [dividend.value - fixed, divisor ? divisor.value - fixed : 1];
  const together = divisor && over[0] === scenario && !less;
  const rounds = together ? results.ratios(scenario, dividend.library, divisor.library, metric) : [];
  const value = rounds.length > 0 ? median(rounds) : top / bottom;
  const format = over ? formatRatio : (amount: number) => formatAmount(amount, metric);
  return {
    claim,
    wanted: `${must} ${format(limit)}`,
    measured: format(value) + dividend.note + (divisor?.note ?? ""),
    range: rounds.length > 1 ? `${format(Math.min(...rounds))} to ${format(Math.max(...rounds))}` : "",
    // A cost of nothing or less is a faulty reading, never a success.
    met: top > 0 && bottom > 0 && COMPARISONS[must](value, limit),
  };
}
