import { isForwardRef } from "../declare/values.js";
import { walk } from "../walk.js";
import type { ImportEntry, ModuleNode } from "./module-node.js";

function addWithDynamicImports(module: ModuleNode, order: Set<ModuleNode>): void {
  const met = [module];
  for (const each of met) {
    if (order.has(each)) continue;
    order.add(each);
    for (const { module, entry } of each.importEntries) if (entry.dynamic) met.push(module);
  }
}

/**
 * The order in which NestJS meets modules, which settles ties everywhere. It is depth first, with two
 * exceptions: the imports that a dynamic module adds are met with it, and a cycle that leads back into a
 * module under another name, as a `forwardRef` is, goes on with that module's remaining imports.
 */
export function scanOrder(root: ModuleNode): ModuleNode[] {
  const order = new Set<ModuleNode>();
  const followed = new Set<object>();
  const remaining = new Map<ModuleNode, Iterator<ImportEntry, undefined>>();
  const stack: Iterator<ImportEntry, undefined>[] = [];
  function follow(module: ModuleNode, name: object): void {
    if (followed.has(name)) return;
    followed.add(name);
    addWithDynamicImports(module, order);
    if (!remaining.has(module)) remaining.set(module, module.importEntries.values());
    stack.push(remaining.get(module)!);
  }

  follow(root, root);
  while (stack.length > 0) {
    const next = stack.at(-1)!.next().value;
    if (next) follow(next.module, isForwardRef(next.entry.value) ? next.entry.value : next.module);
    else stack.pop();
  }
  return [...order];
}

/** Globals first, then by the longest chain of imports from the root, deepest first. */
export function startOrder(modules: readonly ModuleNode[]): ModuleNode[] {
  const importsFirst: ModuleNode[] = [];
  walk(modules.slice(0, 1), {
    next: ({ imports }) => imports,
    leave: (module) => importsFirst.push(module),
  });

  const depths = new Map<ModuleNode, number>();
  const settled = new Set<ModuleNode>();
  for (const module of importsFirst.reverse()) {
    settled.add(module);
    const below = (depths.get(module) ?? 0) + 1;
    for (const imported of module.imports) {
      // An import that is settled already closes a cycle.
      if (!settled.has(imported) && below > (depths.get(imported) ?? 0)) depths.set(imported, below);
    }
  }
  const rank = (module: ModuleNode): number => (module.global ? modules.length : (depths.get(module) ?? 0));
  return modules.toSorted((a, b) => rank(b) - rank(a));
}
