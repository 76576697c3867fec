import assert from "node:assert/strict";
import { test } from "node:test";
import { run } from "./support/program.mjs";
import { until } from "./support/waiting.mjs";

test("scheduled jobs", async (t) => {
  await t.test("runs do not overlap, and shutdown waits for the one that is going", async () => {
    const program = run(t, "scheduled-jobs", {});
    await until(() => /(cleaning[^]*){2}/.test(program.stdout));
    assert.equal(await program.stop(), 0);
    assert.match(program.stdout, /^(cleaning\nclean\n){2,}$/);
    assert.equal(program.stderr, "");
  });

  await t.test("a job that fails is logged, and runs again", async () => {
    const fail = (code) => code.replace("await sleep(1500);", 'throw new Error("disk full");');
    const program = run(t, "scheduled-jobs", {}, fail);
    await until(() => /(Error: disk full[^]*){2}/.test(program.stderr));
    assert.equal(await program.stop(), 0);
  });
});
