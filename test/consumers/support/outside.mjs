// A user's project: a folder outside the checkout, on a machine that has npm but no pnpm.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { publicPackages, root } from "../../../scripts/workspace.mjs";

/** What `npm run pack` wrote: everything, or the packages named, such as "vue", with their Tenon peers. */
export function tarballs(...names) {
  const folder = join(root, "dist");
  assert(existsSync(folder), "There are no tarballs. Run `npm run pack` first.");
  const packages = publicPackages();
  const wanted = new Set(packages.filter(({ name }) => names.length === 0 || names.includes(name)));
  for (const {
    manifest: { peerDependencies = {} },
  } of wanted) {
    for (const other of packages) if (other.manifest.name in peerDependencies) wanted.add(other);
  }
  return [...wanted].map(({ name, manifest }) => join(folder, `tenon-${name}-${manifest.version}.tgz`));
}

const scratch = mkdtempSync(join(tmpdir(), "tenon-consumer-"));
// KEEP_PROJECTS=1 leaves the projects in place, to look into a failure.
if (process.env.KEEP_PROJECTS) console.log(`The projects are in ${scratch}.`);
else process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

/** pnpm may share a folder with node and npm, so such a folder gives way to links to the rest of it. */
function withoutPnpm(folder) {
  if (!existsSync(join(folder, "pnpm"))) return folder;
  const links = mkdtempSync(join(scratch, "bin-"));
  for (const name of readdirSync(folder)) {
    if (name !== "pnpm") symlinkSync(join(folder, name), join(links, name));
  }
  return links;
}

// `npm run` has added the checkout's tools to PATH, and its own place to the environment.
const ofCheckout = /^(npm_(package|lifecycle)_|npm_config_local_prefix|INIT_CWD|NODE_PATH|NODE_TEST_CONTEXT)/;
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !ofCheckout.test(name))),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.endsWith(join("node_modules", ".bin")))
    .map(withoutPnpm)
    .join(delimiter),
  NO_COLOR: "1",
  npm_config_prefer_offline: "true",
  npm_config_audit: "false",
  npm_config_fund: "false",
  npm_config_update_notifier: "false",
};

export function createProject() {
  const folder = mkdtempSync(join(scratch, "project-"));
  return {
    folder,
    write: (file, text) => writeFileSync(join(folder, file), text),
    /** Runs a shell command as an npm script would. It must succeed, and this gives what it printed. */
    run(command, ...args) {
      const { status, stdout, stderr } = spawnSync("sh", ["-ec", `${command} "$@"`, "sh", ...args], {
        cwd: folder,
        env: { ...env, PATH: join(folder, "node_modules/.bin") + delimiter + env.PATH },
        encoding: "utf8",
        maxBuffer: Infinity,
        timeout: 900_000,
      });
      assert.equal(status, 0, `${command} ${args.join(" ")}\n${stdout}${stderr}`);
      return stdout;
    },
  };
}
