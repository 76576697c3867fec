import assert from "node:assert/strict";
import { once } from "node:events";
import { get } from "node:http";
import { json } from "node:stream/consumers";
import { test } from "node:test";
import { run, serve } from "./support/program.mjs";
import { createDatabase } from "./support/servers.mjs";

test("tenants", async (t) => {
  const create = (name) => createDatabase(t, name, `CREATE TABLE notes AS SELECT '${name}' AS text`);
  const [north, south] = [await create("north"), await create("south")];
  const TENANTS = JSON.stringify({ "north.example.com": north.url, "south.example.com": south.url });
  const server = await serve(t, "tenants", { TENANTS });

  async function notesOf(host) {
    const request = get(`http://127.0.0.1:${server.port}/notes`, { headers: { host } });
    const [response] = await once(request, "response");
    return response.statusCode === 200 ? json(response) : response.resume().statusCode;
  }

  await t.test("a pool opens at its tenant's first request", async () => {
    assert.deepEqual(await notesOf("north.example.com"), [{ text: "north" }]);
    assert.deepEqual([(await north.connections()).length, (await south.connections()).length], [1, 0]);
  });

  await t.test("requests at once each read their own database, through their tenant's one pool", async () => {
    const names = Array.from({ length: 300 }, (_, index) => (index % 3 ? "north" : "south"));
    assert.deepEqual(
      await Promise.all(names.map((name) => notesOf(`${name}.example.com`))),
      names.map((text) => [{ text }]),
    );
    for (const database of [north, south]) assert.ok((await database.connections()).length <= 5);
  });

  await t.test("an unknown host gets 404", async () => {
    assert.deepEqual([await notesOf("west.example.com"), await notesOf("constructor")], [404, 404]);
  });

  await t.test("the application closes without an error", async () => {
    assert.equal(await server.stop(), "SIGTERM");
  });
});

test("tenants: a singleton that injects the pool is refused at the start", async (t) => {
  const server = run(t, "tenants", {}, (code) =>
    code.replace('{ scope: "request" }', '{ scope: "singleton" }'),
  );
  assert.equal(await server.ended, 1);
  assert.match(server.stderr, /CAPTIVE_DEPENDENCY/);
});
