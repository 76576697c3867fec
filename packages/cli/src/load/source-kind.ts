import { existsSync, readFileSync } from "node:fs";
import { dirname, extname, join } from "node:path";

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

function formatIn(folder: string): Format {
  const manifest = join(folder, "package.json");
  if (!existsSync(manifest)) return dirname(folder) === folder ? "commonjs" : formatIn(dirname(folder));
  const { type } = JSON.parse(readFileSync(manifest, "utf8").trim()) as { type?: string };
  return type === "module" ? "module" : "commonjs";
}

/** Node's rule: the extension decides, or else the nearest package.json. */
export function formatOf(file: string): Format {
  if (file.endsWith(".mts")) return "module";
  return file.endsWith(".cts") ? "commonjs" : formatIn(dirname(file));
}
