import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { BIN, PACKAGE, project } from "./tenon.js";

const manual = readFileSync(join(PACKAGE, "../../docs/reference/cli.md"), "utf8");
const [task] = JSON.parse(/```json\n([^`]+"tasks"[^`]+)```/.exec(manual)![1]!).tasks;
const { pattern, background } = task.problemMatcher;

const children: ChildProcess[] = [];
afterEach(() => children.splice(0).forEach((child) => child.kill()));

/** Runs the manual's task. `next` gives what one check prints, cut out and read as VS Code would. */
function watching(files: Parameters<typeof project>[0], change = (args: string[]) => args) {
  const path = project(files);
  const args = change(task.command.replace("npx tenon ", "").split(" "));
  // Both streams go to one pipe, as they do to one terminal.
  const child = spawn("sh", ["-c", `exec "$@" 2>&1`, "sh", process.execPath, BIN, ...args], {
    cwd: path(""),
  });
  children.push(child);
  let unread = "";
  child.stdout.on("data", (chunk) => (unread += chunk));

  async function next() {
    const end = () => unread.split("\n").findIndex((line) => new RegExp(background.endsPattern).test(line));
    while (end() < 0) await once(child.stdout, "data", { signal: AbortSignal.timeout(50_000) });
    const lines = unread.split("\n");
    const printed = lines.splice(0, end() + 1).filter(Boolean);
    unread = lines.join("\n");
    expect(printed[0]).toMatch(new RegExp(background.beginsPattern));
    const problems = printed.flatMap((line) => {
      const match = new RegExp(pattern.regexp).exec(line);
      const keys = ["file", "line", "column", "severity", "code", "message"];
      return match ? [Object.fromEntries(keys.map((key) => [key, match[pattern[key]]]))] : [];
    });
    return { text: printed.join("\n"), problems };
  }

  /** Saves as editors do, by putting a new file in the old one's place. */
  function save(name: string, text: string) {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path("draft"), text);
    renameSync(path("draft"), path(name));
    return next();
  }

  return { path, next, save };
}

const SOUND = { text: expect.stringContaining("Found no problems."), problems: [] };
const printing = (text: string) => ({ text: expect.stringContaining(text) });

const TILL = `import { Injectable } from "@tenon/core";
import { Drawer } from "./(parts)/drawer.js";
@Injectable() export class Till {
  constructor(drawer: Drawer) {}
}`;
const DRAWER = `import { Injectable } from "@tenon/core"; @Injectable() export class Drawer {}`;
const root = (providers: string, more = "") => `import { Module } from "@tenon/modules";
import { Till } from "./till.js"; import { Drawer } from "./(parts)/drawer.js"; ${more}
@Module({ providers: [${providers}] }) export class AppModule {}`;

describe.each(["commonjs", "module"])("tenon check --watch, in a package of type %s,", (type) => {
  const files = {
    "package.json": { type },
    "src/till.ts": TILL,
    "src/(parts)/drawer.ts": DRAWER,
    "src/app.module.ts": root("Till, Drawer"),
  };

  it("shows an editor each problem and syntax error until it is mended, and waits for new files", async () => {
    const { next, save, path } = watching(files);
    expect(await next()).toEqual(SOUND);
    expect((await save("src/app.module.ts", root("Till"))).problems).toEqual([
      {
        ...{ file: "src/till.ts", line: "4", column: "15", severity: "error", code: "MISSING_PROVIDER" },
        message: expect.stringMatching(/Drawer.*AppModule/),
      },
    ]);
    expect((await save("src/(parts)/drawer.ts", `${DRAWER}\nlet = = 1;`)).problems).toMatchObject([
      { file: "src/(parts)/drawer.ts", line: "2", code: expect.stringMatching(/^TS\d+$/) },
    ]);
    expect((await save("src/(parts)/drawer.ts", DRAWER)).problems).toHaveLength(1);
    const importing = root("Till, Drawer", `import "./far/below/new.js";`);
    expect(await save("src/app.module.ts", importing)).toMatchObject(printing("did not load"));
    expect(await save("src/far/below/new.ts", "export {};")).toEqual(SOUND);
    rmSync(path("src/app.module.ts"));
    expect(await next()).toMatchObject(printing("does not exist"));
    expect(await save("src/app.module.ts", importing)).toEqual(SOUND);
  }, 120_000);

  it("compiles a file again when a type that it takes from another has changed", async () => {
    const { next, save } = watching({
      ...files,
      "src/(parts)/drawer.ts": `export * from "./model.js";`,
      "src/(parts)/model.ts": "export interface Drawer {}",
      "src/app.module.ts": root("Till"),
    });
    expect((await next()).problems).toMatchObject([{ code: "UNKNOWN_PARAMETER_TYPE" }]);
    expect((await save("src/(parts)/model.ts", DRAWER)).problems).toMatchObject([
      { code: "MISSING_PROVIDER" },
    ]);
  });
});

describe("tenon check --watch", () => {
  it("follows the tsconfig and the env file", async () => {
    const tsconfig = (emitDecoratorMetadata: boolean) =>
      JSON.stringify({ compilerOptions: { experimentalDecorators: true, emitDecoratorMetadata } });
    const files = {
      "tsconfig.json": { extends: "./base.json" },
      "base.json": tsconfig(true),
      "shop.env": "CITY=Oslo",
      "src/till.ts": TILL,
      "src/(parts)/drawer.ts": DRAWER,
      "src/app.module.ts": root("Till, Drawer", "console.log(process.env.CITY);"),
    };
    const { next, save } = watching(files, (args) => [...args, "--env-file", "shop.env"]);
    expect(await next()).toMatchObject(printing("Oslo"));
    expect(await save("shop.env", "CITY=Lima")).toMatchObject(printing("Lima"));
    expect((await save("base.json", tsconfig(false))).problems).toHaveLength(1);
  });

  it("follows JavaScript, and a change that is made during a check", async () => {
    const files = {
      "app.mjs": `import { Container } from "@tenon/core"; import { writeFileSync } from "node:fs";
        import word from "./word.mjs"; import "./other.cjs";
        console.log(word);
        if (word === "early") writeFileSync("word.mjs", "export default 'late';");
        export default new Container();`,
      "word.mjs": "export default 'early';",
      "other.cjs": "",
    };
    const { next, save } = watching(files, (args) => args.with(1, "app.mjs"));
    expect(await next()).toMatchObject(printing("early"));
    expect(await next()).toMatchObject(printing("late"));
    expect(await save("other.cjs", "console.log('other');")).toMatchObject(printing("other"));
  });
});
