import { pathTo, runNode } from "../processes.js";
import { inTurn, type LibraryId, type Reading, type Scenario } from "../suite.js";
import type { ExperimentId } from "../wiring/experiments.js";

/** A scenario that `wiring/worker.ts` measures. */
export function experiment(
  id: ExperimentId,
  columns: Scenario["columns"],
  libraries: readonly LibraryId[],
): Scenario {
  const measure = inTurn(async (library, quick) => {
    const milliseconds = quick ? "10" : "150";
    const output = await runNode("--expose-gc", pathTo("wiring/worker.js"), id, library, milliseconds);
    return JSON.parse(output) as Reading;
  });
  return { id, columns, libraries, measure };
}
