import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { pathTo } from "../processes.js";
import { inTurn, type LibraryId, type Scenario, type Suite } from "../suite.js";

const ENTRIES: Partial<Record<LibraryId, string>> = {
  tenon: 'export { Container, Inject, Injectable } from "@tenon/core";',
  inversify: 'export { Container, inject, injectable } from "inversify";',
  tsyringe: 'import "reflect-metadata"; export { container, inject, injectable } from "tsyringe";',
  inferdi: 'export { Container } from "@inferdi/inferdi";',
  "typed-inject": 'export { createInjector } from "typed-inject";',
  awilix: 'export { asClass, asValue, createContainer } from "awilix/browser";',
};

function bundle(id: string, heading: string, external: string[]): Scenario {
  const measure = inTurn(async (library) => {
    const { outputFiles } = await build({
      stdin: { contents: ENTRIES[library]!, resolveDir: pathTo(".") },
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
    return { size: gzipSync(outputFiles[0]!.contents, { level: 9 }).length };
  });
  return {
    id,
    columns: { size: heading },
    libraries: Object.keys(ENTRIES) as LibraryId[],
    rounds: 1,
    measure,
  };
}

export const size: Suite = {
  id: "size",
  title: "Bundle size",
  packages: ["esbuild", "inversify", "tsyringe", "awilix", "@inferdi/inferdi", "typed-inject"],
  scenarios: [
    bundle("bundle", "Without `reflect-metadata`", ["reflect-metadata"]),
    bundle("bundle-whole", "With it, where it is needed", []),
  ],
  tables: [
    {
      id: "size",
      title: "Minified and gzipped",
      columns: [
        ["bundle", "size"],
        ["bundle-whole", "size"],
      ],
    },
  ],
  targets: [
    {
      claim: "Bundle without `reflect-metadata`",
      figure: ["bundle", "tenon", "size"],
      must: "at most",
      limit: 20_000,
    },
  ],
};
