// What the root's manifest must say, so that one `npm install` from git gives every package.
//
// npm links each `file:` dependency into the user's node_modules, but at first installs nothing for it. So the root
// repeats the packages' own dependencies. It repeats none of their peers: npm refuses an install over even an
// optional peer's version, though the project may have no use for that adapter. Express alone is the
// root's peer, because projects that were installed from the first releases count on npm to bring it.
import { posix } from "node:path";
import { publicPackages } from "./workspace.mjs";

export function gitInstallFields() {
  const packages = publicPackages().map(({ name, manifest }) => ({ folder: `packages/${name}`, manifest }));
  const dependencies = new Map(packages.map(({ folder, manifest }) => [manifest.name, `file:${folder}`]));
  for (const [name, range] of packages.flatMap(({ manifest }) =>
    Object.entries(manifest.dependencies ?? {}),
  )) {
    // Ranges with a space between them must both hold.
    dependencies.set(name, [...new Set([...(dependencies.get(name)?.split(" ") ?? []), range])].join(" "));
  }
  const shipped = packages.flatMap(({ folder, manifest }) =>
    ["package.json", ...manifest.files.filter((file) => !file.startsWith("!"))].map(
      (file) => `${folder}/${file}`,
    ),
  );
  const commands = packages.flatMap(({ folder, manifest }) =>
    Object.entries(manifest.bin ?? {}).map(([name, file]) => [name, posix.join(folder, file)]),
  );
  return {
    bin: Object.fromEntries(commands),
    files: [...shipped, "!**/*.tsbuildinfo"],
    dependencies: Object.fromEntries([...dependencies].sort(([a], [b]) => (a < b ? -1 : 1))),
  };
}

/**
 * A package's manifest as an install from git has it. From the second `npm install` on, npm takes a linked package
 * for one that is being developed, and would install its development dependencies and all its peers.
 */
export function shippedManifest(manifest) {
  const peers = Object.entries(manifest.peerDependencies ?? {}).filter(([name]) =>
    name.startsWith("@tenon/"),
  );
  return { ...manifest, devDependencies: undefined, peerDependencies: Object.fromEntries(peers) };
}
