import type { Token } from "@tenon/core";
import { append } from "../groups.js";
import type { ModuleNode } from "../scan/module-node.js";
import { walkModules } from "../scan/module-order.js";

/** The global modules that there were when a module was added. One that is loaded later changes nothing for it. */
export class GlobalModules {
  /** For each token, the modules whose export of it is global, in scan order. */
  readonly exporters = new Map<Token, ModuleNode[]>();

  constructor(readonly modules: readonly ModuleNode[]) {
    walkModules(modules, {
      next: ({ reExports }) => reExports,
      enter: (module) => module.exports.forEach((token) => append(this.exporters, token, module)),
    });
  }
}
