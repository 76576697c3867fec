import type { Container, Problem } from "@tenon/core";
import type { Deadline } from "../lifecycle/deadline.js";
import { handleRejections } from "./early-rejections.js";
import { readExports } from "./exports.js";
import { ImportScanner } from "./imports.js";
import type { ModuleNode } from "./module-node.js";
import { scanOrder } from "./module-order.js";
import { readProviders } from "./providers.js";
import { registerProviders } from "./register.js";
import type { Substitutes } from "./substitutes.js";

/** What reading a root module and all that it imports has found. */
export interface Scan {
  /** In scan order, the root first. */
  readonly modules: readonly ModuleNode[];
  readonly problems: Problem[];
  /** The errors of the imports that could not be loaded. */
  readonly causes: readonly unknown[];
}

function makeNamesUnique(modules: readonly ModuleNode[]): void {
  const counts = new Map<string, number>();
  for (const module of modules) {
    const count = (counts.get(module.name) ?? 0) + 1;
    counts.set(module.name, count);
    if (count > 1) module.name += `#${count}`;
  }
}

/** Reads every module and registers its providers. It goes on past mistakes, to report all of them together. */
export async function scan(
  rootModule: unknown,
  replacements: Substitutes["modules"],
  container: Container,
  deadline: Deadline,
): Promise<Scan> {
  const problems: Problem[] = [];
  const scanner = new ImportScanner(problems, deadline);
  const root = await scanner.scan(rootModule, replacements ?? []);
  const modules = root ? scanOrder(root) : [];
  makeNamesUnique(modules);
  // A module is registered as soon as it is read, while its classes' metadata is still in the processor's cache.
  for (const module of modules) {
    readProviders(module, problems);
    registerProviders(module, container, problems);
  }
  for (const module of modules) readExports(module, scanner.unwrapped, container, problems);
  // A refused entry was not read, so nothing has handled the promises in it.
  if (problems.length > 0) handleRejections(rootModule, new Set());
  return { modules, problems, causes: scanner.causes };
}
