import assert from "node:assert/strict";
import { test } from "node:test";
import { run, serve } from "./support/program.mjs";

test("configuration: a controller in another module gets parsed settings", async (t) => {
  const shop = await serve(t, "configuration", { SUPPORT_EMAIL: "help@example.com", SHOP_OPEN: "false" });
  assert.deepEqual(await (await shop.request("/shop")).json(), { open: false, support: "help@example.com" });
});

test("configuration: the start fails with every wrong variable, and none of their values", async (t) => {
  const shop = run(t, "configuration", { PORT: "eighty", SHOP_OPEN: "perhaps" });
  assert.equal(await shop.ended, 1);
  for (const name of ["PORT", "SUPPORT_EMAIL", "SHOP_OPEN"])
    assert.match(shop.stderr, new RegExp(`at ${name}`));
  assert.doesNotMatch(shop.stderr, /eighty|perhaps/);
});
