import { execFile } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { applicationFiles } from "../compiler/application.js";
import { pathTo, runNode, withFile } from "../processes.js";
import { inTurn, type LibraryId, type Scenario, type Suite, type Target } from "../suite.js";

const SERVICES = 200;

/** Writes the application with a `node_modules` and a temporary folder of its own, so both tools' caches are empty. */
function withApplication<T>(files: Record<string, string>, use: (folder: string) => Promise<T>): Promise<T> {
  return withFile("main.ts", "", (main) => {
    const folder = dirname(main);
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    for (const name of ["node_modules", "temporary"]) mkdirSync(join(folder, name));
    return use(folder);
  });
}

/** Nanoseconds from starting Node until it has wired the application and ended. */
async function timeStart(folder: string, library: LibraryId, services: number): Promise<number> {
  const loader = library === "tsx" ? "tsx" : "@tenon/compiler/register";
  const options = { cwd: folder, env: { ...process.env, TMPDIR: join(folder, "temporary") } };
  const start = performance.now();
  const { stdout } = await promisify(execFile)(process.execPath, ["--import", loader, "main.ts"], options);
  const elapsed = performance.now() - start;
  if (Number(stdout) !== services) throw new Error(`${loader} wired ${stdout} services of ${services}.`);
  return elapsed * 1e6;
}

function start(type: "module" | "commonjs", cache: "first" | "cached"): Scenario {
  return {
    id: `start-${type}-${cache}`,
    columns: { time: `${type === "module" ? "ES modules" : "CommonJS"}, ${cache}` },
    libraries: ["tenon", "tsx"],
    rounds: 7,
    measure: inTurn((library, quick) => {
      const services = quick ? 10 : SERVICES;
      return withApplication(applicationFiles(services, type, library === "tsx"), async (folder) => {
        if (cache === "cached") await timeStart(folder, library, services);
        return { time: await timeStart(folder, library, services) };
      });
    }),
  };
}

const TRANSFORM: Scenario = {
  id: "transform",
  columns: { time: "One service file" },
  libraries: ["tenon"],
  rounds: 7,
  measure: inTurn(() =>
    withApplication(applicationFiles(2 * SERVICES + 1, "module", false), async (folder) => ({
      time: Number(await runNode(pathTo("compiler/transform-worker.js"), folder)),
    })),
  ),
};

const STARTS = (["cached", "first"] as const).flatMap((cache) => [
  start("module", cache),
  start("commonjs", cache),
]);

export const compiler: Suite = {
  id: "compiler",
  title: "`@tenon/compiler`",
  packages: ["tsx"],
  scenarios: [TRANSFORM, ...STARTS],
  tables: [
    { id: "transform", title: "The transform", columns: [[TRANSFORM.id, "time"]] },
    { id: "loader", title: "Starting 200 files", columns: STARTS.map(({ id }) => [id, "time"]) },
  ],
  targets: [
    {
      claim: "Transform of a typical service file",
      figure: ["transform", "tenon"],
      must: "under",
      limit: 1e6,
    },
    ...STARTS.map(({ id, columns }): Target => ({
      claim: `Start of 200 files against tsx: ${columns.time}`,
      figure: [id, "tenon"],
      over: [id, "tsx"],
      must: "at most",
      limit: 1,
    })),
  ],
};
