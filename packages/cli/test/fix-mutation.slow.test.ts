import { execFileSync } from "node:child_process";
import { join } from "node:path";

interface Result {
  outcome: "mended" | "left" | "worse" | "harmless";
  subject: string;
  lossy: boolean;
  unlocated?: string[];
}

let results: Result[];
beforeAll(() => {
  // For more seeds, run the script itself.
  const args = [join(__dirname, "mutation/run.cjs"), "1", "10", "--json"];
  results = JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8" }));
}, 900_000);

describe("--fix on applications with one to three planted mistakes", () => {
  it("brings at least 95% back to a check that passes, compiles and starts", () => {
    const broken = results.filter(({ outcome, lossy }) => outcome !== "harmless" && !lossy);
    const others = broken.filter(({ outcome }) => outcome !== "mended");
    expect(others.slice(Math.floor(broken.length * 0.05))).toEqual([]);
    expect(new Set(broken.map(({ subject }) => subject))).toEqual(new Set(["Tenon", "NestJS", "orders-api"]));
  });

  it("makes none worse", () => {
    expect(results.filter(({ outcome }) => outcome === "worse")).toEqual([]);
  });

  it("gives every finding a location", () => {
    expect(results.flatMap(({ unlocated = [] }) => unlocated)).toEqual([]);
  });
});
