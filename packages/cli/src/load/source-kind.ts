import { extname } from "node:path";
import { foldersAbove, manifestIn } from "./manifests.js";

export type Format = "commonjs" | "module";

export const TYPESCRIPT_EXTENSIONS = [".ts", ".tsx", ".cts", ".mts"];
export const DECLARATION = /\.d\.([cm]?)ts$/;

export function isTypeScript(file: string): boolean {
  return TYPESCRIPT_EXTENSIONS.some((extension) => file.endsWith(extension));
}

/** Node runs a file without an extension as JavaScript. */
export function isSource(file: string): boolean {
  return isTypeScript(file) || ["", ".js", ".cjs", ".mjs"].includes(extname(file));
}

/** Node's rule: the extension decides, or else the nearest package.json. */
export function formatOf(file: string): Format {
  if (file.endsWith(".mts")) return "module";
  if (file.endsWith(".cts")) return "commonjs";
  for (const folder of foldersAbove(file)) {
    const manifest = manifestIn(folder);
    if (manifest) return manifest.type === "module" ? "module" : "commonjs";
  }
  return "commonjs";
}
