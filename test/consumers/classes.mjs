// Classes as other packages make them: libraries' bases, Vitest's mocks, and those that the release decorated.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { before, it } from "node:test";
import { root } from "../../scripts/workspace.mjs";
import { createProject, tarballs } from "./support/outside.mjs";

const RELEASE = "248d607";
const PACKAGES = [
  "typescript@6.0",
  "@types/node@20",
  "esbuild",
  "ioredis@5",
  "typeorm@0.3",
  "sql.js@1",
  "vitest@4",
];

const { folder, run, write } = createProject();

before(() => {
  cpSync(join(import.meta.dirname, "classes"), folder, { recursive: true });
  write("package.json", JSON.stringify({ private: true, type: "module" }));
  run("npm install --prefer-offline", ...tarballs("core", "modules"), ...PACKAGES);
  run("tsc");
});

it("ioredis and TypeORM are bases that a module builds, and a container gives working advice about", () => {
  assert.match(run("node out/libraries.js"), /libraries work/);
});

it("a class that vi.mock replaced is built", () => {
  assert.match(run("vitest run out/mocks.spec.js"), /2 passed/);
});

it("the released core and today's build each other's classes", () => {
  const released = join(folder, "released");
  mkdirSync(released);
  const archive = execFileSync("git", ["archive", RELEASE, "packages/core/src"], { cwd: root });
  execFileSync("tar", ["-x", "-C", released], { input: archive });
  run(
    "esbuild released/packages/core/src/index.ts --bundle --format=esm --packages=external --outfile=released.js",
  );
  assert.match(run("node side-by-side.mjs"), /both directions work/);
});
