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

test(
  "the page places an order, restocks as the manager, and asks no other address for anything",
  { timeout: 120_000 },
  async (t) => {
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
    /** Sends an operation with its examples as they are, and gives the status. */
    async function execute(summary) {
      const operation = page.locator(".opblock", { hasText: summary });
      await operation.getByText(summary).click();
      await operation.getByRole("button", { name: "Execute" }).click();
      return operation.locator(".live-responses-table tbody .response-col_status").innerText();
    }

    assert.equal(await execute("Place an order"), "201");
    await page.getByLabel("You are").fill("two words");
    await page.getByText("A name has 1 to 64").waitFor();
    await page.getByRole("button", { name: "manager" }).click();
    assert.equal(await page.getByLabel("You are").inputValue(), "manager");
    assert.equal(await execute("Add to a product's stock"), "200");
    if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT, fullPage: true });

    assert.equal((await api.call("/products")).body[0].stock, 10_000 - 2 + 3);
    assert.deepEqual((await api.call("/orders", "user-1")).body, [
      { id: 1, user: "user-1", items: [{ sku: "chisel", quantity: 2, priceCents: 1800 }] },
    ]);
    assert.equal(await page.locator(".opblock").count(), 6);
    assert.deepEqual([...origins], [api.url]);
    assert.deepEqual(errors, []);
  },
);
