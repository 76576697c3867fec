import assert from "node:assert/strict";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { compile } from "./support/program.mjs";
import { createDatabase } from "./support/servers.mjs";

/** A visit takes a while to save, so that a handler which did not wait would return first. */
const SCHEMA =
  "CREATE TABLE visits (page text CHECK (page <> 'unsaved'), delay text DEFAULT pg_sleep(0.2)::text)";

/** What API Gateway gives a function for a GET request. */
function eventFor(path) {
  const http = { method: "GET", path, sourceIp: "127.0.0.1" };
  return { version: "2.0", rawPath: path, rawQueryString: "", headers: {}, requestContext: { http } };
}

test("serverless", async (t) => {
  const database = await createDatabase(t, "site", SCHEMA);
  process.env.DATABASE_URL = database.url;
  const { handler } = await import(pathToFileURL(compile("serverless")));
  const visits = async () => (await database.query("SELECT page FROM visits")).map(({ page }) => page);
  const errors = t.mock.method(console, "error", () => {});

  await t.test("the handler returns only after its scope's disposers have finished", async () => {
    const { statusCode, body } = await handler(eventFor("/pages/home"), {});
    assert.deepEqual([statusCode, body], [200, '{"name":"home"}']);
    assert.deepEqual(await visits(), ["home"]);
  });

  await t.test("the next invocation has a new scope and the same connection", async () => {
    const before = await database.connections();
    await handler(eventFor("/pages/about"), {});
    assert.deepEqual(await visits(), ["home", "about"]);
    assert.deepEqual(await database.connections(), before);
  });

  await t.test("a disposer's failure is reported once, and the response stands", async () => {
    assert.equal((await handler(eventFor("/pages/unsaved"), {})).statusCode, 200);
    assert.equal(errors.mock.callCount(), 1);
    assert.match(errors.mock.calls[0].arguments[0].errors[0].message, /visits_page_check/);
  });

  await t.test("an unknown path gets 404", async () => {
    assert.equal((await handler(eventFor("/nowhere"), {})).statusCode, 404);
  });

  // Otherwise the pool's idle connection would keep this process alive.
  await database.cutConnections();
});
