import assert from "node:assert/strict";
import { test } from "node:test";
import { isDeepStrictEqual } from "node:util";
import { serve } from "./support/program.mjs";
import { createDatabase, startRedis } from "./support/servers.mjs";
import { until } from "./support/waiting.mjs";

test("health checks", async (t) => {
  const [database, redis] = [await createDatabase(t, "shop"), await startRedis(t)];
  const shop = await serve(t, "health-checks", { DATABASE_URL: database.url, REDIS_URL: redis.url });

  // A check has a time limit, which a busy machine can miss once.
  const becomes = (status, states) =>
    until(async () => {
      const response = await shop.request("/ready");
      return isDeepStrictEqual([response.status, await response.json()], [status, states]);
    });

  await t.test("it is ready while both servers answer", () => becomes(200, { database: "up", cache: "up" }));

  await t.test("without Redis it is alive but not ready, until Redis is back", async () => {
    await redis.stop();
    await becomes(503, { database: "up", cache: "down" });
    assert.equal((await shop.request("/alive")).status, 204);
    await startRedis(t, redis.port);
    await becomes(200, { database: "up", cache: "up" });
  });

  await t.test("without Postgres it is not ready, until Postgres is back", async () => {
    await database.allowConnections(false);
    await database.cutConnections();
    await becomes(503, { database: "down", cache: "up" });
    await database.allowConnections(true);
    await becomes(200, { database: "up", cache: "up" });
  });

  await t.test("during shutdown it is alive but not ready", async () => {
    // Closing the pool waits for a query, and a stopped backend does not answer one.
    const backends = (await database.connections()).map(({ pid }) => pid);
    for (const pid of backends) process.kill(pid, "SIGSTOP");
    try {
      await becomes(503, { database: "down", cache: "up" });
      void shop.stop();
      await until(async () => /shutting down/.test(await (await shop.request("/ready")).text()));
      assert.deepEqual(
        [(await shop.request("/alive")).status, (await shop.request("/ready")).status],
        [204, 503],
      );
    } finally {
      for (const pid of backends) process.kill(pid, "SIGCONT");
    }
    assert.equal(await shop.ended, "SIGTERM");
  });
});
