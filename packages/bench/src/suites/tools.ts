import { execFile } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { applicationFiles } from "../compiler/application.js";
import { pathTo, runNode, withFile } from "../processes.js";
import { inTurn, type Row, type Scenario, type Suite } from "../suite.js";
import { entrySource } from "../wiring/entry-source.js";
import { modules } from "../wiring/graphs.js";

const COMMAND = pathTo("../node_modules/@tenon/cli/bin/tenon.cjs");
const FILES = 200;
const PROVIDERS = 1_000;

/** Writes the application with a `node_modules` and a temporary folder of its own, so both tools' caches are empty. */
function withApplication<T>(files: Record<string, string>, use: (folder: string) => Promise<T>): Promise<T> {
  return withFile("tenon", "main.ts", "", (main) => {
    const folder = dirname(main);
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    for (const name of ["node_modules", "temporary"]) mkdirSync(join(folder, name));
    return use(folder);
  });
}

/** Nanoseconds from starting Node until it has wired the application and ended. */
async function timeStart(folder: string, row: Row, services: number): Promise<number> {
  const loader = row === "tsx" ? "tsx" : "@tenon/compiler/register";
  const options = { cwd: folder, env: { ...process.env, TMPDIR: join(folder, "temporary") } };
  const start = performance.now();
  const { stdout } = await promisify(execFile)(process.execPath, ["--import", loader, "main.ts"], options);
  const elapsed = performance.now() - start;
  if (Number(stdout) !== services) throw new Error(`${loader} wired ${stdout} services of ${services}.`);
  return elapsed * 1e6;
}

function start(cache: "first" | "cached"): Scenario {
  return {
    id: `loader-${cache}`,
    title: `Run ${FILES} TypeScript files, ${cache === "first" ? "first time" : "cached"}`,
    libraries: ["tenon", "tsx"],
    rounds: 5,
    measure: inTurn((row, quick) => {
      const services = quick ? 10 : FILES;
      return withApplication(applicationFiles(services, "module", row === "tsx"), async (folder) => {
        if (cache === "cached") await timeStart(folder, row, services);
        return { time: await timeStart(folder, row, services) };
      });
    }),
  };
}

const CHECK: Scenario = {
  id: "check",
  title: `\`tenon check\`, ${PROVIDERS.toLocaleString("en")} providers`,
  libraries: ["tenon"],
  rounds: 5,
  measure: inTurn((row) =>
    withFile(row, "entry.cjs", entrySource(modules(PROVIDERS / 10)), async (entry) => {
      const start = performance.now();
      const output = await runNode(COMMAND, "check", entry, "--json");
      const elapsed = performance.now() - start;
      const { ok, providers } = JSON.parse(output) as { ok: boolean; providers: number };
      if (!(ok && providers >= PROVIDERS)) throw new Error(`Wrong result for sound providers: ${output}`);
      return { time: elapsed * 1e6 };
    }),
  ),
};

export const tools: Suite = {
  id: "tools",
  scenarios: [start("first"), start("cached"), CHECK],
  metrics: ["time"],
  packages: ["tsx"],
  comparable: false,
};
