// What a run comes to, in a few lines.
import type { Results } from "../results.js";
import { isPeer, LIBRARIES, type LibraryId, type Metric, type Scenario, type Suite } from "../suite.js";
import { markdownTable } from "./tables.js";
import { formatAmount } from "./units.js";

const HEADLINES = ["singleton", "transient-10", "request", "load", "new-container", "modules-100"];

const list = (items: string[]): string => new Intl.ListFormat("en-GB").format(items);

/** The peers that were measured, from the best to the worst. */
function ranked({ id, libraries }: Scenario, results: Results, metric: Metric): LibraryId[] {
  const sign = metric === "throughput" ? -1 : 1;
  return libraries
    .filter((library) => isPeer(library) && results.figure(id, library, metric) !== undefined)
    .sort((a, b) => sign * (results.figure(id, a, metric)! - results.figure(id, b, metric)!));
}

/** A line for each scenario in which any peer's figure is better than Tenon's, with the gap to the best. */
export function whereBehind(suites: readonly Suite[], results: Results): string {
  const lines = suites.flatMap(({ scenarios, metrics: [metric] }) =>
    scenarios.flatMap((scenario) => {
      const ours = results.figure(scenario.id, "tenon", metric) ?? NaN;
      const gap = (peer: LibraryId): number =>
        (ours - results.figure(scenario.id, peer, metric)!) * (metric === "throughput" ? -1 : 1);
      const [best, ...others] = ranked(scenario, results, metric).filter((peer) => gap(peer) > 0);
      if (!best) return [];
      const amount = formatAmount(gap(best), metric);
      const lead = {
        time: `is ${amount} faster`,
        size: `is ${amount} smaller`,
        throughput: `serves ${amount} more`,
      };
      const also = `${list(others.map((peer) => LIBRARIES[peer]))} ${others.length > 1 ? "are" : "is"} ahead too.`;
      return [
        `- **${scenario.title}:** ${LIBRARIES[best]} ${lead[metric]}. ${others.length > 0 ? also : ""}`,
      ];
    }),
  );
  return lines.join("\n") || "No peer was ahead in this run.";
}

/** The README's figures. */
export function headlines(suites: readonly Suite[], results: Results): string {
  const scenarios = suites.flatMap((suite) => suite.scenarios);
  const amount = (id: string, library: LibraryId | undefined, metric: Metric): string => {
    const figure = library && results.figure(id, library, metric);
    return figure === undefined ? "not measured" : formatAmount(figure, metric);
  };
  const row = (id: string, metric: Metric, title?: string): string[] => {
    const scenario = scenarios.find((each) => each.id === id)!;
    const [best] = ranked(scenario, results, metric);
    return [
      title ?? scenario.title,
      scenario.libraries.includes("hand") ? amount(id, "hand", metric) : "",
      amount(id, "tenon", metric),
      amount(id, best, metric) + (best ? ` (${LIBRARIES[best]})` : ""),
    ];
  };
  return markdownTable(
    ["", "By hand", "Tenon", "The best of the other containers"],
    [
      ...HEADLINES.map((id) => row(id, "time")),
      row("fastify", "throughput", "A small route on Fastify"),
      row("bundle", "size", "Browser bundle, gzipped"),
    ],
  );
}
