// From key press to log entry: the real command, Chromium, a spoken sound file as the microphone, and PocketSphinx.
/* global window, document, createImageBitmap */
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import {
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  appendFileSync,
  cpSync,
  writeFileSync,
} from "node:fs";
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
// The server runs on a copy, so that a test may save a source file.
const copy = join(scratch, "walkthrough");
let server, browser, url;

async function startServer() {
  const PORT = url ? new URL(url).port : "0";
  const env = { ...process.env, PORT, NODE_ENV: "development", WHISPER_URL: "", TRANSCRIPT_WAIT: "90" };
  server = spawn(process.execPath, [join(copy, "dist/main.js"), "--dir", folder, "serve"], {
    env,
    stdio: ["ignore", "pipe", "inherit"],
  });
  for await (const line of createInterface(server.stdout)) if ((url = /^Open (.*)/.exec(line)?.[1])) break;
  assert(url, "The server did not start.");
}

async function stopServer(signal = "SIGINT") {
  if (server.kill(signal)) await once(server, "exit");
}

before(async () => {
  for (const name of ["dist", "src", "index.html", "package.json"]) {
    cpSync(join(root, name), join(copy, name), { recursive: true });
  }
  symlinkSync(join(root, "node_modules"), join(copy, "node_modules"));
  writeFileSync(
    join(copy, "tsconfig.json"),
    JSON.stringify({ extends: join(root, "tsconfig.json"), include: ["src"] }),
  );
  await startServer();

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
  await stopServer();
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

const storedParts = (page) =>
  page.evaluate(async () => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await done(window.indexedDB.open("walkthrough"));
    return done(database.transaction("parts").objectStore("parts").count());
  });

/** Begins a recording that has some voice, a click and an error in it. */
async function beginRecording(page) {
  await page.keyboard.down("ShiftRight");
  await microphoneIsOn(page, true);
  await page.getByRole("button", { name: "Apply coupon" }).click();
  await page.waitForTimeout(2_000);
}

/** Checks that the log has grown by that recording, once, and that the browser has let go of it. */
async function assertKept(page, entriesBefore, ...more) {
  const { number, text } = await savedEntry(page);
  for (const expected of ['Clicked `button "Apply coupon"', "[screenshot]", "RangeError", ...more]) {
    assert(text.includes(expected), `${expected} is not in:\n${text}`);
  }
  assert(
    readFileSync(join(folder, number, "voice.wav")).length > 32_000,
    "It has less than a second of voice.",
  );
  await page.reload();
  await page.getByText(`Saved as entry ${number}`).waitFor();
  for (let tries = 0; tries < 100 && (await storedParts(page)) > 0; tries++) await page.waitForTimeout(100);
  assert.deepEqual([await storedParts(page), entries().length], [0, entriesBefore + 1]);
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
  assert.equal(await storedParts(page), 0);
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
  await page.getByText("Your voice is not being recorded").waitFor();
  await page.waitForTimeout(1_000);
  await page.keyboard.up("#");
  await page.getByText("with no voice").waitFor();
  assert.match((await savedEntry(page)).text, /No transcript: .*- No voice: /s);
});

for (const [what, disturb] of Object.entries({
  "a source file is saved": () => appendFileSync(join(copy, "src/page/shop/basket.ts"), "\n"),
  "the server restarts": () => stopServer().then(startServer),
})) {
  it(`a recording goes on when ${what}, and the page reloads after it`, async (test) => {
    const [page, before] = [await open(test), entries().length];
    await beginRecording(page);
    await disturb();
    await page.waitForTimeout(2_000);
    await page.getByRole("button", { name: "Add Assam" }).click();
    await Promise.all([page.waitForEvent("load"), page.keyboard.up("ShiftRight")]);
    await assertKept(page, before, "Add Assam");
  });
}

it("a recording is saved when a killed server is back, though its tab was closed", async (test) => {
  const [page, before] = [await open(test), entries().length];
  await beginRecording(page);
  await stopServer("SIGKILL");
  await page.keyboard.up("ShiftRight");
  await page.getByText("will be saved when the server is back").waitFor();
  await page.close();
  await startServer();
  const next = await page.context().newPage();
  await next.goto(url);
  await assertKept(next, before);
});

it("a recording that another document cuts off is saved, with the click that led there", async (test) => {
  const [page, before] = [await open(test), entries().length];
  await beginRecording(page);
  const link = page.getByRole("heading", { name: "Tea shop" });
  await link.evaluate((element) => (element.onclick = () => window.location.assign("/?elsewhere")));
  await Promise.all([page.waitForEvent("load"), link.click()]);
  await assertKept(page, before, 'Clicked `h1 "Tea shop"');
});

it("a second tab leaves a running recording alone", async (test) => {
  const [page, before] = [await open(test), entries().length];
  await beginRecording(page);
  const other = await page.context().newPage();
  await other.goto(url);
  await other.getByText("Hold right Shift").waitFor();
  await page.getByRole("button", { name: "Add Assam" }).click();
  await page.keyboard.up("ShiftRight");
  await assertKept(page, before, "Add Assam");
});

it("a recording is sent again if the answer is lost or the user asks, and stays one entry", async (test) => {
  const [page, before] = [await open(test), entries().length];
  const path = "**/walkthrough/entries";
  await page.route(path, (route) => route.fetch().then(() => route.abort()), { times: 1 });
  await page.route(path, (route) => route.fulfill({ status: 500 }), { times: 1 });
  await beginRecording(page);
  await page.keyboard.up("ShiftRight");
  await page.getByRole("button", { name: "Try again" }).click();
  await assertKept(page, before);
});

it("only the last entry has a toast, and screenshots line up with the page", async (test) => {
  const page = await open(test, { permissions: [] });
  const before = entries().length;
  for (let count = 0; count < 3; count++) await page.keyboard.press("ShiftRight", { delay: 600 });
  await page.getByText(`Saved as entry ${before + 3}`).waitFor();
  assert.equal(await page.locator("[data-walkthrough] p").count(), 2);

  const box = await page.locator("article button").first().boundingBox();
  const drawn = readFileSync(join(folder, `${before + 3}/step-1.jpg`), "base64");
  const real = (await page.screenshot({ type: "jpeg" })).toString("base64");
  // The corner of the first dark pixels round that button.
  const corners = await page.evaluate(
    ([{ x, y }, ...pictures]) =>
      Promise.all(
        pictures.map(async (picture) => {
          const blob = await (await fetch(`data:image/jpeg;base64,${picture}`)).blob();
          const canvas = new window.OffscreenCanvas(40, 40).getContext("2d");
          canvas.drawImage(await createImageBitmap(blob), Math.round(12 - x), Math.round(12 - y));
          const first = canvas.getImageData(0, 0, 40, 40).data.findIndex((value) => value < 200) >> 2;
          return [first % 40, Math.floor(first / 40)];
        }),
      ),
    [box, drawn, real],
  );
  assert(
    corners[0].every((at, axis) => Math.abs(at - corners[1][axis]) <= 2),
    JSON.stringify(corners),
  );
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
