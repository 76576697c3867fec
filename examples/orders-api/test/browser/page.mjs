// The page at / in Chromium. Set SCREENSHOT to a file's path to keep a picture of it.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { after, test } from "node:test";
import { chromium } from "playwright-core";
import { ApiProcess } from "../api-process.cjs";

const executablePath =
  process.env.CHROMIUM_PATH ??
  process.env.PATH.split(delimiter)
    .map((folder) => join(folder, "chromium"))
    .find(existsSync);
assert(executablePath, "No Chromium was found. Put it on PATH, or set CHROMIUM_PATH.");

after(() => ApiProcess.killAll());

test("the page places an order, and asks no other address for anything", { timeout: 120_000 }, async (t) => {
  const browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
  t.after(() => browser.close());
  const api = await new ApiProcess().listening();
  const page = await browser.newPage();
  const origins = new Set();
  // What the page's content security policy blocks is reported among the errors.
  const errors = [];
  page.on("request", (request) => origins.add(new URL(request.url()).origin));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  page.on("pageerror", (error) => errors.push(error.message));

  await page.goto(api.url);
  const operation = page.locator(".opblock", { hasText: "Place an order" });
  await operation.getByText("Place an order").click();
  await operation.getByRole("button", { name: "Execute" }).click();
  const status = await operation.locator(".live-responses-table tbody .response-col_status").innerText();
  if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT, fullPage: true });

  assert.equal(status, "201");
  assert.deepEqual((await api.call("/orders", "user-1")).body, [
    { id: 1, user: "user-1", items: [{ sku: "chisel", quantity: 2, priceCents: 1800 }] },
  ]);
  assert.equal(await page.locator(".opblock").count(), 6);
  assert.deepEqual([...origins], [api.url]);
  assert.deepEqual(errors, []);
});
