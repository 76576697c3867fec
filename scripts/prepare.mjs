// npm runs this when it installs Tenon from git, and it builds the packages that the root package ships.
import { realpathSync, writeFileSync } from "node:fs";
import { join, sep } from "node:path";
import { shippedManifest } from "./git-install.mjs";
import { publicPackages, root, runNode } from "./workspace.mjs";

const { npm_config_user_agent: agent, npm_config_cache: cache } = process.env;

// pnpm runs it on every install of the workspace, where `npm run build` does the building.
if (!agent?.startsWith("pnpm/")) {
  const packages = publicPackages();
  runNode("scripts/build.mjs", ...packages.map(({ folder }) => folder));

  // npm packs a throwaway clone in its cache. Anywhere else, these are someone's own files.
  if (cache && root.startsWith(realpathSync(cache) + sep)) {
    for (const { folder, manifest } of packages) {
      writeFileSync(join(root, folder, "package.json"), JSON.stringify(shippedManifest(manifest), null, 2));
    }
  }
}
