// Builds the public packages from nothing, writes their tarballs to dist/, and checks each tarball.
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { checkPackage, createPackageFromTarballData } from "@arethetypeswrong/core";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import { bundleInto } from "./bundled-dependency.mjs";
import { entryPointsOf, wrongFields } from "./entry-points.mjs";
import { publicPackages, root, runNode } from "./workspace.mjs";

const packages = publicPackages();
const output = join(root, "dist");

async function lint(bytes) {
  const { messages, pkg } = await publint({
    pack: { tarball: new Uint8Array(bytes).buffer },
    level: "warning",
  });
  return messages.map((message) => `publint: ${formatMessage(message, pkg)}`);
}

async function checkTypes(contents, manifest) {
  // A command has nothing to import.
  if (entryPointsOf(manifest).length === 0) return [];
  const { types, problems } = await checkPackage(contents);
  if (!types) return ["It has no types."];
  // The check does not know that every supported Node can require an ES module.
  return problems
    .filter(({ kind }) => manifest.type !== "module" || kind !== "CJSResolvesToESM")
    .map((problem) => `arethetypeswrong: ${JSON.stringify(problem)}`);
}

function checkPapers(contents, { name }) {
  return ["README.md", "LICENSE"]
    .filter((file) => !contents.fileExists(`/node_modules/${name}/${file}`))
    .map((file) => `It has no ${file}.`);
}

/** A second copy of a Tenon package would be installed for a plain dependency, or for a stale range. */
function checkPeers({ dependencies = {}, peerDependencies = {} }) {
  return packages.flatMap(({ manifest: { name, version } }) => {
    const isWrong = name in dependencies || (peerDependencies[name] ?? `^${version}`) !== `^${version}`;
    return isWrong ? [`${name} must be a peer dependency with the range ^${version}.`] : [];
  });
}

for (const { folder, manifest } of packages) {
  const wrong = wrongFields(join(root, folder), manifest).join(", ");
  if (!wrong) continue;
  console.error(
    `${folder}/package.json departs from the convention in: ${wrong}. Run \`npm run manifests:update\`.`,
  );
  process.exitCode = 1;
}
if (process.exitCode) process.exit();

const folders = packages.map(({ folder }) => folder);
for (const folder of [".", ...folders]) rmSync(join(root, folder, "dist"), { recursive: true, force: true });
runNode("scripts/build.mjs", ...folders);
// Unlike npm, pnpm puts the workspace's licence in each tarball.
const filters = packages.map(({ manifest }) => `--filter=${manifest.name}`);
runNode("scripts/pnpm.mjs", ...filters, "pack", "--pack-destination", output);
const tarballOf = ({ name, manifest }) => join(output, `tenon-${name}-${manifest.version}.tgz`);
const named = (wanted) => tarballOf(packages.find(({ name }) => name === wanted));
// Whoever installs the tarballs of core and express alone, as the first release said to, needs @tenon/http too.
bundleInto(named("express"), named("http"));

for (const { name, manifest } of packages) {
  const file = `tenon-${name}-${manifest.version}.tgz`;
  const bytes = readFileSync(join(output, file));
  const contents = createPackageFromTarballData(bytes);
  const problems = [
    ...(await lint(bytes)),
    ...(await checkTypes(contents, manifest)),
    ...checkPapers(contents, manifest),
    ...checkPeers(manifest),
  ];
  console.log([`dist/${file}: ${problems.length > 0 ? "FAILED" : "ok"}`, ...problems].join("\n  "));
  if (problems.length > 0) process.exitCode = 1;
}
