import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathTo, runNode } from "../processes.js";
import { inTurn, LINEAR, type Scenario, type Suite } from "../suite.js";
import { entrySource } from "../wiring/entry-source.js";
import { modules } from "../wiring/graphs.js";

const COMMAND = pathTo("../node_modules/@tenon/cli/bin/tenon.cjs");
/** Inside the package, so that an entry finds Tenon. */
const GENERATED = pathTo("../.generated");

/** Nanoseconds that the whole command takes, for a sound application of that many providers. */
async function timeCheck(size: number): Promise<number> {
  mkdirSync(GENERATED, { recursive: true });
  const folder = mkdtempSync(join(GENERATED, "check-"));
  try {
    const entry = join(folder, "entry.cjs");
    writeFileSync(entry, entrySource(modules(size / 10)));
    const start = performance.now();
    const output = await runNode(COMMAND, "check", entry, "--json");
    const elapsed = performance.now() - start;
    const { ok, providers } = JSON.parse(output) as { ok: boolean; providers: number };
    if (!(ok && providers >= size)) throw new Error(`Wrong result for ${size} sound providers: ${output}`);
    return elapsed * 1e6;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function check(size: number): Scenario {
  return {
    id: `check-${size}`,
    columns: { time: `${size.toLocaleString("en")} providers` },
    libraries: ["tenon"],
    measure: inTurn(async () => ({ time: await timeCheck(size) })),
  };
}

const SCENARIOS = [check(10), check(1_000), check(10_000)];

export const checking: Suite = {
  id: "check",
  packages: [],
  scenarios: SCENARIOS,
  tables: [{ title: "The whole command", columns: SCENARIOS.map(({ id }) => [id, "time"]) }],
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
