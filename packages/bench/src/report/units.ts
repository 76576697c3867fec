import type { Metric } from "../suite.js";

const threeDigits = new Intl.NumberFormat("en", { maximumSignificantDigits: 3 });

const UNITS = { time: ["ns", "µs", "ms", "s"], size: ["B", "kB", "MB"], throughput: ["req/s"] };

export function formatAmount(value: number, metric: Metric): string {
  const units = UNITS[metric];
  let step = 0;
  while (step < units.length - 1 && Math.abs(value) >= 999.5 * 1000 ** step) step++;
  return `${threeDigits.format(value / 1000 ** step)} ${units[step]}`;
}

export function formatRatio(ratio: number): string {
  return `${threeDigits.format(ratio)}×`;
}
