import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

export interface Manifest {
  readonly name?: string;
  readonly type?: string;
  readonly version?: string;
  readonly dependencies?: Partial<Record<string, string>>;
  readonly devDependencies?: Partial<Record<string, string>>;
}

/** The folder of a file, and each folder above it. */
export function foldersAbove(file: string): string[] {
  const folder = dirname(file);
  return folder === file ? [] : [folder, ...foldersAbove(folder)];
}

export function manifestIn(folder: string): Manifest | undefined {
  const file = join(folder, "package.json");
  return existsSync(file) ? (JSON.parse(readFileSync(file, "utf8").trim()) as Manifest) : undefined;
}

/** The range in which the package.json of a folder asks for a package, if it does. */
export function rangeIn(folder: string, name: string): string | undefined {
  const manifest = manifestIn(folder);
  return manifest?.devDependencies?.[name] ?? manifest?.dependencies?.[name];
}

/** Whether the project of a file, or a workspace around it, asks for a package. */
export function dependsOn(name: string, file: string): boolean {
  return foldersAbove(file).some((folder) => rangeIn(folder, name) !== undefined);
}
