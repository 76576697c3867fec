import type { Container, Problem } from "@tenon/core";
import { isDynamicModule } from "../declare/module.js";
import { isForwardRef, isRecord, isToken } from "../declare/values.js";
import { entriesOf } from "./entries.js";
import * as mistakes from "./mistakes.js";
import type { ModuleNode } from "./module-node.js";
import { addPlaceholder } from "./providers.js";

function exportedToken(entry: unknown, unwrapped: ReadonlyMap<unknown, unknown>): unknown {
  const value = unwrapped.get(entry) ?? (isForwardRef(entry) ? entry.forwardRef() : entry);
  if (isRecord(value) && "provide" in value) return value.provide;
  return isDynamicModule(value) ? value.module : value;
}

/** Fills in a module's exports. Exporting a module class passes on every form of it that is imported. */
export function readExports(
  module: ModuleNode,
  unwrapped: ReadonlyMap<unknown, unknown>,
  container: Container,
  problems: Problem[],
): void {
  const entries = entriesOf(module, "exports", problems);
  if (entries.length === 0) return;
  const importedClasses = new Set<unknown>([...module.imports].flatMap((imported) => imported.classes));
  const exported = new Set<unknown>();
  for (const entry of entries) {
    let token;
    try {
      token = exportedToken(entry.value, unwrapped);
    } catch (cause) {
      problems.push(mistakes.mistakeAt(entry, mistakes.failedImport(cause)));
      continue;
    }
    exported.add(token);
    if (!isToken(token)) {
      problems.push(mistakes.mistakeAt(entry, mistakes.noExport(token)));
    } else if (module.providers.has(token)) {
      module.exports.add(token);
    } else if (!importedClasses.has(token)) {
      problems.push(mistakes.mistakeAt(entry, mistakes.notProvided(module, token)));
      addPlaceholder(module, token);
      container.register({ provide: token, useValue: undefined, namespace: module });
      module.exports.add(token);
    }
  }
  module.reExports = [...module.imports].filter(({ classes }) => classes.some((type) => exported.has(type)));
}
