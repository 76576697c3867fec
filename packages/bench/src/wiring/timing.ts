import { median } from "../median.js";
import { ROOTS, times } from "./graphs.js";
import { type Call, Job } from "./library.js";
import type { Verifier } from "./verify.js";

/** How many results stay alive at a time. A multiple of `ROOTS`, so that a job always gets the same root. */
const BATCH = 64;
const SAMPLES = 10;
/** A sample under this share of the best so far shows that the compiler is still at work. */
const IMPROVEMENT = 0.95;
/** As a multiple of the measuring time. */
const LONGEST_WARM_UP = 10;

type Loop = (calls: Call[], jobs: Job[], batches: number) => Promise<void> | void;

/** The ways to run operations, named for how often the loop awaits. */
const LOOPS = {
  never(calls, jobs, batches) {
    for (let batch = 0; batch < batches; batch++) {
      for (let index = 0; index < BATCH; index++) calls[index % ROOTS]!(jobs[index]!);
    }
  },
  async always(calls, jobs, batches) {
    for (let batch = 0; batch < batches; batch++) {
      for (let index = 0; index < BATCH; index++) await calls[index % ROOTS]!(jobs[index]!);
    }
  },
  async perBatch(calls, jobs, batches) {
    for (let batch = 0; batch < batches; batch++) {
      let last;
      for (let index = 0; index < BATCH; index++) last = calls[index % ROOTS]!(jobs[index]!);
      await last;
    }
  },
} satisfies Record<string, Loop>;

export type Awaiting = keyof typeof LOOPS;

/**
 * Nanoseconds per operation: the median of ten samples that take `milliseconds` together. They begin
 * once the time has not improved for as long. Every sample's last results are verified, off the clock.
 */
export async function timeCalls(
  calls: Call[],
  awaiting: Awaiting,
  verifier: Verifier,
  milliseconds: number,
): Promise<number> {
  const jobs = times(BATCH, () => new Job());
  const sample = async (batches: number): Promise<number> => {
    for (const job of jobs) job.result = undefined;
    const start = performance.now();
    await LOOPS[awaiting](calls, jobs, batches);
    const elapsed = performance.now() - start;
    verifier.verify(jobs);
    return elapsed;
  };

  let batches = 1;
  let best = Infinity;
  let steady = 0;
  for (let total = 0; steady < milliseconds && total < LONGEST_WARM_UP * milliseconds;) {
    const elapsed = await sample(batches);
    total += elapsed;
    steady = elapsed / batches < best * IMPROVEMENT ? 0 : steady + elapsed;
    best = Math.min(best, elapsed / batches);
    batches = Math.ceil(batches * Math.min(4, milliseconds / SAMPLES / elapsed));
  }
  const samples = [];
  while (samples.length < SAMPLES) samples.push(await sample(batches));
  return (median(samples) * 1e6) / (batches * BATCH);
}
