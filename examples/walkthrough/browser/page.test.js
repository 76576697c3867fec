// From key press to log entry: the real command, Chromium, a spoken sound file as the microphone, and PocketSphinx.
/* global window, document, createImageBitmap */
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { createInterface } from "node:readline";
import { after, before, it } from "node:test";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";
import { build } from "vite";

const root = fileURLToPath(new URL("..", import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "walkthrough-"));
const folder = join(scratch, "log");
let server, browser, url;

before(async () => {
  const env = { ...process.env, PORT: "0", NODE_ENV: "development", WHISPER_URL: "" };
  server = spawn(process.execPath, [join(root, "dist/main.js"), "--dir", folder, "serve"], {
    env,
    stdio: ["ignore", "pipe", "inherit"],
  });
  for await (const line of createInterface(server.stdout)) if ((url = /^Open (.*)/.exec(line)?.[1])) break;
  assert(url, "The server did not start.");

  const speech = join(scratch, "speech.wav");
  execFileSync("flite", ["-voice", "rms", "-t", "the total is wrong when I press the button", "-o", speech]);
  const onPath = process.env.PATH.split(delimiter).map((each) => join(each, "chromium"));
  const executablePath = process.env.CHROMIUM_PATH ?? onPath.find(existsSync);
  assert(executablePath, "No Chromium was found. Put it on PATH, or set CHROMIUM_PATH.");
  browser = await chromium.launch({
    executablePath,
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--use-fake-device-for-media-stream",
      `--use-file-for-fake-audio-capture=${speech}`,
    ],
  });
});

after(async () => {
  await browser?.close();
  server.kill();
  if (server.exitCode === null) await once(server, "exit");
  rmSync(scratch, { recursive: true });
});

async function open(test, options = {}) {
  const context = await browser.newContext({
    permissions: ["microphone", "clipboard-read", "clipboard-write"],
    ...options,
  });
  test.after(() => context.close());
  const page = await context.newPage();
  await page.addInitScript(() => {
    const { mediaDevices } = navigator;
    const getUserMedia = mediaDevices.getUserMedia.bind(mediaDevices);
    window.streams = [];
    mediaDevices.getUserMedia = async (wanted) => {
      const stream = await getUserMedia(wanted);
      window.streams.push(stream);
      return stream;
    };
    window.consoleError = console.error;
  });
  await page.goto(url);
  await page.getByText("Hold right Shift").waitFor();
  return page;
}

const state = (page) => page.locator("[data-walkthrough]").getAttribute("data-walkthrough");
const microphoneIsOn = (page, on) =>
  page.waitForFunction((on) => window.streams.some(({ active }) => active) === on, on);
const entries = () =>
  existsSync(join(folder, "log.md"))
    ? readFileSync(join(folder, "log.md"), "utf8").split("## Entry ").slice(1)
    : [];

async function savedEntry(page) {
  const toast = await page.getByText("Saved as entry").textContent({ timeout: 90_000 });
  const number = /\d+/.exec(toast)[0];
  return { number, text: entries().find((entry) => entry.startsWith(`${number}\n`)) };
}

it("holding right Shift records voice, steps, errors and surroundings", async (test) => {
  const page = await open(test, {
    viewport: { width: 1000, height: 600 },
    deviceScaleFactor: 2,
    colorScheme: "dark",
    locale: "de-DE",
  });
  await page.getByLabel("Coupon").focus();
  await page.keyboard.down("ShiftRight");
  await microphoneIsOn(page, true);
  // The sound file repeats, so this holds the whole sentence at least once.
  await page.waitForTimeout(6_000);
  await page.getByRole("button", { name: "Add Assam" }).click();
  await page.evaluate(() => window.scrollTo(0, 400));
  await page.waitForTimeout(500);
  await page.getByRole("button", { name: "Apply coupon" }).click();
  await page.keyboard.up("ShiftRight");

  const { number, text } = await savedEntry(page);
  await microphoneIsOn(page, false);
  assert.match(text, /Said: `.*(total is wrong|press the button).*` \(PocketSphinx\)/);
  for (const expected of [
    `Address: \`${url}/\``,
    "Viewport: `1000×600 at 2x`",
    "Theme: `dark`",
    "Locale: `de-DE`",
    'Focus: `input "Coupon"`',
    'Clicked `button "Add Assam for €4"',
    `Went to \`${url}/?items=1\``,
    "Scrolled `html to 0, 400`",
    'console: `No rule matches the coupon {"code":"TEA10"}`',
    'page: `RangeError: The discount for "TEA10" is not a number`',
  ]) {
    assert(text.includes(expected), `${expected} is not in:\n${text}`);
  }
  assert.match(readFileSync(join(folder, number, "errors.txt"), "utf8"), /at Basket.applyCoupon/);

  const pictures = [...text.matchAll(/\[screenshot\]\((.*?)\)/g)].map(([, file]) =>
    readFileSync(join(folder, file), "base64"),
  );
  assert.equal(pictures.length, 5);
  assert.notEqual(pictures[0], pictures[4]);
  const size = await page.evaluate(async (picture) => {
    const { width, height } = await createImageBitmap(
      await (await fetch(`data:image/jpeg;base64,${picture}`)).blob(),
    );
    return [width, height];
  }, pictures[4]);
  assert.deepEqual(size, [1600, 960]);

  await page.getByRole("button", { name: "Copy prompt" }).click();
  await page.getByRole("button", { name: "Copied" }).waitFor();
  assert.match(
    await page.evaluate(() => navigator.clipboard.readText()),
    new RegExp(`entry ${number} of .* remove ${number}$`, "s"),
  );
});

it("Esc cancels and any other key discards, and both release the microphone and the console", async (test) => {
  const page = await open(test);
  for (const [key, outcome] of Object.entries({ Escape: "cancelled", KeyA: "idle" })) {
    await page.keyboard.down("ShiftRight");
    await microphoneIsOn(page, true);
    await page.waitForTimeout(500);
    assert.equal(await state(page), "recording");
    await page.keyboard.press(key);
    await page.keyboard.up("ShiftRight");
    await microphoneIsOn(page, false);
    assert.equal(await state(page), outcome);
    assert.equal(await page.locator("[data-walkthrough] p").count(), 1);
    assert(await page.evaluate(() => console.error === window.consoleError));
  }
});

it("a microphone that is granted after the recording has ended is released", async (test) => {
  const page = await open(test);
  await page.evaluate(() => {
    for (const type of ["keydown", "keyup"])
      document.body.dispatchEvent(new window.KeyboardEvent(type, { code: "ShiftRight" }));
  });
  await page.waitForFunction(() => window.streams.length === 1);
  await microphoneIsOn(page, false);
});

it("# records outside text fields only, and an entry says when the microphone was refused", async (test) => {
  const page = await open(test, { permissions: [] });
  await page.getByLabel("Coupon").focus();
  await page.keyboard.down("#");
  assert.equal(await state(page), "idle");
  await page.keyboard.up("#");
  await page.getByLabel("Coupon").blur();
  await page.keyboard.down("#");
  await page.waitForTimeout(1_000);
  await page.keyboard.up("#");
  assert.match((await savedEntry(page)).text, /No transcript: .*- No voice: /s);
});

it("a recording that could not be sent can be sent again", async (test) => {
  const page = await open(test, { permissions: [] });
  const before = entries().length;
  await page.route("**/walkthrough/entries", (route) => route.abort(), { times: 1 });
  await page.keyboard.press("ShiftRight", { delay: 800 });
  await page.getByRole("button", { name: "Try again" }).click();
  await savedEntry(page);
  assert.equal(entries().length, before + 1);
});

it("a production bundle has the shop and no recorder", async () => {
  const outDir = join(scratch, "site");
  await build({ root, logLevel: "silent", build: { outDir } });
  const assets = join(outDir, "assets");
  const bundle = readdirSync(assets)
    .map((file) => readFileSync(join(assets, file), "utf8"))
    .join();
  assert.match(bundle, /Apply coupon/);
  assert.doesNotMatch(bundle, /getUserMedia|walkthrough|ShiftRight/);
});
