import { gzipSync } from "node:zlib";
import { build } from "esbuild";

/** What a library that only makes tokens, one that decorates its classes, and an application take from core. */
export const TENON_IMPORTS = {
  token: 'export { token } from "@tenon/core";',
  decorators: 'export { Inject, Injectable } from "@tenon/core";',
  container: 'export { Container, Inject, Injectable } from "@tenon/core";',
};

/** Bytes of a browser's bundle, minified and gzipped. `folder` is where its imports are resolved. */
export async function bundleSize(source: string, folder: string, external: string[]): Promise<number> {
  const { outputFiles } = await build({
    stdin: { contents: source, resolveDir: folder },
    bundle: true,
    minify: true,
    format: "esm",
    platform: "browser",
    target: "es2022",
    external,
    // The workspace's tsconfig would lead to the sources, and not to the build that users get.
    tsconfigRaw: {},
    write: false,
  });
  return gzipSync(outputFiles[0]!.contents, { level: 9 }).length;
}
