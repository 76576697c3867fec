import { exec, execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import { ENTRIES_PATH } from "../src/protocol.js";
import { afterTest, newFolder, report, serve } from "./support.js";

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

  it("opens a log that the release 5df3450 wrote, and adds to it without changing it", async () => {
    const released: Record<string, string> = jest.requireActual("./released-log.json");
    const folder = newFolder();
    for (const [file, content] of Object.entries(released)) {
      mkdirSync(dirname(join(folder, file)), { recursive: true });
      writeFileSync(join(folder, file), content, "latin1");
    }
    expect(await run(folder, "list")).toMatch(
      /^1\t\d{4}-.*\t\/\?items=1\tThe total is wrong\n2\t.*Clicked button "Apply coupon".*\n$/,
    );
    expect(released["log.md"]).toContain(await run(folder, "wait"));

    // Entry 3 had been removed.
    expect((await (await serve({}, folder)).save()).number).toBe(4);
    await run(folder, "remove", "4");
    for (const [file, content] of Object.entries({ ...released, ".last-number": "4" })) {
      expect(readFileSync(join(folder, file), "latin1").trimEnd()).toBe(content.trimEnd());
    }
  });

  it("saves an entry while the transcriber hangs, and ends on Ctrl+C", async () => {
    const folder = newFolder();
    const POCKETSPHINX = join(folder, "hang");
    writeFileSync(POCKETSPHINX, '#!/bin/sh\ntrap "" TERM INT\n[ -z "$1" ] || exec sleep 100\n', {
      mode: 0o755,
    });
    const env = { PATH: process.env.PATH, PORT: "0", TRANSCRIPT_WAIT: "0.2", POCKETSPHINX };
    const server = spawn(process.execPath, [MAIN, "--dir", folder, "serve"], { env });
    afterTest(() => server.kill("SIGKILL"));
    const [url] = /http\S+/.exec(String(await once(server.stdout, "data")));
    const headers = { "content-type": "application/json" };
    await fetch(url + ENTRIES_PATH, { method: "POST", headers, body: JSON.stringify(report()) });
    expect(await run(folder, "wait")).toContain("PocketSphinx had not finished");

    server.kill("SIGINT");
    expect(await once(server, "exit")).toEqual([0, null]);
    expect(await run(folder, "wait")).toContain("The server was stopped before PocketSphinx had finished.");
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
