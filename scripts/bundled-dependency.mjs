// Puts one tarball inside another, for a package that is on no registry. pnpm cannot pack a bundled dependency.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { manifestOf } from "./workspace.mjs";

function unpack(tarball, folder) {
  mkdirSync(folder);
  execFileSync("tar", ["-xzf", tarball, "-C", folder]);
  return join(folder, "package");
}

/** Turns a peer of the package in `tarball` into a bundled dependency. */
export function bundleInto(tarball, peerTarball) {
  const scratch = mkdtempSync(join(tmpdir(), "tenon-pack-"));
  try {
    const host = unpack(tarball, join(scratch, "host"));
    const peer = unpack(peerTarball, join(scratch, "peer"));
    const manifest = manifestOf(host);
    const { name, version, dependencies } = manifestOf(peer);

    // Package managers install nothing for a bundled package, so its host must ask for what it needs.
    manifest.dependencies = { ...dependencies, ...manifest.dependencies, [name]: version };
    manifest.bundleDependencies = [name];
    delete manifest.peerDependencies[name];
    writeFileSync(join(host, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);

    const place = join(host, "node_modules", name);
    mkdirSync(dirname(place), { recursive: true });
    renameSync(peer, place);
    execFileSync("tar", ["-czf", tarball, "-C", dirname(host), "package"]);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
