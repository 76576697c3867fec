import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

function bench(args: string, ...more: string[]) {
  const main = join(__dirname, "../dist/main.js");
  return spawnSync(process.execPath, [main, ...args.split(" "), ...more], { encoding: "utf8" });
}

function expectRun(args: string, ...more: string[]) {
  const { status, stdout, stderr } = bench(`--quick ${args}`, ...more);
  expect({ status, stderr }).toMatchObject({ status: 0 });
  return stdout;
}

const rowOf = (library: string) => new RegExp(`^\\| ${library} +\\|[ |]+\\d`, "m");

test("every library serves the request scenario, and its targets are judged", () => {
  const output = expectRun("--scenario request");
  for (const library of [
    "By hand",
    "Tenon",
    "InversifyJS",
    "tsyringe",
    "Awilix",
    "InferDI",
    "typed-inject",
    "NestJS",
  ]) {
    expect(output).toMatch(rowOf(library));
  }
  expect(output).toMatch(/Request: speed against the fastest peer .*× \(.+\) +\| +\| (met|\*\*missed\*\*)/);
});

test.each([
  [
    "--scenario singleton,transient-10,request-batched,request-disposer,request-undeclared --library tenon",
    "Tenon",
  ],
  ["--scenario open-scope,cold-1000 --library tenon", "Tenon"],
  ["--scenario styles", "One of each of those five"],
  ["--scenario call", "Tenon, `@Intercept`"],
  ["--scenario request-among --library among-10", "10 providers"],
  ["--scenario load-require", "typed-inject"],
  ["--scenario load-import --library tenon", "Tenon"],
  ["--scenario modules-100-hooks,application-request", "Tenon application"],
  ["--suite http", "NestJS, on Fastify"],
  ["--scenario check-10", "Tenon"],
  ["--suite size", "Tenon"],
])("%s runs", (args, library) => {
  expect(expectRun(args)).toMatch(rowOf(library));
});

test("separate runs fill their own sections of the pages, and the chart is drawn", () => {
  const folder = mkdtempSync(join(tmpdir(), "tenon-bench-"));
  try {
    const runs = ["--scenario singleton --library hand", "--scenario bundle --library awilix"];
    const tables = runs.map((args) => expectRun(args, "--preview", folder).match(/^\|.*/gm)!.join("\n"));
    const page = ["performance.md", "benchmark.md"]
      .map((name) => readFileSync(join(folder, name), "utf8"))
      .join();
    for (const table of tables) expect(page).toContain(table);
    expect(readFileSync(join(folder, "performance.svg"), "utf8")).toContain(">By hand</text>");
  } finally {
    rmSync(folder, { recursive: true });
  }
});

test.each([
  ["--suite nothing", "Choose from containers,"],
  ["--suite http --library inversify", "Choose from hand,"],
  ["--processes 0", "Give a whole number"],
  ["--publish --quick", "--publish takes whole suites"],
  ["--publish --library tenon", "--publish takes whole suites"],
])("%s is refused", (args, message) => {
  expect(bench(args)).toMatchObject({ status: 1, stdout: "", stderr: expect.stringContaining(message) });
});
