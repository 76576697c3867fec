// What the scripts know about the workspace.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

export function manifestOf(folder) {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

/** The packages that are released. `folder` is relative to the root. */
export function publicPackages() {
  return readdirSync(join(root, "packages"), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => ({
      name,
      folder: join("packages", name),
      manifest: manifestOf(join(root, "packages", name)),
    }))
    .filter(({ manifest }) => !manifest.private);
}

/** Runs a Node program in the root, quietly. If it fails, this shows its output and ends the process. */
export function runNode(...args) {
  const { status, stdout } = spawnSync(process.execPath, args, {
    cwd: root,
    stdio: ["ignore", "pipe", "inherit"],
    maxBuffer: Infinity,
  });
  if (status === 0) return;
  writeFileSync(process.stdout.fd, stdout ?? "");
  process.exit(status ?? 1);
}
