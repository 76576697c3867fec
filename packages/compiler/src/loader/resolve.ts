import { existsSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join } from "node:path";
import { isInstalled, resolvers } from "../project.js";
import { isTypeScript } from "../syntax/origins.js";
import type { Format } from "./compile.js";

const formats = new Map<string, Format>();

function formatIn(folder: string): Format {
  let format = formats.get(folder);
  if (!format) {
    const manifest = join(folder, "package.json");
    if (existsSync(manifest)) {
      const { type } = JSON.parse(readFileSync(manifest, "utf8").trim()) as { type?: string };
      format = type === "module" ? "module" : "commonjs";
    } else format = dirname(folder) === folder ? "commonjs" : formatIn(dirname(folder));
    formats.set(folder, format);
  }
  return format;
}

/** Node's rule: the extension decides, or else the nearest package.json. */
export function formatOf(file: string): Format {
  if (file.endsWith(".mts")) return "module";
  return file.endsWith(".cts") ? "commonjs" : formatIn(dirname(file));
}

/** The project's own file that an import means. Packages are left to Node, which knows its own conditions. */
export function ownFile(specifier: string, importer: string, by: "import" | "require"): string | undefined {
  if (isInstalled(importer) || isBuiltin(specifier)) return undefined;
  const { path, packageJsonPath } = resolvers[by].resolveFileSync(importer, specifier);
  if (!path || isInstalled(path)) return undefined;
  if (isTypeScript(path)) return path;
  // JavaScript that a name leads to in another package, such as a workspace's, is that package's to map.
  const isInPackage =
    !specifier.startsWith(".") && packageJsonPath && !importer.startsWith(join(packageJsonPath, "../"));
  return isTypeScript(importer) && !isInPackage && !specifier.startsWith("#") ? path : undefined;
}
