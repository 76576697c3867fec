import assert from "node:assert/strict";
import { test } from "node:test";
import { serve } from "./support/program.mjs";
import { createDatabase } from "./support/servers.mjs";
import { until } from "./support/waiting.mjs";

const SCHEMA = `
  CREATE TABLE accounts (name text PRIMARY KEY, balance int, UNIQUE (balance) DEFERRABLE INITIALLY DEFERRED);
  INSERT INTO accounts VALUES ('a', 1000), ('b', 0), ('c', 500)`;

test("transactions", async (t) => {
  const database = await createDatabase(t, "bank", SCHEMA);
  const bank = await serve(t, "transactions", { DATABASE_URL: database.url });
  const transfer = async (to, amount) => (await bank.post("/transfers", { from: "a", to, amount })).status;
  const balances = async () =>
    (await database.query("SELECT balance FROM accounts ORDER BY name")).map((row) => row.balance);

  /** Begins a transfer that stops half way, until the test's own transaction ends. */
  async function blockedTransfer() {
    await database.query("BEGIN; SELECT FROM accounts WHERE name = 'b' FOR UPDATE");
    const status = transfer("b", 1);
    await until(async () => (await database.connections()).some(({ waits }) => waits === "Lock"));
    return { status };
  }

  await t.test("a request that the schema refuses takes no connection", async () => {
    assert.equal(await transfer("b", -1), 400);
    assert.deepEqual(await database.connections(), []);
  });

  await t.test("of more requests than there are connections, each saves all or nothing", async () => {
    const receivers = Array.from({ length: 40 }, (_, index) => (index % 2 ? "b" : "nobody"));
    const statuses = await Promise.all(receivers.map((to) => transfer(to, 5)));
    assert.deepEqual(
      statuses,
      receivers.map((to) => (to === "b" ? 204 : 404)),
    );
    assert.deepEqual(await balances(), [900, 100, 500]);
    assert.deepEqual(new Set((await database.connections()).map(({ state }) => state)), new Set(["idle"]));
  });

  await t.test("the client hears of a commit that fails", async () => {
    // Two equal balances break a constraint that Postgres checks only at the commit.
    assert.equal(await transfer("b", 400), 500);
    assert.deepEqual(await balances(), [900, 100, 500]);
  });

  await t.test("a lost connection fails its request, and no other", async () => {
    const { status } = await blockedTransfer();
    await database.cutConnections();
    assert.equal(await status, 500);
    await database.query("COMMIT");
    await until(async () => (await database.connections()).length === 0);
    assert.equal(await transfer("b", 10), 204);
    assert.deepEqual(await balances(), [890, 110, 500]);
  });

  await t.test("a request that is running at shutdown is committed", async () => {
    const { status } = await blockedTransfer();
    const ended = bank.stop();
    await until(async () => (await bank.request("/")).status === 503);
    await database.query("COMMIT");
    assert.deepEqual([await status, await ended], [204, "SIGTERM"]);
    assert.deepEqual(await balances(), [889, 111, 500]);
  });
});

const FURTHER_ROUTES = `
  @Post("ignoring") @Intercept(Transaction) async ignoring() {
    await this.accounts.add("a", 1);
    await this.accounts.add("a", "no number").catch(() => {});
  }
  @Post("nested") @Intercept(Transaction) async nested() {
    await this.transfer({ from: "a", to: "b", amount: 1 });
    await this.transfer({ from: "a", to: "nobody", amount: 1 });
  }
  @Post()`;

test("transactions: a failure that is caught, or that follows an inner call, saves nothing", async (t) => {
  const database = await createDatabase(t, "branch", SCHEMA);
  const bank = await serve(t, "transactions", { DATABASE_URL: database.url }, (code) =>
    code.replace("@Post()", FURTHER_ROUTES),
  );
  assert.equal((await bank.post("/transfers/ignoring")).status, 500);
  assert.equal((await bank.post("/transfers/nested")).status, 404);
  assert.deepEqual(await database.query("SELECT balance FROM accounts WHERE name = 'a'"), [
    { balance: 1000 },
  ]);
  await until(() => bank.stderr.includes("Postgres rolled back"));
});
