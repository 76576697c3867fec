import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, watch, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

let directory;
beforeEach(() => (directory = mkdtempSync(join(tmpdir(), "file-store-"))));
afterEach(() => rmSync(directory, { recursive: true, force: true }));

const program = (name, ...args) => [join(__dirname, "programs", name), directory, ...args];
const start = (name, ...args) =>
  spawn(process.execPath, program(name, ...args), { stdio: ["pipe", "pipe", "inherit"] });

describe("across processes", () => {
  test("two that each make 200 updates lose none, and exit by themselves", async () => {
    const children = [start("count.cjs"), start("count.cjs")];
    await Promise.all(children.map((child) => once(child.stdout, "data")));
    for (const child of children) child.stdin.end();

    const exits = await Promise.all(children.map((child) => once(child, "exit")));

    expect(exits.map(([code]) => code)).toEqual([0, 0]);
    expect(readFileSync(join(directory, "count.json"), "utf8")).toBe("400\n");
  });

  test("one killed mid-write leaves the old or the new file, and the next takes over its lock", async () => {
    const path = join(directory, "large.bin");
    const [before, after] = [Buffer.from("old"), Buffer.alloc(32 * 1024 * 1024, "new")];
    writeFileSync(path, before);

    const writer = start("write-large.cjs");
    const watcher = watch(
      directory,
      (_event, name) => name.startsWith("large.bin") && writer.kill("SIGKILL"),
    );
    await once(writer, "exit");
    watcher.close();

    const left = readFileSync(path);
    expect(left.equals(before) || left.equals(after)).toBe(true);

    expect(await once(start("write-large.cjs", "2000"), "exit")).toEqual([0, null]);
    expect(readFileSync(path).equals(after)).toBe(true);
  });

  test("one that runs out of room fails, and leaves the old file", () => {
    writeFileSync(join(directory, "large.bin"), "old");

    const limited = [
      "-c",
      'ulimit -f 64 && exec "$@"',
      "sh",
      process.execPath,
      ...program("write-large.cjs"),
    ];
    const { stderr } = spawnSync("sh", limited, { encoding: "utf8" });

    expect(stderr).toContain("EFBIG");
    expect(readFileSync(join(directory, "large.bin"), "utf8")).toBe("old");
  });
});

describe("the projects program", () => {
  const run = (...args) =>
    spawnSync(process.execPath, [join(__dirname, "../dist/main.js"), "--directory", directory, ...args], {
      encoding: "utf8",
    });

  test("keeps settings and projects from one run to the next", () => {
    run("set", "theme", "dark");
    run("add", "Shed", "Garden shed");
    run("tag", "shed", "oak");

    expect(run("show")).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(
        /theme dark, editor vi\nProjects: 1\n {2}shed: Garden shed, created .*, #oak\n$/,
      ),
    });
  });

  test("names a corrupt file, and with --lenient warns and goes on", () => {
    writeFileSync(join(directory, "settings.json"), "{");

    expect(run("show")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("settings.json is corrupt"),
    });
    expect(run("show", "--lenient")).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("theme light"),
      stderr: expect.stringMatching(/^Warning: .*settings\.json is corrupt/),
    });
  });
});
