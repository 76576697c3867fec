import type { Token } from "@tenon/core";
import { displayName } from "@tenon/core/extension";
import { isDeclaredModule } from "../declare/module.js";
import { isNestInternal } from "../nest/tokens.js";
import type { ModuleNode } from "./module-node.js";
import { walkModules } from "./module-order.js";

function reachableFrom({ imports }: ModuleNode): Set<ModuleNode> {
  const reachable = new Set<ModuleNode>();
  walkModules(imports, { next: ({ reExports }) => reExports, enter: (module) => void reachable.add(module) });
  return reachable;
}

function explainUnprovided(token: Token, asker: ModuleNode | undefined): string {
  const name = displayName(token);
  if (isNestInternal(token)) {
    const remedy = asker
      ? `${asker.name} cannot load while it needs it. Replace that module, or provide`
      : "Provide";
    return `${name} is a part of NestJS that Tenon does not support. ${remedy} a stand-in from a global module.`;
  }
  return `Add ${name} to the providers of ${asker?.name ?? "a module"}, or import a module that exports it.`;
}

/** Why a module, or the application if none is given, cannot see a token that `holders` provide. */
export function explainMissing(token: Token, holders: readonly ModuleNode[], asker?: ModuleNode): string {
  if (!asker || holders.length === 0) return explainUnprovided(token, asker);

  const name = displayName(token);
  const reachable = reachableFrom(asker);
  const isInView = (module: ModuleNode): boolean => module.global || reachable.has(module);
  const holder = holders.find(isInView) ?? holders.find(({ exports }) => exports.has(token)) ?? holders[0]!;
  if (holder.type === token && !isDeclaredModule(holder.type)) {
    return `${name} is listed under imports, as if it were a module. Move it to providers.`;
  }

  const addExport = `${name} to the exports of ${holder.name}`;
  const addImport = `${holder.name} to the imports of ${asker.name}`;
  if (holder.exports.has(token)) {
    return `${holder.name} exports it, but ${asker.name} does not import ${holder.name}. Add ${addImport}.`;
  }
  return isInView(holder)
    ? `${holder.name} provides it but does not export it. Add ${addExport}.`
    : `${holder.name} provides it but does not export it, and ${asker.name} does not import ${holder.name}. ` +
        `Add ${addExport}, and ${addImport}.`;
}
