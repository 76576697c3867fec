import { spawnSync } from "node:child_process";
import Ajv from "ajv-draft-04";
import addFormats from "ajv-formats";
import schema from "@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json";
import { BIN, project } from "./tenon.js";

const TOKEN = "50%0A\n::stop-commands::x\r\x1b[2J {0} [a](b)";
const FILE = "a b,c%.ts";

const path = project({
  [`shop/${FILE}`]: `import { Inject, Injectable } from "@tenon/core";
import { Module } from "@tenon/modules";
@Injectable() class Till {
  constructor(@Inject(${JSON.stringify(TOKEN)}) rate: number) {}
}
@Injectable({ scope: "request" }) class Buyer {}
@Injectable() class Basket { constructor(buyer: Buyer) {} }
@Module({ providers: [Till, Buyer, Basket] }) export class Shop {}`,
  "shop/placeless.cjs": `const { Container } = require("@tenon/core");
    module.exports = new Container().register({ provide: "A", useExisting: "B" });`,
  "shop/sound.cjs": `module.exports = new (require("@tenon/core").Container)();`,
});

function check(...args: string[]) {
  const options = {
    cwd: path("shop"),
    encoding: "utf8",
    env: { ...process.env, GITHUB_WORKSPACE: path("") },
  } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, "check", ...args], options);
  return { status, stdout, stderr, lines: stdout.split(/\r|\n/).slice(0, -1) };
}

describe("--format line", () => {
  it("has one line for each finding, as tsc prints them", () => {
    expect(check(FILE, "--format", "line")).toMatchObject({
      status: 1,
      lines: [
        expect.stringMatching(/^a b,c%\.ts\(4,\d+\): error MISSING_PROVIDER: Nothing provides [ -~]+$/),
        expect.stringMatching(/^a b,c%\.ts\(7,\d+\): warning SCOPE_PROMOTED: [ -~]+$/),
      ],
    });
  });

  it("leaves out a place that is not known, and prints nothing for a sound application", () => {
    expect(check("placeless.cjs", "--format", "line").stdout).toMatch(/^error MISSING_PROVIDER: /);
    expect(check("sound.cjs", "--format", "line")).toMatchObject({ status: 0, stdout: "" });
  });
});

describe("--format github", () => {
  it("gives paths from the repository's root, and keeps names from becoming commands", () => {
    const { lines } = check(FILE, "--format", "github");
    expect(lines).toEqual([
      expect.stringMatching(
        /^::error file=shop\/a b%2Cc%25\.ts,line=4,col=\d+,title=MISSING_PROVIDER::Nothing/,
      ),
      expect.stringMatching(/^::warning file=/),
    ]);
    expect(lines[0]).toContain("50%250A");
    expect(lines[0]).not.toContain("\x1b");
  });

  it("makes a warning an error under --strict", () => {
    expect(check(FILE, "--format", "github", "--strict").lines[1]).toMatch(/^::error .*SCOPE_PROMOTED/);
  });
});

describe("--format sarif", () => {
  // One of the schema's patterns is not valid in Unicode mode.
  const validate = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(schema);

  function resultsOf(entry: string) {
    const log = JSON.parse(check(entry, "--format", "sarif").stdout);
    validate(log);
    expect(validate.errors).toBeNull();
    expect(validate({ ...log, runs: [{}] })).toBe(false);
    return log.runs[0].results;
  }

  it("is valid by the SARIF 2.1.0 schema, and keeps names from becoming links or placeholders", () => {
    const physicalLocation = { artifactLocation: { uri: "shop/a%20b%2Cc%25.ts" }, region: { startLine: 4 } };
    expect(resultsOf(FILE)).toMatchObject([
      {
        ...{ ruleId: "MISSING_PROVIDER", level: "error", locations: [{ physicalLocation }] },
        message: { text: expect.stringContaining("{{0}} [a\\](b)") },
      },
      { ruleId: "SCOPE_PROMOTED", ruleIndex: 1, level: "warning" },
    ]);
  });

  it("names only the entry where no place is known, and has no results for a sound application", () => {
    expect(resultsOf("placeless.cjs")[0].locations).toEqual([
      { physicalLocation: { artifactLocation: { uri: "shop/placeless.cjs" } } },
    ]);
    expect(resultsOf("sound.cjs")).toEqual([]);
  });
});

it("takes --json for --format json, and refuses options that contradict each other", () => {
  expect(check("sound.cjs", "--format", "json")).toEqual(check("sound.cjs", "--json"));
  for (const args of [
    ["--json", "--format", "line"],
    ["--watch", "--fix"],
    ["--watch", "--dry-run"],
  ]) {
    expect(check("sound.cjs", ...args)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("cannot be used with"),
    });
  }
});
