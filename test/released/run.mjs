// Runs the released commits' own tests on today's packages.
//
//   node test/released/run.mjs [--release COMMIT] [-t NAME] [--workers N] [PATTERN...]
//
// A pattern is matched against paths such as "core/test/contract/scopes.test.ts". Jest maps `@tenon/*` to the
// sources, but a test that starts a process gets the last build. Only the tests listed in may-fail/ may fail.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { parseArgs } from "node:util";
import { publicPackages, root } from "../../scripts/workspace.mjs";
import { covers, mayFail } from "./may-fail.mjs";
import { extract, RELEASES } from "./releases.mjs";
import { isUnchanged, readTestFolders, testsIn } from "./test-files.mjs";

const { values: options, positionals: patterns } = parseArgs({
  allowPositionals: true,
  options: {
    release: { type: "string" },
    name: { type: "string", short: "t" },
    workers: { type: "string", default: "1" },
  },
});
if (options.release && !RELEASES.includes(options.release)) {
  throw new Error(`${options.release} is not a release. These are: ${RELEASES.join(", ")}.`);
}
const isChosen = (file) => patterns.length === 0 || patterns.some((each) => new RegExp(each).test(file));

const scratch = mkdtempSync(join(tmpdir(), "tenon-released-"));
const temporary = new Set([scratch]);
process.on("exit", () => temporary.forEach((folder) => rmSync(folder, { recursive: true, force: true })));
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit(1));

/** A release's tests run from beside today's, where they find the same dependencies by the same paths. */
const placeOf = (release, file) => join(root, "packages", file.replace("/test/", `/test-${release}/`));

function install(release, files) {
  const otherPackages = new RegExp(
    `(\\.\\./(?:${publicPackages()
      .map(({ name }) => name)
      .join("|")})/test)/`,
    "g",
  );
  for (const [file, text] of files) {
    temporary.add(placeOf(release, `${file.split("/")[0]}/test/`));
    mkdirSync(dirname(placeOf(release, file)), { recursive: true });
    writeFileSync(placeOf(release, file), text.replace(otherPackages, `$1-${release}/`));
  }
}

/** The test files to run, and how many are left out because a later commit has them as they were. */
function chooseTests() {
  const later = [readTestFolders(root)];
  const chosen = [];
  let unchanged = 0;
  for (const release of options.release ? [options.release] : RELEASES) {
    const checkout = mkdtempSync(join(scratch, "checkout-"));
    extract(release, checkout, "packages");
    const files = readTestFolders(checkout);
    install(release, files);
    for (const file of testsIn(files).filter(isChosen)) {
      if (later.some((others) => isUnchanged(files, file, others))) unchanged++;
      else chosen.push({ release, file });
    }
    later.push(files);
  }
  return { chosen, unchanged };
}

async function runJest(tests) {
  if (tests.length === 0) return [];
  const outputFile = join(scratch, "results.json");
  const args = [
    createRequire(import.meta.url).resolve("jest/bin/jest"),
    ...["--config", join(root, "test/released/jest.config.ts"), "--maxWorkers", options.workers],
    ...["--json", "--outputFile", outputFile, "--ci", "--silent", "--forceExit"],
    ...(options.name ? ["--testNamePattern", options.name] : []),
    ...["--runTestsByPath", ...tests.map(({ release, file }) => placeOf(release, file))],
  ];
  const jest = spawn(process.execPath, args, { cwd: root, stdio: ["ignore", "ignore", "pipe"] });
  process.on("exit", () => jest.kill());
  let log = "";
  jest.stderr.on("data", (text) => (log += text));
  await once(jest, "close");
  if (!existsSync(outputFile)) throw new Error(`Jest gave no results.\n${log}`);

  const { testResults } = JSON.parse(readFileSync(outputFile, "utf8"));
  return tests.flatMap((test) => {
    const found = testResults.find(({ name }) => name === placeOf(test.release, test.file));
    const outcomes = (found?.assertionResults ?? []).map(({ fullName, status, failureMessages }) => ({
      ...test,
      name: fullName,
      status,
      message: failureMessages.join("\n"),
    }));
    const isBroken = !found || (found.status === "failed" && !outcomes.some(hasFailed));
    const broken = { ...test, name: "(the whole file)", status: "failed", message: found?.message ?? log };
    return isBroken ? [...outcomes, broken] : outcomes;
  });
}

const hasFailed = ({ status }) => status === "failed";

const { chosen, unchanged } = chooseTests();
if (chosen.length + unchanged === 0) throw new Error(`No released test matches ${patterns.join(" or ")}.`);
const outcomes = await runJest(chosen);
const failures = outcomes.filter(hasFailed);
const broken = failures.filter((failure) => !mayFail.some((entry) => covers(entry, failure)));
// Only a run of the whole file, from every release, can show that an entry is no longer needed.
const needless = (options.release || options.name ? [] : mayFail).filter(
  (entry) => isChosen(entry.file) && !failures.some((failure) => covers(entry, failure)),
);

for (const { release, file, name, message } of broken) {
  const lines = message
    .split("\n")
    .filter((line) => !/^\s+at .*(node_modules|node:|<anonymous>\)$)/.test(line));
  console.log(`FAILED ${release} ${file}\n  ${name}\n\n${lines.join("\n").replace(/^/gm, "    ")}\n`);
}
for (const { file, test } of needless) console.log(`LISTED, BUT DID NOT FAIL ${file}\n  ${test}\n`);
console.log(
  `${outcomes.filter(({ status }) => status === "passed").length} released tests passed, ` +
    `${failures.length - broken.length} failed as listed in test/released/may-fail, and ${broken.length} broke. ` +
    `${chosen.length} files ran; ${unchanged} did not, since a later commit has them unchanged.`,
);
process.exitCode = broken.length + needless.length > 0 ? 1 : 0;
