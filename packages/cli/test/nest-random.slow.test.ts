import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { PACKAGE } from "./tenon.js";

interface Result {
  seed: number;
  change?: string;
  role?: string;
  command: { built: number; problems: string[]; perRequest: string[] };
  nest: { stage?: "create" | "init" | "request"; refusal?: string; perRequest?: string[] };
}

let results: Result[];
beforeAll(() => {
  const script = join(__dirname, "random-nest/compare.cjs");
  const options = { encoding: "utf8", maxBuffer: Infinity } as const;
  results = JSON.parse(execFileSync(process.execPath, [script, PACKAGE, "1", "800"], options));
}, 300_000);

const hasProblems = ({ command }: Result) => command.problems.length > 0;

describe("--nest on random applications, beside NestFactory.create", () => {
  it("finds a problem in each that NestJS refuses to start", () => {
    const refused = results.filter(({ nest }) => nest.stage === "create" || nest.stage === "init");
    expect(refused.filter((each) => !hasProblems(each))).toEqual([]);
    expect(new Set(refused.map(({ change }) => change)).size).toBe(19);
    const lacking = refused.filter(
      ({ change }) =>
        change === "needs what nothing provides" ||
        change === "needs undefined" ||
        change === "needs an erased type",
    );
    expect([...new Set(lacking.map(({ role }) => role))].sort()).toEqual([
      "controller",
      "filter",
      "guard",
      "interceptor",
      "middleware",
      "pipe",
      "provider",
    ]);
  });

  it("finds a missing dependency that NestJS meets only at the first request", () => {
    const late = results.filter(
      ({ nest }) => nest.stage === "request" && nest.refusal!.includes("can't resolve"),
    );
    expect(late.filter((each) => !hasProblems(each))).toEqual([]);
  });

  it("finds none in one that NestJS runs", () => {
    // An enhancer that lacks its method is always a problem, though NestJS may meet it only when it is to run.
    const running = results.filter(({ nest, change }) => !nest.refusal && change !== "drops a method");
    expect(running.length).toBeGreaterThan(300);
    expect(running.filter(hasProblems)).toEqual([]);
  });

  it("names the same providers and controllers as built for each request", () => {
    const running = results.filter(({ nest }) => nest.perRequest);
    expect(running.filter(({ nest }) => nest.perRequest!.length > 0).length).toBeGreaterThan(100);
    expect(running.filter(({ nest, command }) => `${nest.perRequest}` !== `${command.perRequest}`)).toEqual(
      [],
    );
  });

  it("runs no constructor or factory", () => {
    expect(results.filter(({ command }) => command.built > 0)).toEqual([]);
  });
});
