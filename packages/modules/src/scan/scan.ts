import type { Container, Problem, TenonError } from "@tenon/core";
import { invalidGraph } from "@tenon/core/extension";
import { advise } from "../advice/advise.js";
import { Layout } from "../advice/layout.js";
import type { ModulePlugin } from "../plan-settings.js";
import type { Visibility } from "../visibility/visibility.js";
import { handleRejections } from "./early-rejections.js";
import { readExports } from "./exports.js";
import { ImportScanner, type ImportSettings } from "./imports.js";
import type { ModuleNode } from "./module-node.js";
import { scanOrder } from "./module-order.js";
import { readProviders } from "./providers.js";
import { registerProviders } from "./register.js";

/** What reading a root module and all that it imports has found. */
export interface Scan {
  /** Absent if the root is no module. */
  readonly root: ModuleNode | undefined;
  /** The modules that were not known before, in scan order. */
  readonly modules: readonly ModuleNode[];
  readonly problems: Problem[];
  /** The errors of the imports that could not be loaded. */
  readonly causes: readonly unknown[];
}

function makeNamesUnique(modules: readonly ModuleNode[]): void {
  const counts = new Map<string, number>();
  for (const module of modules) {
    const count = (counts.get(module.className) ?? 0) + 1;
    counts.set(module.className, count);
    if (count > 1) module.name = `${module.className}#${count}`;
  }
}

/** Reads every module and registers its providers. It goes on past mistakes, to report all of them together. */
export async function scan(
  definition: unknown,
  settings: ImportSettings & { container: Container; plugin: ModulePlugin },
): Promise<Scan> {
  const { container, known } = settings;
  const problems: Problem[] = [];
  const scanner = new ImportScanner(problems, settings);
  const root = await scanner.scan(definition);
  const earlier = new Set(known);
  const modules = root ? scanOrder(root).filter((module) => !earlier.has(module)) : [];
  makeNamesUnique(known.concat(modules));
  // A module is registered as soon as it is read, while its classes' metadata is still in the processor's cache.
  for (const module of modules) {
    readProviders(module, problems, settings);
    registerProviders(module, container, problems);
  }
  for (const module of modules) readExports(module, scanner.unwrapped, container, problems);
  // A refused entry was not read, so nothing has handled the promises in it.
  if (problems.length > 0) handleRejections(definition, new Set());
  return { root, modules, problems, causes: scanner.causes };
}

/** One error for the mistakes in the modules and the problems that core found in their graph. */
export function refusal(
  { problems, causes }: Scan,
  graphProblems: readonly Problem[],
  visibility: Visibility,
): TenonError {
  const error = invalidGraph(advise(new Layout(visibility), [...problems, ...graphProblems]));
  return causes.length > 0 ? Object.assign(error, { cause: causes[0] }) : error;
}
