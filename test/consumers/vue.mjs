// Runs the tests of @tenon/vue on a newer Vue than the workspace has. peers.mjs tries the oldest.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { before, describe, it } from "node:test";
import { root } from "../../scripts/workspace.mjs";
import { createProject, tarballs } from "./support/outside.mjs";

const { folder, run } = createProject();
cpSync(new URL("vue", import.meta.url), folder, { recursive: true });
cpSync(join(root, "packages/vue/test"), join(folder, "test"), {
  recursive: true,
  filter: (file) => !file.endsWith("types.test.ts"),
});

const version = "3.6.0-rc.9";

describe(`on Vue ${version}`, () => {
  // Vue Router's peer range leaves out release candidates.
  before(() =>
    run(`npm install --prefer-offline --legacy-peer-deps vue@${version}`, ...tarballs("core", "vue")),
  );

  it("the package passes its own tests", () => run("jest"));
  it("a scope keeps nothing of its transients", () => run("node --expose-gc transients.mjs"));

  for (const mode of ["development", "production"]) {
    it(`Vapor components have scopes, in ${mode}`, () => {
      run(
        "esbuild vapor.mjs --bundle --format=esm --external:jsdom --external:node:* --outfile=out.mjs",
        `--define:process.env.NODE_ENV="${mode}"`,
      );
      run("node out.mjs");
    });
  }
});
