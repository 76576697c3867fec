import type { Token } from "@tenon/core";
import { displayName } from "@tenon/core/extension";
import { isDeclaredModule } from "../declare/module.js";
import { isNestInternal } from "../nest/tokens.js";
import type { ModuleNode } from "../scan/module-node.js";
import { walkModules } from "../scan/module-order.js";

function reachableFrom({ imports }: ModuleNode): Set<ModuleNode> {
  const reachable = new Set<ModuleNode>();
  walkModules(imports, { next: ({ reExports }) => reExports, enter: (module) => void reachable.add(module) });
  return reachable;
}

function explainUnprovided(token: Token, consumer: ModuleNode | undefined): string {
  const name = displayName(token);
  if (isNestInternal(token)) {
    return `${name} is a part of NestJS. To have it supplied, start the application with createApplicationContext from @tenon/nest.`;
  }
  const fix = `Add ${name} to the providers of ${consumer?.name ?? "a module"}, or import a module that exports it.`;
  const bare = [...(consumer?.imports ?? [])].find(
    ({ type, dynamic }) => !dynamic && !isDeclaredModule(type),
  );
  return bare
    ? `${fix} ${bare.name} is imported, but declares nothing: it may lack its @Module({ ... }).`
    : fix;
}

/** Why a module, or the application if none is given, cannot see a token that `owners` provide. */
export function explainMissing(token: Token, owners: readonly ModuleNode[], consumer?: ModuleNode): string {
  if (!consumer || owners.length === 0) return explainUnprovided(token, consumer);

  const name = displayName(token);
  const reachable = reachableFrom(consumer);
  const isInView = (module: ModuleNode): boolean => module.global || reachable.has(module);
  const owner = owners.find(isInView) ?? owners.find(({ exports }) => exports.has(token)) ?? owners[0]!;
  if (owner.type === token && !isDeclaredModule(owner.type)) {
    return `${name} is listed under imports, as if it were a module. Move it to providers.`;
  }

  const addExport = `${name} to the exports of ${owner.name}`;
  const addImport = `${owner.name} to the imports of ${consumer.name}`;
  if (owner.exports.has(token)) {
    return `${owner.name} exports it, but ${consumer.name} does not import ${owner.name}. Add ${addImport}.`;
  }
  return isInView(owner)
    ? `${owner.name} provides it but does not export it. Add ${addExport}.`
    : `${owner.name} provides it but does not export it, and ${consumer.name} does not import ${owner.name}. ` +
        `Add ${addExport}, and ${addImport}.`;
}
