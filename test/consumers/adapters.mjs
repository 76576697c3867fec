// Serves one controller on Fastify, and on Hono under Node, Bun and workerd, installed from the tarballs.
import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { before, describe, it } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { createProject, tarballs } from "./support/outside.mjs";
import { serve } from "./support/server.mjs";

const { folder, run, write } = createProject();

const WORKERD_CONFIGURATION = `
  using Workerd = import "/workerd/workerd.capnp";
  const config :Workerd.Config = (
    services = [(name = "main", worker = (
      modules = [(name = "worker.js", esModule = embed "worker.js")],
      compatibilityDate = "2026-01-01",
      compatibilityFlags = ["nodejs_als"],
    ))],
    sockets = [(name = "http", http = (), service = "main")],
  );`;

const COMMANDS = {
  Fastify: (port) => `node out/fastify.js ${port}`,
  "Hono on Node": (port) => `node out/hono-on-node.js ${port}`,
  "Hono on Bun": (port) => `env DO_NOT_TRACK=1 node_modules/.bin/bun hono-on-bun.ts ${port}`,
  "Hono on workerd": (port) =>
    `node_modules/.bin/workerd serve config.capnp --socket-addr http=127.0.0.1:${port}`,
};

describe("one controller", () => {
  before(() => {
    cpSync(new URL("adapters", import.meta.url), folder, { recursive: true });
    run("npm install --prefer-offline", ...tarballs("fastify", "hono"));
    run("tsc");
    run(
      "esbuild hono.ts --bundle --format=esm --conditions=workerd --external:node:async_hooks --outfile=worker.js",
    );
    write("config.capnp", WORKERD_CONFIGURATION);
  });

  for (const [name, commandFor] of Object.entries(COMMANDS)) {
    it(`is served by ${name}`, async (test) => {
      let origin;
      await serve(test, folder, (port) => ((origin = `http://127.0.0.1:${port}`), commandFor(port)));
      const request = (path, user, init = {}) =>
        fetch(origin + path, { ...init, headers: { ...(user && { user }), ...init.headers } });
      const answer = async (...args) => {
        const response = await request(...args);
        return `${response.status} ${await response.text()}`;
      };
      const post = (body) => ({ method: "POST", body, headers: { "content-type": "application/json" } });

      const users = Array.from({ length: 30 }, (_, index) => `user-${index}`);
      assert.deepEqual(
        await Promise.all(users.map((user) => answer("/me", user))),
        users.map((user) => `200 "${user}"`),
      );
      assert.equal(await answer("/me"), "401 Sign in");
      assert.equal(await answer("/notes", "guest", post("[1]")), "403 handled");
      assert.equal(await answer("/notes", "admin", post("[1")), "400 handled");
      assert.equal(await answer("/notes", "admin", post("[1]")), "200 [1]");
      assert.equal(await answer("/stream", "stream"), "200 true;true;true;");
      assert.equal(await answer("/plain-stream", "plain-stream"), "200 true;true;true;");

      const plain = await request("/plain", "plain");
      assert.match(`${plain.headers.get("content-type")} ${await plain.text()}`, /^text\/plain.* plain$/);

      const leaving = new AbortController();
      await request("/endless", "reader", { signal: leaving.signal });
      leaving.abort();

      const expected = [...users, "stream", "plain-stream", "plain", "reader left"].sort();
      let closed = [];
      for (let tries = 0; tries < 100 && closed.length < expected.length; tries++) {
        await sleep(50);
        closed = await (await request("/closed", "checker")).json();
      }
      assert.deepEqual(closed.sort(), expected);
    });
  }
});
