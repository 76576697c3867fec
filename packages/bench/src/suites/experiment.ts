// Scenarios that `wiring/worker.ts` measures.
import { availableParallelism } from "node:os";
import type { SubjectId } from "../libraries/subjects.js";
import { pathFor, runNode, Subprocess } from "../processes.js";
import { median } from "../statistics.js";
import { inTurn, type LibraryId, libraryOf, type Reading, type Row, type Scenario, turns } from "../suite.js";
import type { SingleExperimentId, WarmExperimentId } from "../wiring/experiments.js";
import { SAMPLES } from "../wiring/timing.js";

const WORKER = "wiring/worker.js";

type Arguments = readonly [experiment: WarmExperimentId, subject: SubjectId];

/** All processes stay up and take short samples in turn, so that a slow spell of the machine meets them all. */
async function sampleInTurn(rows: Map<Row, Arguments>, quick: boolean): Promise<Map<Row, Reading>> {
  const workers: { row: Row; child: Subprocess; times: number[] }[] = [];
  const waiting = [...rows];
  const warmUpNext = async (): Promise<void> => {
    for (let next; (next = waiting.shift());) {
      const [row, args] = next;
      const child = new Subprocess(pathFor(row, WORKER), [...args, quick ? "10" : "150"]);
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

/** The time of a warm operation, where each row names an experiment and a subject of its own. */
export function variants(
  id: string,
  title: string,
  rounds: number,
  rows: Partial<Record<LibraryId, Arguments>>,
): Scenario {
  return {
    id,
    title,
    libraries: Object.keys(rows) as LibraryId[],
    rounds,
    measure: (chosen, quick) =>
      sampleInTurn(new Map(chosen.map((row) => [row, rows[libraryOf(row)]!])), quick),
  };
}

/** The time of one warm operation in several libraries. */
export function warm(
  id: WarmExperimentId,
  title: string,
  rounds: number,
  libraries: readonly (LibraryId & SubjectId)[],
): Scenario {
  return variants(id, title, rounds, Object.fromEntries(libraries.map((each) => [each, [id, each]])));
}

/** A start, which a process can measure only once. `subjects` says where a library stands for another subject. */
export function single(
  id: SingleExperimentId,
  title: string,
  rounds: number,
  libraries: readonly (LibraryId & SubjectId)[],
  subjects: Partial<Record<LibraryId, SubjectId>> = {},
): Scenario {
  const measure = inTurn(async (row) => {
    const subject = subjects[libraryOf(row)] ?? libraryOf(row);
    return JSON.parse(await runNode("--expose-gc", pathFor(row, WORKER), id, subject)) as Reading;
  });
  return { id, title, libraries, rounds, measure };
}
