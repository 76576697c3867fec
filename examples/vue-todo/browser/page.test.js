// Drives the minified production build in Chromium, which is found on PATH or named by CHROMIUM_PATH.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { after, afterEach, before, beforeEach, test } from "node:test";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";
import { build, preview } from "vite";

function findChromium() {
  const candidates = ["chromium", "chromium-browser", "google-chrome"].flatMap((name) =>
    process.env.PATH.split(delimiter).map((folder) => join(folder, name)),
  );
  const found = process.env.CHROMIUM_PATH ?? candidates.find(existsSync);
  assert(found, "Chromium is not on PATH. Install it, or set CHROMIUM_PATH to the browser's executable.");
  return found;
}

let server, browser, context, complaints;

before(async () => {
  const config = { root: fileURLToPath(new URL("..", import.meta.url)), logLevel: "warn" };
  await build(config);
  server = await preview({ ...config, preview: { host: "127.0.0.1", port: 0 } });
  browser = await chromium.launch({ executablePath: findChromium(), args: ["--disable-quic"] });
});

after(() => Promise.all([browser?.close(), server?.close()]));

beforeEach(async () => {
  complaints = [];
  context = await browser.newContext();
  context.on("weberror", (event) => complaints.push(event.error().message));
  context.on("console", (message) => complaints.push(message.text()));
  await context.addInitScript(
    `addEventListener("securitypolicyviolation", (event) => console.error("Blocked " + event.blockedURI))`,
  );
});

afterEach(() => context.close());

async function openPage() {
  const page = await context.newPage();
  await page.goto(server.resolvedUrls.local[0]);
  return page;
}

async function add(page, title) {
  await page.getByLabel("New todo").fill(title);
  await page.keyboard.press("Enter");
}

async function titles(page, status) {
  await page.getByRole("status").filter({ hasText: status }).waitFor();
  return (await page.locator("li label").allTextContents()).map((title) => title.trim());
}

test("the page's policy forbids eval", async () => {
  const page = await openPage();
  // What Playwright evaluates is exempt from the policy, but a later task is not.
  const attempt = page.evaluate(() => new Promise((later) => setTimeout(later)).then(() => eval("1")));
  await assert.rejects(attempt, /unsafe-eval/);
});

test("todos that were added, edited, ticked and removed are as they were left after a reload", async () => {
  const page = await openPage();
  for (const title of ["Buy milk", "<b>Call</b> the bank", "Water the plants"]) await add(page, title);
  await page.getByLabel("Edit Buy milk").click();
  await page.getByLabel("Title").fill("Buy oat milk");
  await page.keyboard.press("Enter");
  await page.getByRole("checkbox", { name: "Buy oat milk" }).check();
  await page.getByLabel("Remove Water the plants").click();

  await page.reload();
  assert.deepEqual(await titles(page, "1 of 2 left"), ["Buy oat milk", "<b>Call</b> the bank"]);
  assert(await page.getByRole("checkbox", { name: "Buy oat milk" }).isChecked());
  assert.deepEqual(complaints, []);
});

test("each row has its own editor", async () => {
  const page = await openPage();
  for (const title of ["First", "Second"]) await add(page, title);
  for (const title of ["First", "Second"]) {
    await page.getByLabel(`Edit ${title}`).click();
    await page.getByLabel("Title").last().fill(`${title}, edited`);
  }
  await page.keyboard.press("Escape");
  await page.getByRole("button", { name: "Save" }).click();
  assert.deepEqual(await titles(page, "2 of 2 left"), ["First, edited", "Second"]);
});

test("a list long enough to make the editor's plan hot breaks no policy", async () => {
  const page = await openPage();
  const todos = Array.from({ length: 500 }, (_, id) => ({ id, title: `Todo ${id}`, done: false }));
  await page.evaluate((text) => localStorage.setItem("todos", text), JSON.stringify(todos));
  await page.reload();
  assert.equal((await titles(page, "500 of 500 left")).length, 500);
  assert.deepEqual(complaints, []);
});

test("two tabs keep each other's todos", async () => {
  const [first, second] = [await openPage(), await openPage()];
  await titles(second, "Nothing to do yet");
  await add(first, "From the first");
  await titles(second, "1 of 1 left");
  await add(second, "From the second");
  assert.deepEqual(await titles(first, "2 of 2 left"), ["From the first", "From the second"]);
});

test("damaged storage is reported and kept", async () => {
  const page = await openPage();
  await page.evaluate(() => localStorage.setItem("todos", '[{"id":1,"title":"Buy'));
  await page.reload();
  assert.match(await page.getByRole("alert").textContent(), /Could not load your todos.*todos\.unreadable/);
  await add(page, "Start again");
  assert.equal(await page.evaluate(() => localStorage.getItem("todos.unreadable")), '[{"id":1,"title":"Buy');
});
