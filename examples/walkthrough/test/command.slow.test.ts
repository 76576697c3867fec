import { exec, execFile } from "node:child_process";
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import { serve } from "./support.js";

const MAIN = join(__dirname, "../dist/main.js");
const run = async (folder: string, ...args: string[]) =>
  (await promisify(execFile)(process.execPath, [MAIN, "--dir", folder, ...args], { timeout: 30_000 })).stdout;

describe("the command", () => {
  it("lists entries, and removes one by the line in its prompt; its number is not used again", async () => {
    const { save, read, folder } = await serve();
    await save();
    const before = read();
    const { prompt } = await save();
    expect(await run(folder, "list")).toMatch(/^1\t.*Clicked button\n2\t.*Clicked button\n$/);
    await promisify(exec)(prompt.split("\n").at(-1));
    expect(read().trimEnd()).toBe(before.trimEnd());
    expect(existsSync(join(folder, "2"))).toBe(false);
    expect((await save()).number).toBe(3);
  });

  it("gives the oldest entry, or waits for the next", async () => {
    const { save, folder } = await serve();
    await save();
    const waiting = run(folder, "wait", "--after", "1");
    expect(await run(folder, "wait")).toMatch(/^## Entry 1\n/);
    expect(await Promise.race([waiting, sleep(300, "waiting")])).toBe("waiting");
    await save();
    expect(await waiting).toMatch(/^## Entry 2\n/);
  });

  it("keeps what was written into the log by hand", async () => {
    const { save, read, folder } = await serve();
    await Promise.all([save(), save()]);
    writeFileSync(join(folder, "log.md"), `\ufeffA note\n\n${read()}Another\n`.replaceAll("\n", "\r\n"));
    await run(folder, "remove", "1");
    expect(read()).toMatch(/^A note\r\n\r\n# Recorded bugs\r\n\r\n## Entry 2.*Another/s);
  });

  it.each([
    ["7", "There is no entry 7"],
    ["..", "Give the number of an entry"],
  ])("refuses to remove %s", async (number, message) => {
    const { folder } = await serve();
    await expect(run(folder, "remove", number)).rejects.toMatchObject({
      code: 1,
      stderr: expect.stringContaining(message),
    });
  });
});
