// Scenarios that `wiring/worker.ts` measures.
import { availableParallelism } from "node:os";
import { pathTo, runNode, Subprocess } from "../processes.js";
import { median } from "../statistics.js";
import { inTurn, type LibraryId, type Reading, type Scenario, turns } from "../suite.js";
import type { SingleExperimentId, WarmExperimentId } from "../wiring/experiments.js";
import { SAMPLES } from "../wiring/timing.js";

const WORKER = "wiring/worker.js";

type Arguments = readonly [experiment: WarmExperimentId, library: LibraryId];

/** All processes stay up and take short samples in turn, so that a slow spell of the machine meets them all. */
async function sampleInTurn(
  rows: Map<LibraryId, Arguments>,
  quick: boolean,
): Promise<Map<LibraryId, Reading>> {
  const workers: { row: LibraryId; child: Subprocess; times: number[] }[] = [];
  const waiting = [...rows];
  const warmUpNext = async (): Promise<void> => {
    for (let next; (next = waiting.shift());) {
      const [row, args] = next;
      const child = new Subprocess(WORKER, [...args, quick ? "10" : "150"]);
      workers.push({ row, child, times: [] });
      await child.ready;
    }
  };
  try {
    // Warming up is not timed, so it may use every core.
    await Promise.all(Array.from({ length: availableParallelism() }, warmUpNext));
    for (const { child, times } of turns(workers, SAMPLES)) times.push(await child.ask());
    return new Map(workers.map(({ row, times }) => [row, { time: median(times) }]));
  } finally {
    waiting.length = 0;
    for (const { child } of workers) child.stop();
  }
}

/** The time of a warm operation, where each row names an experiment and a library of its own. */
export function variants(
  id: string,
  heading: string,
  rounds: number,
  rows: Partial<Record<LibraryId, Arguments>>,
): Scenario {
  return {
    id,
    columns: { time: heading },
    libraries: Object.keys(rows) as LibraryId[],
    rounds,
    measure: (chosen, quick) => sampleInTurn(new Map(chosen.map((row) => [row, rows[row]!])), quick),
  };
}

/** The time of one warm operation in several libraries. */
export function warm(
  id: WarmExperimentId,
  heading: string,
  rounds: number,
  libraries: readonly LibraryId[],
): Scenario {
  return variants(
    id,
    heading,
    rounds,
    Object.fromEntries(libraries.map((library) => [library, [id, library]])),
  );
}

/** What a process can measure only once: a start, or the heap. */
export function single(
  id: SingleExperimentId,
  columns: Scenario["columns"],
  rounds: number,
  libraries: readonly LibraryId[],
): Scenario {
  const measure = inTurn(
    async (library) => JSON.parse(await runNode("--expose-gc", pathTo(WORKER), id, library)) as Reading,
  );
  return { id, columns, libraries, rounds, measure };
}
