import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { BIN, EXAMPLE, fixture, project, tenon } from "./tenon.js";

const codes = (findings: { code: string }[]) => findings.map(({ code }) => code).sort();

describe("tenon check", () => {
  it("passes the orders example, from source and compiled alike", () => {
    const source = tenon("check", join(EXAMPLE, "src/app.module.ts"));
    expect(source).toMatchObject({ status: 0, stderr: "" });
    expect(source.stdout).toMatch(/AppModule: no problems.* Checked \d+ providers in \d+ modules\./);
    expect(tenon("check", join(EXAMPLE, "dist/app.module.js")).stdout).toContain(
      source.stdout.split("\n")[0],
    );
  });

  it("passes a sound container without building it, and says what it cannot see", () => {
    expect(tenon("check", fixture("shop.cjs"))).toEqual({
      status: 0,
      stdout:
        "container: no problems. Checked 8 providers.\n" +
        "Dependencies hidden in inject() calls are not seen here; they are checked at run time.\n",
      stderr: "",
    });
  });

  it("numbers five different mistakes, each with its path and fix, and lists warnings apart", () => {
    const { status, stdout } = tenon("check", fixture("broken.ts"));
    const [problems, warnings] = stdout.split("\nWarnings\n");
    expect(status).toBe(1);
    expect(problems.match(/^\d+\. \[\w+\]/gm)).toEqual([
      "1. [MISSING_PROVIDER]",
      "2. [MISSING_PROVIDER]",
      "3. [CAPTIVE_DEPENDENCY]",
      "4. [UNKNOWN_PARAMETER_TYPE]",
      "5. [CIRCULAR_DEPENDENCY]",
    ]);
    expect(problems).toMatch(/ReportCache \(singleton.*\n +└─ Session \(request/);
    expect(problems).toContain("Make ReportCache request-scoped");
    expect(problems).toMatch(/DatabaseModule.*export/);
    expect(warnings).toMatch(/\[SCOPE_PROMOTED\] Session[^]*REQUEST/);
    expect(warnings).toMatch(/\[DUPLICATE_SINGLETON\] .*Logger/);
    expect(warnings).toContain("BrokenModule: 5 problems, 2 warnings.");
  });

  it("gives the same findings to tools with --json", () => {
    const { status, stdout } = tenon("check", fixture("broken.ts"), "--json");
    const report = JSON.parse(stdout);
    expect(status).toBe(1);
    expect(report).toMatchObject({ ok: false, modules: 2 });
    expect(report.problems).toHaveLength(5);
    expect(report.problems).toContainEqual({
      code: "MISSING_PROVIDER",
      path: ["Mailer", "SMTP_URL"],
      message: expect.stringContaining("Nothing provides SMTP_URL"),
      location: { file: expect.stringMatching(/fixtures\/broken.ts$/), line: expect.any(Number), column: 15 },
    });
    expect(codes(report.warnings)).toEqual(["DUPLICATE_SINGLETON", "SCOPE_PROMOTED"]);
  });

  it("fails on a warning only with --strict", () => {
    const entry = project({
      "app.cjs": `const { Module, REQUEST } = require("@tenon/modules");
        module.exports = class App {};
        Module({ providers: [{ provide: "USER", useFactory: () => 0, inject: [REQUEST] }] })(module.exports);`,
    })("app.cjs");
    expect(tenon("check", entry).status).toBe(0);
    expect(tenon("check", entry, "--strict")).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("1 warning, which --strict does not allow"),
    });
  });

  it("reads a plain NestJS application, import cycle included", () => {
    const entry = fixture("nest/app.module.ts");
    expect(tenon("check", entry, "--export", "AppModule")).toMatchObject({ status: 0, stderr: "" });
    const { problems } = JSON.parse(tenon("check", entry, "--export", "ForgetfulModule", "--json").stdout);
    expect(problems).toMatchObject([
      { code: "MISSING_PROVIDER", path: ["OwnersController", "OwnersService"] },
    ]);
  });

  it("writes no escape sequence to a pipe, not even one from a name", () => {
    const { stdout } = tenon("check", fixture("odd-names.cjs"));
    expect(stdout).toContain("two\\u000alines\\u001b[31m");
    expect(stdout).not.toContain("two\n");
    expect(stdout).not.toContain("\u001b");
  });

  it("uses colour on a terminal, unless NO_COLOR is set", () => {
    const terminal = project({
      "terminal.cjs": `process.stdout.isTTY = true;
        process.stdout.hasColors = require("node:tty").WriteStream.prototype.hasColors;`,
    })("terminal.cjs");
    const report = (env: object) =>
      spawnSync(process.execPath, ["-r", terminal, BIN, "check", fixture("odd-names.cjs")], {
        env: { TERM: "xterm-256color", ...env },
        encoding: "utf8",
      }).stdout;
    expect(report({})).toContain("\u001b[31m[MISSING_PROVIDER]");
    expect(report({ NO_COLOR: "1" })).toContain("1. [MISSING_PROVIDER]");
  });
});

describe("a wrong call", () => {
  const entry = fixture("odd-names.cjs");

  it.each([
    [[], "Usage: tenon"],
    [["chek", entry], "Did you mean check?"],
    [["check"], "missing required argument 'entry'"],
    [["check", entry, "--format", "svg"], "Allowed choices are text, line"],
    [["check", entry, "--timeout", "soon"], "Give a number of seconds"],
    [["check", "nowhere.ts"], "The entry nowhere.ts does not exist."],
    [["check", `${entry}/app.ts`], "app.ts does not exist."],
    [["check", fixture("tsconfig.json")], "is neither JavaScript nor TypeScript"],
    [["graph", entry, "--out", project()("graph.PNG")], "cannot make .png files"],
    [["check", __dirname], "is not a file"],
    [["check", entry, "--tsconfig", "nowhere.json"], "The tsconfig nowhere.json does not exist."],
    [["graph", entry, "--format", "png"], "Allowed choices are mermaid, dot, json, svg, html"],
  ])("exits with 2 and says why (%#)", (args, reason) => {
    expect(tenon(...args)).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(reason) });
  });

  it("is not what --help and --version are", () => {
    expect(tenon("check", "--help")).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("--strict"),
    });
    expect(tenon("--version")).toMatchObject({ status: 0, stdout: expect.stringMatching(/^\d+\.\d+\.\d+/) });
  });
});
