import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { pathTo } from "../processes.js";
import { inTurn, type Scenario, type Suite } from "../suite.js";

const SCRIPT = pathTo("../../http/soak/main.cjs");

/** The heap's growth in an adapter's soak, which fails on any wrong answer or lost disposal. */
function soakOf(adapter: string, title: string): Scenario {
  const measure = inTurn(async (_, quick) => {
    const args = ["--expose-gc", SCRIPT, ...(quick ? ["--requests", "500"] : [])];
    const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: pathTo(`../../${adapter}`) });
    return { size: (JSON.parse(stdout) as { heapGrowth: number }).heapGrowth };
  });
  return { id: `soak-${adapter}`, title, libraries: ["tenon"], rounds: 1, measure };
}

export const soak: Suite = {
  id: "soak",
  scenarios: [soakOf("express", "Express"), soakOf("fastify", "Fastify"), soakOf("hono", "Hono")],
  metrics: ["size"],
  rows: "Heap growth",
  packages: [],
  comparable: false,
};
