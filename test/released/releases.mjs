// The released commits, and their files as git history has them.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { root } from "../../scripts/workspace.mjs";

/** The latest comes first. */
export const RELEASES = JSON.parse(readFileSync(new URL("releases.json", import.meta.url), "utf8"));

const run = (command, args, input) => execFileSync(command, args, { cwd: root, input, maxBuffer: Infinity });

/** Writes a release's files, or those under `paths`, into a folder. */
export function extract(release, folder, ...paths) {
  run("tar", ["-x", "-C", folder], run("git", ["archive", release, ...paths]));
}
