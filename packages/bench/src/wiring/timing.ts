import { ROOTS, times } from "./graphs.js";
import { type Call, Job } from "./library.js";
import type { Verifier } from "./verify.js";

/** How many results stay alive at a time. A multiple of `ROOTS`, so that a job always gets the same root. */
const BATCH = 64;
/** How many samples one process gives. */
export const SAMPLES = 15;
/** A sample under this share of the best so far shows that the compiler is still at work. */
const IMPROVEMENT = 0.95;
/** V8 optimises a function after so many calls, not so much time, so a slower library needs longer. */
const WARM_UP_OPERATIONS = 200_000;
/** As a multiple of the measuring time. */
const LONGEST_WARM_UP = 10;

type Loop = (calls: Call[], jobs: Job[], batches: number) => Promise<void> | void;

/** The ways to run operations, named for whether the loop awaits. */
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
} satisfies Record<string, Loop>;

export type Awaiting = keyof typeof LOOPS;

/** Runs enough operations, and until the time has stopped improving. It gives the batches for one sample. */
async function settle(sample: (batches: number) => Promise<number>, milliseconds: number): Promise<number> {
  let batches = 1;
  let best = Infinity;
  let steady = 0;
  let operations = 0;
  const deadline = performance.now() + LONGEST_WARM_UP * milliseconds;
  do {
    const elapsed = await sample(batches);
    operations += batches * BATCH;
    steady = elapsed / batches < best * IMPROVEMENT ? 0 : steady + elapsed;
    best = Math.min(best, elapsed / batches);
    batches = Math.ceil(batches * Math.min(4, milliseconds / SAMPLES / elapsed));
  } while ((steady < milliseconds || operations < WARM_UP_OPERATIONS) && performance.now() < deadline);
  return batches;
}

/** Takes one sample, and gives its nanoseconds per operation. Its last results are verified, off the clock. */
export type Sampler = () => Promise<number>;

/** Warms the calls up, and sizes a sample so that `SAMPLES` of them take `milliseconds` together. */
export async function warmUp(
  calls: Call[],
  awaiting: Awaiting,
  verifier: Verifier,
  milliseconds: number,
): Promise<Sampler> {
  const jobs = times(BATCH, () => new Job());
  const sample = async (batches: number): Promise<number> => {
    for (const job of jobs) job.result = undefined;
    const start = performance.now();
    await LOOPS[awaiting](calls, jobs, batches);
    const elapsed = performance.now() - start;
    verifier.verify(jobs);
    return elapsed;
  };

  const batches = await settle(sample, milliseconds);
  return async () => ((await sample(batches)) * 1e6) / (batches * BATCH);
}
