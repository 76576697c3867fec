// Bundles a worker as Cloudflare's tools do, and runs it on their runtime, which forbids generated code.
import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { before, describe, it } from "node:test";
import { createProject, tarballs } from "./support/outside.mjs";
import { serve } from "./support/server.mjs";

const { folder, run, write } = createProject();

const configuration = (date) => `
  using Workerd = import "/workerd/workerd.capnp";
  const config :Workerd.Config = (
    services = [(name = "main", worker = (
      modules = [(name = "worker.js", esModule = embed "worker.js")],
      compatibilityDate = "${date}",
      compatibilityFlags = ["nodejs_als"],
    ))],
    sockets = [(name = "http", http = (), service = "main")],
  );`;

describe("a worker on workerd", () => {
  before(() => {
    cpSync(new URL("workerd", import.meta.url), folder, { recursive: true });
    run("npm install --prefer-offline", ...tarballs("core", "modules"));
  });

  for (const [conditions, date] of [
    ["workerd", "2026-01-01"],
    ["workerd,worker,browser", "2026-01-01"],
    ["worker", "2026-01-01"],
    // Before 2025-05-05 there is no WeakRef.
    ["workerd", "2024-09-23"],
  ]) {
    it(`serves each request its own scope, with the conditions ${conditions} and the date ${date}`, async (test) => {
      run(`esbuild worker.ts --bundle --format=esm --conditions=${conditions} --external:node:* --outdir=.`);
      write("config.capnp", configuration(date));
      const get = await serve(
        test,
        folder,
        (port) => `node_modules/.bin/workerd serve config.capnp --socket-addr http=127.0.0.1:${port}`,
      );

      // Enough requests that Tenon would turn to generated code.
      for (let round = 0; round < 20; round++) {
        const users = Array.from({ length: 25 }, (_, index) => `user-${round}-${index}`);
        assert.deepEqual(
          await Promise.all(users.map((user) => get(`/?user=${user}`))),
          users.map((user) => `Hello, ${user}`),
        );
      }
    });
  }
});
