// What the files around a source say: its tsconfig, and where its imports lead.
import { readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, sep } from "node:path";
import { type NapiResolveOptions, ResolverFactory, type TsconfigCompilerOptions } from "oxc-resolver";

export const TYPESCRIPT_EXTENSIONS = [".ts", ".tsx", ".mts", ".cts"];

const WITHOUT_TSCONFIG: TsconfigCompilerOptions = { experimentalDecorators: true };

/** Finds files as TypeScript does for a bundler: with path aliases, and with or without an extension. */
export const AS_TYPESCRIPT: NapiResolveOptions = {
  tsconfig: "auto",
  extensions: [".ts", ".tsx", ".js", ".jsx", ".json"],
  extensionAlias: {
    ".js": [".ts", ".tsx", ".js"],
    ".jsx": [".tsx", ".jsx"],
    ".mjs": [".mts", ".mjs"],
    ".cjs": [".cts", ".cjs"],
  },
};

export const resolver = new ResolverFactory({ ...AS_TYPESCRIPT, conditionNames: ["node", "import"] });

/** Drops what was read from disk, for a watcher that has seen a file change. */
export function forgetFiles(): void {
  resolver.clearCache();
}

export function isInstalled(file: string): boolean {
  return file.includes(`${sep}node_modules${sep}`) || file.includes("/node_modules/");
}

/** The options of the tsconfig that covers a file, through `extends` and `references`. */
export function compilerOptionsFor(file: string): TsconfigCompilerOptions {
  try {
    return resolver.findTsconfigSync(file)?.tsconfig.compilerOptions ?? WITHOUT_TSCONFIG;
  } catch (cause) {
    throw new Error(
      `The tsconfig of ${file} cannot be read. It must be JSON in UTF-8, and may have comments.`,
      { cause },
    );
  }
}

/** `strict` is on by default from TypeScript 6. */
export function hasStrictNulls(file: string): boolean {
  const { strictNullChecks, strict } = compilerOptionsFor(file);
  const stated = strictNullChecks ?? strict;
  if (stated !== undefined) return stated;
  const manifest = resolver.sync(dirname(file), "typescript/package.json").path;
  return (
    !manifest || parseInt((JSON.parse(readFileSync(manifest, "utf8")) as { version: string }).version) >= 6
  );
}

/** Whether an import leads to declarations alone, so that there is nothing to load. */
export function hasOnlyTypes(specifier: string, importer: string): boolean {
  if (isBuiltin(specifier)) return false;
  const declares = (file: string | undefined): boolean => /\.d\.[cm]?ts$/.test(file ?? "");
  const { path } = resolver.resolveFileSync(importer, specifier);
  return declares(path ?? resolver.resolveDtsSync(importer, specifier).path);
}
