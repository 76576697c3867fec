// Published packages do their main jobs on NestJS and on Tenon, for each major version of NestJS.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { once } from "node:events";
import { before, describe, test } from "node:test";
import { promisify } from "node:util";
import { GENERATIONS, installProject } from "./project.mjs";
import { until, withQueue } from "./queue.mjs";

const SCENARIOS = ["context", "discovery", "packages", "graphql"];

const jobs = (count) => Array.from({ length: count }, () => ({ name: "place", data: {} }));

for (const major of Object.keys(GENERATIONS)) {
  describe(`NestJS ${major}`, () => {
    let folder;
    before(() => (folder = installProject(major)));

    for (const framework of ["nest", "tenon"]) {
      test(`scenarios on ${framework}`, async (context) => {
        const options = { cwd: folder, timeout: 120_000 };
        const { stdout } = await promisify(execFile)(
          process.execPath,
          ["run.cjs", framework, ...SCENARIOS],
          options,
        );
        for (const { name, actual, expected } of JSON.parse(stdout)) {
          await context.test(name, () => assert.deepEqual(actual, expected));
        }
      });
    }

    test("@nestjs/bullmq gives each job a request scope on nest", (context) =>
      withQueue(context, folder, async ({ queue, startWorker }) => {
        await queue.addBulk(jobs(20));
        startWorker("only", "nest");
        await until(async () => (await queue.getJobCountByTypes("completed", "failed")) === 20);
        assert.equal(await queue.getFailedCount(), 0);
      }));

    test("on tenon no job of 1,000 is lost when one worker is stopped and another is killed", (context) =>
      withQueue(context, folder, async ({ queue, redis, startWorker }) => {
        const [stopped, killed] = [startWorker("stopped"), startWorker("killed")];
        await until(async () => (await queue.getWorkersCount()) === 2);
        await queue.addBulk(jobs(1000));
        await until(
          async () => (await redis.scard("done:stopped")) >= 100 && (await redis.scard("done:killed")) >= 100,
        );
        killed.kill("SIGKILL");
        stopped.kill("SIGTERM");
        assert.deepEqual(await once(stopped, "exit"), [null, "SIGTERM"]);
        assert.deepEqual(await redis.sdiff("done:stopped", "disposed:stopped"), []);
        assert((await queue.getCompletedCount()) < 1000, "The workers ended only after the last job.");

        startWorker("restarted");
        await until(async () => (await queue.getJobCountByTypes("completed", "failed")) === 1000);
        assert.deepEqual(
          (await queue.getFailed()).map(({ failedReason }) => failedReason),
          [],
        );
        assert.equal((await redis.sunion("done:stopped", "done:killed", "done:restarted")).length, 1000);
        await until(async () => (await redis.sdiff("done:restarted", "disposed:restarted")).length === 0);
      }));
  });
}
