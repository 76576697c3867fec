import assert from "node:assert/strict";
import { test } from "node:test";
import { serve } from "./support/program.mjs";
import { until } from "./support/waiting.mjs";

test("event streams", async (t) => {
  const news = await serve(t, "event-streams");
  const publish = async (headline) => (await (await news.post("/news", { headline })).json()).listeners;

  await t.test("a client that leaves stops listening", async () => {
    const response = await news.request("/news");
    assert.equal(await publish("one"), 1);
    await response.body.cancel();
    await until(async () => (await publish("two")) === 0);
  });

  await t.test("a HEAD request leaves no listener", async () => {
    const { headers } = await news.request("/news", { method: "HEAD" });
    assert.match(headers.get("content-type"), /^text\/event-stream/);
    await until(async () => (await publish("three")) === 0);
  });

  await t.test("at shutdown each stream has had its events, and ends in good order", async () => {
    const responses = await Promise.all([news.request("/news"), news.request("/news")]);
    assert.equal(await publish("two\n\nlines"), 2);
    const ended = news.stop();
    // Reading a stream that was broken off would fail.
    for (const response of responses) {
      assert.equal(await response.text(), 'retry: 1000\n\ndata: "two\\n\\nlines"\n\n');
    }
    assert.deepEqual([await ended, news.stderr], ["SIGTERM", ""]);
  });
});
