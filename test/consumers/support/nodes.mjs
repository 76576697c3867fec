// Other versions of Node, from conda-forge. They are kept in node_modules/.cache between runs.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../../scripts/workspace.mjs";

/** The oldest, the latest of each line, and two whose module hooks differ from those of later ones in their line. */
export const VERSIONS = ["20.19", "22.17", "22", "24.4", "24", "26"];

/** Why a test that needs them is skipped, or false. */
export const withoutMicromamba =
  spawnSync("micromamba", ["--version"]).error !== undefined &&
  "micromamba is not on PATH, and other versions of Node are installed with it";

/** The folder that has `node` and `npm` of a version such as "22" or "22.17". */
export function installNode(version) {
  const prefix = join(root, "node_modules/.cache/nodes", version);
  const done = join(prefix, "installed");
  if (!existsSync(done)) {
    rmSync(prefix, { recursive: true, force: true });
    const channel = ["--override-channels", "--channel", "conda-forge"];
    execFileSync("micromamba", ["create", "--yes", "--prefix", prefix, ...channel, `nodejs=${version}`]);
    writeFileSync(done, "");
  }
  return join(prefix, "bin");
}
