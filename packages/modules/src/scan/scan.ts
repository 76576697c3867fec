import type { Container, Problem } from "@tenon/core";
import type { PlanSettings } from "../plan-settings.js";
import { handleRejections } from "./early-rejections.js";
import { readExports } from "./exports.js";
import { ImportScanner, type ImportSettings } from "./imports.js";
import type { ModuleNode } from "./module-node.js";
import { scanOrder } from "./module-order.js";
import { readProviders } from "./providers.js";
import { registerProviders } from "./register.js";

/** What reading a root module and all that it imports has found. */
export interface Scan {
  /** The root as it was given. */
  readonly definition: unknown;
  /** Absent if the root is no module. */
  readonly root: ModuleNode | undefined;
  /** The modules that were not known before, in scan order. */
  readonly modules: readonly ModuleNode[];
  readonly problems: Problem[];
  /** The errors of the imports that could not be loaded. */
  readonly causes: readonly unknown[];
  readonly unwrapped: ReadonlyMap<unknown, unknown>;
}

/** Follows the imports. It changes nothing in the application, and goes on past mistakes to report them together. */
export async function readImports(definition: unknown, settings: ImportSettings): Promise<Scan> {
  const problems: Problem[] = [];
  const scanner = new ImportScanner(problems, settings);
  const root = await scanner.scan(definition);
  const earlier = new Set(settings.known);
  const modules = root ? scanOrder(root).filter((module) => !earlier.has(module)) : [];
  return { definition, root, modules, problems, causes: scanner.causes, unwrapped: settings.unwrapped };
}

function makeNamesUnique(modules: readonly ModuleNode[], known: readonly ModuleNode[]): void {
  const taken = new Set(known.map(({ name }) => name));
  const counts = new Map<string, number>();
  for (const module of modules) {
    let count = counts.get(module.className) ?? 1;
    while (taken.has(module.name)) module.name = `${module.className}#${++count}`;
    counts.set(module.className, count);
    taken.add(module.name);
  }
}

/** Reads the providers and exports of a scan's modules, and registers them. Mistakes join its `problems`. */
export function registerModules(
  { definition, modules, problems, unwrapped }: Scan,
  known: readonly ModuleNode[],
  container: Container,
  settings: Required<PlanSettings>,
): void {
  makeNamesUnique(modules, known);
  // A module is registered as soon as it is read, while its classes' metadata is still in the processor's cache.
  for (const module of modules) {
    readProviders(module, problems, settings);
    registerProviders(module, container, problems);
  }
  for (const module of modules) readExports(module, unwrapped, container, problems);
  // A refused entry was not read, so nothing has handled the promises in it.
  if (problems.length > 0) handleRejections(definition, new Set());
}
