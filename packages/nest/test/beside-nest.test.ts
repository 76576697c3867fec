import { execFileSync } from "node:child_process";
import { join } from "node:path";

describe.each(
  [
    ["nest", "NestJS"],
    ["tenon", "Tenon"],
  ].map(([framework, name]) => ({ framework, name })),
)("on $name", ({ framework }) => {
  const args = [join(__dirname, "scenarios/run.cjs"), framework, "context", "discovery"];
  const results = JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8" }));

  test.each(results.map(({ name, actual, expected }) => [name, actual, expected]))(
    "%s",
    (_, actual, expected) => {
      expect(actual).toEqual(expected);
    },
  );
});
