// Nuxt's production build finds packages as a bundler does, copies their files, and lets Node load them.
import assert from "node:assert/strict";
import { cpSync, renameSync } from "node:fs";
import { join } from "node:path";
import { it } from "node:test";
import { installNode, withoutMicromamba } from "./support/nodes.mjs";
import { createProject, tarballs } from "./support/outside.mjs";
import { serve } from "./support/server.mjs";

it(
  "Nuxt's production build renders a page and answers a server route",
  { skip: withoutMicromamba },
  async (test) => {
    const { folder, run } = createProject();
    cpSync(new URL("nuxt", import.meta.url), folder, { recursive: true });
    run("npm install --prefer-offline", ...tarballs("core", "modules", "vue"));
    const node = join(installNode("24"), "node");
    run(`NUXT_TELEMETRY_DISABLED=1 ${node} node_modules/.bin/nuxt build`);

    // As on a server, the output must do without the project's node_modules.
    const deployed = join(createProject().folder, "output");
    renameSync(join(folder, ".output"), deployed);
    const get = await serve(
      test,
      deployed,
      (port) => `env HOST=127.0.0.1 PORT=${port} ${node} server/index.mjs`,
    );

    assert.match(await get("/?user=user-1"), /<p>Hello, user-1<\/p>/);
    assert.equal(await get("/api/user?user=user-2"), "user-2");
  },
);
