import type { Token } from "@tenon/core";
import { append } from "../groups.js";
import type { ModuleNode } from "../scan/module-node.js";
import { walkModules } from "../scan/module-order.js";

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
    walkModules(modules, {
      next: ({ reExports }) => reExports,
      enter: (module) => module.exports.forEach((token) => append(this.exporters, token, module)),
    });
  }
}
