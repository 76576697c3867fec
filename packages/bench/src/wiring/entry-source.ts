import { className, classSource } from "./classes.js";
import type { Graph } from "./graphs.js";
import { layOutModules } from "./module-layout.js";
import { decoratedWith } from "./program-source.js";

/** A CommonJS file that exports a graph of singletons as a root module, for `tenon check` to load. */
export function entrySource(graph: Graph): string {
  const list = (names: Iterable<string>): string => `[${[...names].map(className).join(", ")}]`;
  const moduleNames = (indexes: Iterable<number>): string[] => [...indexes].map((index) => `module${index}`);
  const layouts = layOutModules(graph);
  return [
    'const { Injectable, Module } = require("@tenon/modules");',
    ...graph.services.flatMap((service) => [classSource(service), decoratedWith("Injectable")(service)]),
    ...layouts.flatMap(({ imports, providers, exports }, index) => [
      `class Module${index} {}`,
      `Module({ imports: ${list(moduleNames(imports))}, providers: ${list(providers)}, exports: ${list(exports)} })(Module${index});`,
    ]),
    "class AppModule {}",
    `Module({ imports: ${list(moduleNames(layouts.keys()))} })(AppModule);`,
    "module.exports = { AppModule };\n",
  ].join("\n");
}
