import assert from "node:assert/strict";
import { test } from "node:test";
import { serve } from "./support/program.mjs";
import { until } from "./support/waiting.mjs";

test("logging", async (t) => {
  const shop = await serve(t, "logging");
  const lines = () => shop.stdout.split("\n").slice(0, -1).map(JSON.parse);

  /** Places an order, and gives the response's id with the lines that have it. */
  async function order(item, headers) {
    const id = (await shop.request(`/orders/${item}`, { method: "POST", headers })).headers.get(
      "x-request-id",
    );
    const own = () => lines().filter((line) => line.requestId === id);
    await until(() => own().some((line) => line.msg === "answered"));
    return { id, lines: own() };
  }

  await t.test("a line outside a request has no id", async () => {
    const line = await until(() => lines()[0]);
    assert.deepEqual([line.msg, line.requestId], ["listening", undefined]);
  });

  await t.test("the lines of requests at once each have their own id", async () => {
    const items = Array.from({ length: 30 }, (_, index) => `item-${index}`);
    const orders = await Promise.all(items.map((item) => order(item)));
    assert.deepEqual(
      orders.map(({ lines }) => lines.map((line) => line.item ?? `${line.path} ${line.status}`)),
      items.map((item) => [item, `/orders/${item} 204`]),
    );
  });

  await t.test("an error is logged with its request", async () => {
    const [, failure, end] = (await order("anvil")).lines;
    assert.deepEqual([failure.err.message, end.status], ["Too heavy to ship", 500]);
  });

  await t.test("a proxy's id is kept only if it is short and plain", async () => {
    assert.equal((await order("saw", { "x-request-id": "proxy-7" })).id, "proxy-7");
    for (const id of ["two words", "x".repeat(65)]) {
      assert.match((await order("saw", { "x-request-id": id })).id, /^[\da-f-]{36}$/);
    }
  });
});
