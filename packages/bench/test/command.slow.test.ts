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

test("every scenario runs on Tenon, and a whole run fills every section of both pages", () => {
  const folder = mkdtempSync(join(tmpdir(), "tenon-bench-"));
  try {
    const output = expectRun(
      "--library tenon,tenon-constructors,tenon-intercepted,tenon-async --preview",
      folder,
    );
    const page = (name: string) => readFileSync(join(folder, name), "utf8");
    const sections = [...page("performance.md").matchAll(/<!-- figures: \S+ -->\s*(\|.*?)\s*<!-- end/gs)];

    expect(sections.length).toBe(output.match(/^## /gm)!.length);
    for (const [, table] of sections) expect(output).toContain(table);
    expect(page("performance.md")).toContain("No peer was ahead");
    expect(page("README.md")).toMatch(/^\| Warm singleton +\| +not measured \| +\d/m);
  } finally {
    rmSync(folder, { recursive: true });
  }
}, 300_000);

test("every peer serves a request", () => {
  const output = expectRun("--scenario request");
  const peers = ["Awilix", "Deepkit", "InferDI", "InversifyJS", "NestJS", "tsyringe", "typed-inject"];
  for (const library of ["By hand", ...peers]) expect(output).toMatch(rowOf(library));
});

test("an earlier commit's own build is measured beside today's", () => {
  const output = expectRun("--scenario singleton,bundle-token --library tenon --against 5df3450");
  expect(output).toMatch(/^\| Warm singleton: Tenon +\|.*×/m);
  expect(output).toMatch(/^\| Bundle of `token`: Tenon +\| +3\d(\.\d)? kB \|/m);
});

test.each([
  ["--suite nothing", "Choose from resolving,"],
  ["--suite http --library inversify", "Choose from hand,"],
  ["--processes 0", "Give a whole number"],
  ["--publish --quick", "--publish takes whole suites"],
  ["--publish --library tenon", "--publish takes whole suites"],
])("%s is refused", (args, message) => {
  expect(bench(args)).toMatchObject({ status: 1, stdout: "", stderr: expect.stringContaining(message) });
});
