import assert from "node:assert/strict";
import { json } from "node:stream/consumers";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { Queue } from "bullmq";
import { run } from "./support/program.mjs";
import { listen, startRedis } from "./support/servers.mjs";
import { until } from "./support/waiting.mjs";

test("queue workers", async (t) => {
  // The queue must close before its server does.
  t.after(() => queue.close());
  const redis = await startRedis(t);
  const queue = new Queue("webhooks", { connection: { host: "127.0.0.1", port: redis.port } });
  const calls = [];
  const url = await listen(t, async (req, res) => calls.push({ event: await json(req), res }));
  const worker = run(t, "queue-workers", { REDIS_URL: redis.url });

  const add = (name, options) => queue.add("deliver", { url, event: { name } }, { jobId: name, ...options });
  const nextCall = () => until(() => calls.shift());
  async function completed(name) {
    await until(async () => (await queue.getJobState(name)) === "completed");
    return queue.getJob(name);
  }

  await t.test(
    "jobs at once each have their own services, and a singleton knows which is calling",
    async () => {
      const statuses = { a: 200, b: 201, c: 202 };
      for (const name in statuses) await add(name);
      await until(() => calls.length === 3);
      for (const { event, res } of calls.splice(0).reverse())
        res.writeHead(statuses[event.name]).end(event.name);
      for (const name in statuses) {
        assert.equal((await completed(name)).returnvalue, name);
        await until(() => worker.stdout.includes(`job ${name}: answered ${statuses[name]}\n`));
      }
    },
  );

  await t.test("a job that fails is tried again", async () => {
    await add("flaky", { attempts: 2 });
    (await nextCall()).res.writeHead(502).end();
    (await nextCall()).res.end("second");
    const job = await completed("flaky");
    assert.deepEqual([job.returnvalue, job.failedReason], ["second", "The receiver answered 502"]);
  });

  await t.test("at shutdown a running job finishes, and a later one waits for the next worker", async () => {
    await add("running");
    const { res } = await nextCall();
    const ended = worker.stop();
    await until(async () => (await queue.getWorkersCount()) === 0);
    await add("late");
    res.end("done");
    assert.equal(await ended, "SIGTERM");
    assert.equal((await completed("running")).returnvalue, "done");
    assert.deepEqual(
      [await queue.getJobState("late"), (await queue.getJob("late")).attemptsMade],
      ["waiting", 0],
    );
  });
});

/** Stops one worker after another in the middle of a long queue. It gives the queue, and the jobs that were begun. */
async function stopBusyWorkers(t, rounds) {
  t.after(() => queue.close());
  const redis = await startRedis(t);
  const queue = new Queue("webhooks", { connection: { host: "127.0.0.1", port: redis.port } });
  const begun = [];
  const url = await listen(t, async (req, res) => {
    const { id } = await json(req);
    begun.push(id);
    // Quick jobs make the worker fetch again while slow ones keep the shutdown waiting.
    await sleep(id % 7 === 0 ? 300 : id % 20);
    res.end();
  });

  let added = 0;
  for (let round = 0; round < rounds; round++) {
    const lacking = 1000 - (await queue.getWaitingCount());
    await queue.addBulk(
      Array.from({ length: lacking }, () => ({ name: "deliver", data: { url, event: { id: added++ } } })),
    );
    const worker = run(t, "queue-workers", { REDIS_URL: redis.url });
    const enough = begun.length + 20 + round;
    await until(() => begun.length >= enough);
    assert.equal(await worker.stop(), "SIGTERM");
    assert.equal(worker.stderr, "");
  }
  return { queue, begun, added };
}

test("20 workers that get SIGTERM in a busy queue fail, lose and repeat no job", async (t) => {
  const { queue, begun, added } = await stopBusyWorkers(t, 20);
  const idsOf = (jobs) => jobs.map(({ data }) => data.event.id).sort((a, b) => a - b);
  const [completed, waiting] = [await queue.getCompleted(), await queue.getWaiting()];
  t.diagnostic(`${completed.length} jobs were completed, and ${waiting.length} wait for the next worker`);
  assert.deepEqual(await queue.getJobCounts("failed", "active"), { failed: 0, active: 0 });
  assert.deepEqual(
    begun.toSorted((a, b) => a - b),
    idsOf(completed),
  );
  assert.deepEqual(idsOf([...completed, ...waiting]), [...Array(added).keys()]);
  assert.ok(waiting.length > 0 && waiting.every(({ attemptsStarted }) => attemptsStarted === 0));
});
