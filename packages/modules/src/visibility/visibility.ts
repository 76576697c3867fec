import type { Token } from "@tenon/core";
import { append } from "../groups.js";
import { isMulti, type ModuleNode } from "../scan/module-node.js";
import { ReExports } from "./re-exports.js";

const NONE: readonly ModuleNode[] = [];

/** Which modules' providers of a token each module sees. */
export class Visibility {
  /** In scan order, the root first. */
  readonly modules: readonly ModuleNode[];
  readonly #owners = new Map<Token, ModuleNode[]>();
  readonly #exporters = new Map<Token, ModuleNode[]>();
  #byDefinition: Map<unknown, ModuleNode> | undefined;
  readonly #multi = new Set<Token>();
  readonly #reExports: ReExports;

  constructor(modules: readonly ModuleNode[]) {
    this.modules = modules;
    for (const module of modules) {
      module.providers.forEach((listed, token) => {
        // Most tokens have one owner, and share its list.
        const owners = this.#owners.get(token);
        if (!owners) this.#owners.set(token, module.itself as ModuleNode[]);
        else if (owners.length === 1) this.#owners.set(token, [owners[0]!, module]);
        else owners.push(module);
        if (isMulti(listed[0]!)) this.#multi.add(token);
      });
    }
    this.#reExports = new ReExports(modules);
    for (const module of this.#reExports.numbered) {
      for (const token of module.exports) append(this.#exporters, token, module);
    }
  }

  /** The module that a class or a dynamic module stands for in `imports`. */
  byDefinition(definition: unknown): ModuleNode | undefined {
    this.#byDefinition ??= new Map(this.modules.map((module) => [module.definition, module]));
    return this.#byDefinition.get(definition);
  }

  /** Every module that provides a token, in scan order. */
  owners(token: Token): readonly ModuleNode[] {
    return this.#owners.get(token) ?? NONE;
  }

  isMulti(token: Token): boolean {
    return this.#multi.has(token);
  }

  /** The module itself, then its imports, then the globals: the first match or, for `multi`, all. */
  sources(module: ModuleNode, token: Token): readonly ModuleNode[] {
    const isOwn = module.providers.has(token);
    const gathers = this.#multi.size > 0 && this.#multi.has(token);
    if (isOwn && !gathers) return module.itself;

    const exporters = this.#exporters.get(token) ?? NONE;
    const globals = module.globals.exporters.get(token) ?? NONE;
    if (gathers) {
      const imported = this.#reExports.find(module.imports, exporters, Infinity);
      return [...new Set([...(isOwn ? [module] : []), ...imported, ...globals])];
    }
    if (exporters.length === 0) return NONE;
    if (exporters.length === 1 && (globals.length > 0 || module.imports.has(exporters[0]!))) return exporters;
    const imported = this.#reExports.find(module.imports, exporters, 1);
    return imported.length > 0 ? imported : globals.slice(0, 1);
  }
}
