// Runs the pnpm version pinned in package.json, on a machine that has only Node and npm.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";

const root = new URL("..", import.meta.url);
const { packageManager } = JSON.parse(readFileSync(new URL("package.json", root), "utf8"));

const { status, error } = spawnSync(
  "npm",
  [
    "exec",
    "--yes",
    "--prefer-offline",
    `--package=${packageManager}`,
    "--",
    "pnpm",
    ...process.argv.slice(2),
  ],
  { stdio: "inherit", shell: process.platform === "win32" },
);
if (error) throw error;
process.exit(status ?? 1);
