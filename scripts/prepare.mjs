// npm runs this when it installs Tenon from git, and it builds the packages that the root package ships.
import { publicPackages, runNode } from "./workspace.mjs";

// pnpm runs it on every install of the workspace, where `npm run build` does the building.
if (!process.env.npm_config_user_agent?.startsWith("pnpm/")) {
  runNode("scripts/build.mjs", ...publicPackages().map(({ folder }) => folder));
}
