/**
 * Runs the steps in their order, `jobs` at a time, each once the step that it needs has passed. `run` gives whether
 * a step passed. The result maps each name to "passed", "failed", or "not run" for want of what it needs.
 */
export async function schedule(steps, jobs, run) {
  const outcomes = new Map();
  const waiting = new Set(steps);
  const running = new Set();
  const isReady = ({ needs }) =>
    outcomes.get(needs) === "passed" || !steps.some(({ name }) => name === needs);

  for (;;) {
    for (const step of [...waiting].filter(isReady).slice(0, jobs - running.size)) {
      waiting.delete(step);
      const job = run(step).then((passed) => {
        outcomes.set(step.name, passed ? "passed" : "failed");
        running.delete(job);
      });
      running.add(job);
    }
    if (running.size === 0) break;
    await Promise.race(running);
  }

  for (const { name } of waiting) outcomes.set(name, "not run");
  return outcomes;
}
