import assert from "node:assert/strict";
import { json } from "node:stream/consumers";
import { test } from "node:test";
import { serve } from "./support/program.mjs";
import { listen } from "./support/servers.mjs";

const CALLER = "b".repeat(16);
const FAILED = 2;

test("tracing: by the end of shutdown, the collector has each request as one trace", async (t) => {
  const spans = [];
  const collector = await listen(t, async (req, res) => {
    const { resourceSpans } = await json(req);
    spans.push(...resourceSpans.flatMap((each) => each.scopeSpans).flatMap((each) => each.spans));
    res.end("{}");
  });
  const shop = await serve(t, "tracing", { OTEL_EXPORTER_OTLP_ENDPOINT: collector });

  const [good, bad] = ["1".repeat(32), "2".repeat(32)];
  const quote = (item, traceId) =>
    shop.request(`/quotes/${item}`, { headers: { traceparent: `00-${traceId}-${CALLER}-01` } });
  const [priced, failed] = await Promise.all([quote("chisel", good), quote("anvil", bad)]);
  assert.deepEqual([await priced.json(), failed.status], [{ price: 12 }, 500]);
  assert.equal(await shop.stop(), "SIGTERM");

  const below = (traceId, parent) =>
    spans
      .filter((span) => span.traceId === traceId && span.parentSpanId === parent)
      .map((span) => [span.name, span.status.code === FAILED, ...below(traceId, span.spanId)]);
  const trace = (fails) => [
    ["GET /quotes/:item", false, ["QuotesController.show", fails, ["Prices.of", fails]]],
  ];
  assert.deepEqual(below(good, CALLER), trace(false));
  assert.deepEqual(below(bad, CALLER), trace(true));
});
