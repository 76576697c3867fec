// The steps of .ci/run. Each is a shell command, which starts once the step that it `needs` has passed.
import { existsSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { manifestOf, root } from "../scripts/workspace.mjs";
import { VERSIONS, withoutMicromamba } from "../test/consumers/support/nodes.mjs";

/** The command of a script in package.json, without its "pre" script, which would build again. */
const script = (name) => manifestOf(root).scripts[name];

const workspaces = ["packages", "examples", "test"]
  .flatMap((parent) => readdirSync(join(root, parent)).map((name) => `${parent}/${name}`))
  .filter((folder) => existsSync(join(root, folder, "package.json")));

/** A step for each workspace package that has the script `test:<kind>`. */
function inPackages(kind) {
  return workspaces
    .filter((folder) => manifestOf(join(root, folder)).scripts?.[`test:${kind}`])
    .map((folder) => ({
      name: `${kind}/${basename(folder)}`,
      command: `npm run test:${kind} --prefix ${folder}`,
      needs: "build",
    }));
}

const consumerCheck = (file) => `node --test --test-reporter=spec test/consumers/${file}`;

// The steps for each Node follow the tutorial, unless they are skipped.
const elsewhere = ["nodes.mjs", ...(withoutMicromamba ? [] : ["tutorial.mjs"])];

const consumers = readdirSync(join(root, "test/consumers"))
  .filter((file) => file.endsWith(".mjs") && !elsewhere.includes(file))
  .map((file) => ({
    name: `consumers/${basename(file, ".mjs")}`,
    command: consumerCheck(file),
    needs: "pack",
  }));

const nodes = VERSIONS.map((version) => ({
  name: `nodes/${version}`,
  command: `NODES=${version} ${consumerCheck("nodes.mjs")}`,
  needs: "build",
}));

const steps = [
  { name: "setup", command: "npm run setup" },
  // Packing builds the published packages from nothing, which leaves only the examples and benchmarks to build.
  { name: "pack", command: "node scripts/pack.mjs", needs: "setup" },
  { name: "build", command: script("build"), needs: "pack" },
  { name: "format", command: script("format:check"), needs: "setup" },
  { name: "test", command: "npm test --ignore-scripts -- --runInBand", needs: "build" },
  { name: "typecheck", command: script("typecheck"), needs: "build" },
  { name: "lint", command: script("lint"), needs: "build" },
  { name: "api", command: script("api:check"), needs: "build" },
  {
    name: "check",
    command: "node packages/cli/bin/tenon.cjs check examples/orders-api/src/app.module.ts --strict",
    needs: "build",
  },
  ...Object.entries({
    engines: "--ignoreProjects tenon slow",
    cli: "--selectProjects slow --testPathPatterns packages/cli/",
    others: "--selectProjects slow --testPathPatterns '^(?!.*packages/cli/)'",
  }).map(([name, args]) => ({ name: `slow/${name}`, command: `jest --runInBand ${args}`, needs: "build" })),
  { name: "released", command: script("test:released"), needs: "build" },
  ...consumers,
  ...nodes,
  ...["slow", "browser", "soak"].flatMap(inPackages),
];

/** These start first, so that no long step is left to run alone at the end. */
const FIRST = [
  "setup",
  "pack",
  "build",
  "released",
  "slow/cli",
  "slow/others",
  "test",
  "slow/nest",
  "consumers/installs",
];
const rank = ({ name }) => (FIRST.includes(name) ? FIRST.indexOf(name) : FIRST.length);

export const STEPS = steps.toSorted((a, b) => rank(a) - rank(b));
