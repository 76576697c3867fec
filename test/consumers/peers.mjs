// Runs the adapters' own tests on the tarballs, beside the lowest version of each peer that their manifests allow.
import assert from "node:assert/strict";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { before, it } from "node:test";
import { manifestOf, publicPackages, root } from "../../scripts/workspace.mjs";
import { createProject, tarballs } from "./support/outside.mjs";

/** Each package, and which tests run for it. The servers share a contract suite, which is in @tenon/http. */
const TESTS = {
  http: "contract/(?!.*slow)",
  express: "(?!compilers|.*slow)",
  fastify: "",
  hono: "",
  nest: "",
  react: "",
  vue: "(?!types)",
};
/** These must have the same version as a peer. */
const COMPANIONS = { "react-dom": "react", "@nestjs/testing": "@nestjs/core" };
/** The tests' other libraries, where the latest needs a later peer. */
const OLDER = { "@hono/node-server": "^1.19.0" };
/** How the names of tests begin that cannot pass on the lowest version, for want of something in the peer itself. */
const LEFT_OUT = [
  // Express 4.18 cannot read an escaped colon.
  "routeTable on Express 4 paths that differ after an escaped colon",
  // These show what NestJS itself does today, without Tenon.
  "on NestJS ",
];

const manifests = publicPackages().flatMap(({ name, manifest }) => (name in TESTS ? [manifest] : []));
const merged = (field) =>
  Object.entries(Object.assign({}, ...manifests.map((manifest) => manifest[field]))).filter(
    ([name]) => !name.startsWith("@tenon/"),
  );
const peers = new Map(merged("peerDependencies"));
const aliased = (specifier) => specifier.match(/^npm:(.+)@/)?.[1];

/**
 * Tests that run on two major versions have the older under an alias, and then each gets its major's lowest.
 * Any other peer gets the lowest of all.
 */
function lowest([name, specifier], _, all) {
  const real = aliased(specifier) ?? name;
  const range = peers.get(COMPANIONS[real] ?? real);
  if (!range) return [name, specifier];
  const versions = range.split("||").map((each) => each.match(/\d\S*/)[0]);
  if (real !== name) return [name, `npm:${real}@${versions[0]}`];
  return [name, all.some(([, other]) => aliased(other) === name) ? versions.at(-1) : versions[0]];
}

const { folder, run, write } = createProject();

before(() => {
  const { jest, "ts-jest": tsJest, typescript, "fast-check": fastCheck } = manifestOf(root).devDependencies;
  const dependencies = {
    ...Object.fromEntries(merged("devDependencies").map(lowest)),
    ...OLDER,
    ...{ jest, "ts-jest": tsJest, typescript, "fast-check": fastCheck },
  };
  write("package.json", JSON.stringify({ dependencies, overrides: { "light-my-request": "6.6.0" } }));
  // The tests' other libraries may ask for later versions.
  run("npm install --legacy-peer-deps", ...tarballs("testing", ...Object.keys(TESTS)));
  for (const name of peers.keys()) {
    assert.equal(manifestOf(join(folder, "node_modules", name)).version, dependencies[name], name);
  }
  for (const { name } of publicPackages()) {
    cpSync(join(root, "packages", name, "test"), join(folder, "packages", name, "test"), { recursive: true });
  }
  const base = JSON.parse(readFileSync(join(root, "tsconfig.base.json"), "utf8"));
  const tsconfig = { ...base.compilerOptions, module: "commonjs" };
  const config = {
    testTimeout: 60_000,
    transform: { "\\.ts$": ["ts-jest", { tsconfig }] },
    moduleNameMapper: { "^(\\.{1,2}/.*)\\.js$": ["$1.js", "$1"] },
  };
  write("jest.config.json", JSON.stringify(config));
});

for (const [name, pattern] of Object.entries(TESTS)) {
  it(`@tenon/${name} passes its tests`, () => {
    const names = `--testNamePattern=^(?!${LEFT_OUT.join("|")})`;
    run("jest --runInBand", names, `packages/${name}/test/${pattern}.*\\.test\\.ts$`);
  });
}
