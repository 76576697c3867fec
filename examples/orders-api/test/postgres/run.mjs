// The example on a real Postgres server. Run it with `npm run test:postgres`.
import assert from "node:assert/strict";
import { afterEach, test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import pg from "pg";
import { embeddedDriver } from "../../dist/database/embedded-driver.js";
import { serverDriver } from "../../dist/database/server-driver.js";
import { ApiProcess, users } from "../api-process.cjs";
import { startCluster } from "./cluster.mjs";

const LIMIT = { timeout: 120_000 };
const { url: cluster, socketFolder } = await startCluster();
const clients = [];

afterEach(async () => {
  ApiProcess.killAll();
  await Promise.all(clients.splice(0).map((client) => client.end()));
});

async function connect(database) {
  const client = new pg.Client(`${cluster}/${database}`);
  clients.push(client);
  await client.connect();
  return async (sql) => (await client.query(sql)).rows;
}

/** An empty database: a way to query it, a way to start the API on it, and a wait for blocked connections. */
async function createDatabase(name) {
  const admin = await connect("postgres");
  await admin(`CREATE DATABASE ${name}`);
  const waiting = `SELECT FROM pg_stat_activity WHERE datname = '${name}' AND wait_event_type = 'Lock'`;
  return {
    sql: await connect(name),
    start: () => new ApiProcess({ DATABASE_URL: `${cluster}/${name}` }).listening(),
    async blocked(count) {
      while ((await admin(waiting)).length < count) await sleep(10);
    },
  };
}

test("two processes that start at once both set up one empty database", LIMIT, async () => {
  const { sql, start, blocked } = await createDatabase("start");
  // An uncommitted table of the same name holds both back, so that they really go on together.
  await sql("BEGIN; CREATE TABLE products ()");
  const starting = Promise.all([start(), start()]);
  await blocked(2);
  await sql("ROLLBACK");

  for (const api of await starting)
    assert.deepEqual(await api.stock(), { chisel: 10_000, mallet: 10_000, workbench: 5 });
});

test("two processes lose no write, and sell nothing twice", LIMIT, async () => {
  const { sql, start } = await createDatabase("share");
  const apis = await Promise.all([start(), start()]);
  const baskets = [
    { chisel: 1, mallet: 2 },
    { mallet: 2, chisel: 1 },
    { mallet: 2, workbench: 1, chisel: 1 },
  ];

  // Twenty at a time fill both pools, and no request waits for a connection and so risks its time limit.
  const answers = [];
  await Promise.all(
    users(20).map(async (user, index) => {
      for (let round = 0; round < 30; round++)
        answers.push(await apis[index % 2].order(user, baskets[(index + round) % 3]));
    }),
  );

  const placed = answers
    .filter(({ status }) => status === 201)
    .map(({ body: { id, user } }) => ({ id, user }));
  assert.equal(placed.length, 405);
  assert.equal(answers.filter(({ status }) => status === 409).length, 195);
  assert.deepEqual(
    await sql('SELECT id, user_id AS "user" FROM orders ORDER BY id'),
    placed.sort((a, b) => a.id - b.id),
  );
  assert.equal((await sql("SELECT FROM order_items")).length, 405 * 2 + 5);
  assert.equal((await sql("SELECT FROM audit_entries")).length, 405);
  for (const api of apis)
    assert.deepEqual(await api.stock(), { chisel: 10_000 - 405, mallet: 10_000 - 810, workbench: 0 });
});

test("SIGTERM lets open transactions commit", LIMIT, async () => {
  const { sql, start, blocked } = await createDatabase("stop");
  const api = await start();
  await sql("BEGIN; LOCK products");
  const answers = Promise.all(users(5).map((user) => api.order(user, { chisel: 1 })));
  await blocked(5);

  api.kill("SIGTERM");
  await api.printed(/SIGTERM/);
  await sql("COMMIT");

  for (const { status } of await answers) assert.equal(status, 201);
  assert.equal(await api.exitCode, 0);
  assert.equal((await sql("SELECT FROM orders")).length, 5);
});

test(
  "a connection lost mid-transaction fails one request, leaves no row, and the process goes on",
  LIMIT,
  async () => {
    const { sql, start, blocked } = await createDatabase("lose");
    const api = await start();
    await sql("BEGIN; LOCK products");
    const answer = api.order("user-1", { chisel: 1 });
    await blocked(1);

    await sql("SELECT pg_terminate_backend(pid) FROM pg_locks WHERE NOT granted; COMMIT");

    assert.equal((await answer).status, 500);
    assert.equal((await api.order("user-2", { chisel: 1 })).status, 201);
    assert.deepEqual(await sql("SELECT user_id FROM orders"), [{ user_id: "user-2" }]);
  },
);

test("a database that does not exist is named", LIMIT, async () => {
  const api = new ApiProcess({ DATABASE_URL: `${cluster}/missing` });

  assert.equal(await api.exitCode, 1);
  assert.match(api.output, /database "missing" does not exist\. Check DATABASE_URL/);
});

test("a URL may give a Unix socket as its host parameter", LIMIT, async () => {
  await createDatabase("socket");
  const { username, password, port } = new URL(cluster);
  const url = `postgres://${username}:${password}@/socket?host=${socketFolder}&port=${port}`;

  const api = await new ApiProcess({ DATABASE_URL: url }).listening();

  assert.equal((await api.order("user-1", { chisel: 1 })).status, 201);
  assert(api.output.includes(`Using Postgres at ${socketFolder}:${port}/socket\n`), api.output);
});

for (const [name, open] of [
  ["a server", () => serverDriver(`${cluster}/postgres`)],
  ["PGlite", embeddedDriver],
]) {
  test(
    `on ${name}, a transaction that cannot commit fails, though its error was caught`,
    LIMIT,
    async (t) => {
      const driver = open();
      t.after(() => driver.close());
      await driver.query("CREATE TABLE notes (text text)");
      const writeAndFail = (text, recover) =>
        driver.transaction(async (connection) => {
          await connection.query("INSERT INTO notes VALUES ($1)", [text]);
          await connection.query("SAVEPOINT attempt");
          await connection.query("SELECT 1 / 0").catch(() => recover(connection));
        });

      await assert.rejects(
        writeAndFail("lost", () => {}),
        /Nothing was saved/,
      );
      await writeAndFail("kept", (connection) => connection.query("ROLLBACK TO attempt"));

      assert.deepEqual((await driver.query("SELECT text FROM notes")).rows, [{ text: "kept" }]);
    },
  );
}

test("the server itself limits a statement to 30 seconds", LIMIT, async (t) => {
  const driver = serverDriver(`${cluster}/postgres`);
  t.after(() => driver.close());

  const { rows } = await driver.transaction((connection) => connection.query("SHOW statement_timeout"));

  assert.deepEqual(rows, [{ statement_timeout: "30s" }]);
});

test("a statement that outlasts its limit is cancelled, and fails one request", LIMIT, async () => {
  const { sql } = await createDatabase("slow");
  const api = await new ApiProcess({ DATABASE_URL: `${cluster}/slow?statement_timeout=2000` }).listening();
  await sql("BEGIN; LOCK products");

  assert.equal((await api.order("user-1", { chisel: 1 })).status, 500);

  assert.deepEqual(await sql("SELECT FROM pg_locks WHERE NOT granted"), []);
  await sql("COMMIT");
  assert.equal((await api.order("user-2", { chisel: 1 })).status, 201);
  assert.deepEqual(await sql("SELECT user_id FROM orders"), [{ user_id: "user-2" }]);
});

test("a connection that gives no answer is not waited for again, nor used again", LIMIT, async (t) => {
  const driver = serverDriver(`${cluster}/postgres?query_timeout=1000`);
  t.after(() => driver.close());
  const processOf = async (connection) =>
    (await connection.query("SELECT pg_backend_pid() AS id")).rows[0].id;
  let silent, first;

  const outcome = driver.transaction(async (connection) => {
    silent = await processOf(connection);
    await connection.query("SELECT pg_sleep(20)").catch((error) => (first = error));
  });

  await assert.rejects(outcome, (error) => error === first);
  assert.notEqual(await processOf(driver), silent);
});
