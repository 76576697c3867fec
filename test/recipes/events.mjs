import assert from "node:assert/strict";
import { test } from "node:test";
import { run } from "./support/program.mjs";

test("events", async (t) => {
  await t.test("a listener that its module does not export gets the event", async () => {
    const program = run(t, "events", {});
    assert.deepEqual([await program.ended, program.stdout, program.stderr], [0, "receipt for order 7\n", ""]);
  });

  await t.test("a listener that fails stops no other, and one for another event is not called", async () => {
    const others = `class Receipts {
      @OnEvent("order.placed") fail() { throw new Error("no paper"); }
      @OnEvent("order.cancelled") refund() { console.log("refund"); }`;
    const program = run(t, "events", {}, (code) => code.replace("class Receipts {", others));
    assert.deepEqual([await program.ended, program.stdout], [0, "receipt for order 7\n"]);
    assert.match(program.stderr, /Receipts failed Error: no paper/);
  });
});
