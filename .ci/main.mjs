// Runs the steps side by side, goes on after one fails, and lists the failures at the end.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, mkdirSync, openSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { delimiter, join } from "node:path";
import { parseArgs } from "node:util";
import { root } from "../scripts/workspace.mjs";
import { schedule } from "./schedule.mjs";
import { STEPS } from "./steps.mjs";

const LOGS = ".generated/ci";
const TIME_LIMIT = 20 * 60_000;

const USAGE = `Usage: .ci/run [--no-build] [--jobs N] [STEP or GROUP...]

  --no-build   use the last build and tarballs, and run no step that was not named
  --jobs N     steps at a time; one more than the cores by default, since many steps wait

Each step's output is kept in ${LOGS}. The steps:

${STEPS.map(({ name }) => `  ${name}`)
  .sort()
  .join("\n")}`;

function refuse(message) {
  console.error(`${message}\n\n${USAGE}`);
  process.exit(2);
}

function choose(names, withNeeds) {
  const named = (wanted) => STEPS.filter(({ name }) => name === wanted || name.startsWith(`${wanted}/`));
  for (const name of names) if (named(name).length === 0) refuse(`There is no step "${name}".`);
  const chosen = new Set(names.length > 0 ? names.flatMap(named) : STEPS);
  if (withNeeds) for (const { needs } of chosen) if (needs) chosen.add(named(needs)[0]);
  return STEPS.filter((step) => chosen.has(step));
}

const logOf = (name) => join(root, LOGS, `${name.replace("/", "-")}.log`);
const children = new Set();

/** Each step is a process group, so that its servers and browsers end with it. */
function stop(child) {
  try {
    process.kill(-child.pid, "SIGKILL");
  } catch (error) {
    if (error.code !== "ESRCH") throw error;
  }
}

async function run({ name, command }) {
  const began = process.uptime();
  const log = openSync(logOf(name), "w");
  // `times` ends the log with the processor time that the step used.
  const child = spawn("sh", ["-ec", `trap times EXIT; ${command}`], {
    cwd: root,
    env: { ...process.env, PATH: join(root, "node_modules/.bin") + delimiter + process.env.PATH },
    stdio: ["ignore", log, log],
    detached: true,
  });
  closeSync(log);
  children.add(child);
  const timer = setTimeout(() => {
    console.log(`${name} has run for ${TIME_LIMIT / 60_000} minutes, and is stopped.`);
    stop(child);
  }, TIME_LIMIT);
  const [status] = await once(child, "exit");
  clearTimeout(timer);
  stop(child);
  children.delete(child);

  const [took, at] = [process.uptime() - began, process.uptime()].map(Math.round);
  console.log(`${status === 0 ? "passed" : "FAILED"}  ${name} (took ${took} s; at ${at} s)`);
  // Node's test runner marks a skipped test so, and gives the reason.
  for (const line of readFileSync(logOf(name), "utf8").match(/^\s*﹣ .*/gm) ?? [])
    console.log(`  skipped: ${line.trim().slice(2)}`);
  return status === 0;
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    "no-build": { type: "boolean" },
    jobs: { type: "string", default: String(availableParallelism() + 1) },
    help: { type: "boolean" },
  },
});
if (values.help) {
  console.log(USAGE);
  process.exit();
}
if (!/^[1-9]\d*$/.test(values.jobs)) refuse(`--jobs cannot be "${values.jobs}".`);

process.on("exit", () => children.forEach(stop));
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => process.exit(1));
mkdirSync(join(root, LOGS), { recursive: true });

const outcomes = await schedule(choose(positionals, !values["no-build"]), Number(values.jobs), run);
const [passed, failed, notRun] = ["passed", "failed", "not run"].map((wanted) =>
  [...outcomes].flatMap(([name, outcome]) => (outcome === wanted ? [name] : [])),
);
for (const name of failed) console.log(`\n======== ${name} ========\n${readFileSync(logOf(name), "utf8")}`);
console.log(`\n${passed.length} of ${outcomes.size} steps passed, in ${Math.round(process.uptime())} s.`);
if (failed.length > 0) console.log(`Failed: ${failed.join(" ")}`);
if (notRun.length > 0) console.log(`Not run, since a step that they need failed: ${notRun.join(" ")}`);
process.exitCode = passed.length === outcomes.size ? 0 : 1;
