import assert from "node:assert/strict";
import { test } from "node:test";
import { serve } from "./support/program.mjs";

for (const NODE_ENV of ["development", "production"]) {
  test(`statuses for errors, in ${NODE_ENV}`, async (t) => {
    const prices = await serve(t, "error-statuses", { NODE_ENV });
    async function ask(shop, item) {
      const response = await prices.request(`/prices/${item}`, { headers: { shop } });
      return [response.status, await response.json()];
    }
    assert.deepEqual(await ask("north", "chisel"), [200, 12]);
    assert.deepEqual(await ask("north", "saw"), [409, { message: "saw is sold out" }]);
    assert.deepEqual(await ask("south", "chisel"), [404, { message: "No such shop" }]);
  });
}
