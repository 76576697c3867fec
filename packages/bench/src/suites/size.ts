import { bundleSize, TENON_IMPORTS } from "../bundle-size.js";
import { pathFor } from "../processes.js";
import { inTurn, type LibraryId, libraryOf, type Scenario, type Suite } from "../suite.js";

type Entries = Partial<Record<LibraryId, string>>;

const CONTAINERS: Entries = {
  tenon: TENON_IMPORTS.container,
  awilix: 'export { asClass, asValue, createContainer } from "awilix/browser";',
  deepkit: 'export { InjectorContext } from "@deepkit/injector";',
  inferdi: 'export { Container } from "@inferdi/inferdi";',
  inversify: 'export { Container, inject, injectable } from "inversify";',
  tsyringe: 'import "reflect-metadata"; export { container, inject, injectable } from "tsyringe";',
  "typed-inject": 'export { createInjector } from "typed-inject";',
};

function bundle(id: string, title: string, entries: Entries, external = ["reflect-metadata"]): Scenario {
  const measure = inTurn(async (row) => ({
    size: await bundleSize(entries[libraryOf(row)]!, pathFor(row, "."), external),
  }));
  return { id, title, libraries: Object.keys(entries) as LibraryId[], rounds: 1, measure };
}

export const size: Suite = {
  id: "size",
  scenarios: [
    bundle("bundle-token", "Bundle of `token`", { tenon: TENON_IMPORTS.token }),
    bundle("bundle-decorators", "Bundle of the decorators", { tenon: TENON_IMPORTS.decorators }),
    bundle("bundle", "Bundle of the container", CONTAINERS),
    bundle("bundle-whole", "Bundle with `reflect-metadata`", CONTAINERS, []),
  ],
  metrics: ["size"],
  packages: ["esbuild"],
  comparable: true,
};
