import { pathTo, runNode, withFile } from "../processes.js";
import { inTurn, LINEAR, type Scenario, type Suite } from "../suite.js";
import { entrySource } from "../wiring/entry-source.js";
import { modules } from "../wiring/graphs.js";

const COMMAND = pathTo("../node_modules/@tenon/cli/bin/tenon.cjs");

/** Nanoseconds that the whole command takes, for a sound application of that many providers. */
function timeCheck(size: number): Promise<number> {
  return withFile("entry.cjs", entrySource(modules(size / 10)), async (entry) => {
    const start = performance.now();
    const output = await runNode(COMMAND, "check", entry, "--json");
    const elapsed = performance.now() - start;
    const { ok, providers } = JSON.parse(output) as { ok: boolean; providers: number };
    if (!(ok && providers >= size)) throw new Error(`Wrong result for ${size} sound providers: ${output}`);
    return elapsed * 1e6;
  });
}

function check(size: number): Scenario {
  return {
    id: `check-${size}`,
    columns: { time: `${size.toLocaleString("en")} providers` },
    libraries: ["tenon"],
    rounds: 5,
    measure: inTurn(async () => ({ time: await timeCheck(size) })),
  };
}

const SCENARIOS = [check(10), check(1_000), check(10_000)];

export const checking: Suite = {
  id: "check",
  title: "`tenon check`",
  packages: [],
  scenarios: SCENARIOS,
  tables: [{ id: "check", title: "The whole command", columns: SCENARIOS.map(({ id }) => [id, "time"]) }],
  targets: [
    {
      claim: "Time for 10,000 providers against 1,000, each less that for 10",
      figure: ["check-10000", "tenon"],
      over: ["check-1000", "tenon"],
      less: ["check-10", "tenon"],
      must: "at most",
      limit: LINEAR,
    },
  ],
};
