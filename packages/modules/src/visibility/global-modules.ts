import type { Token } from "@tenon/core";
import { append } from "../groups.js";
import { type ModuleNode, withReExports } from "../scan/module-node.js";

/** The global modules that serve the modules of the start, or those of one load. */
export class GlobalModules {
  /** For each token, the modules whose export of it is global, in scan order. */
  readonly exporters = new Map<Token, ModuleNode[]>();
  modules: readonly ModuleNode[] = [];

  constructor(modules: readonly ModuleNode[]) {
    this.set(modules);
  }

  set(modules: readonly ModuleNode[]): void {
    this.modules = modules;
    this.exporters.clear();
    for (const module of withReExports(modules))
      module.exports.forEach((token) => append(this.exporters, token, module));
  }
}
