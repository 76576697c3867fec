import type { Container } from "@tenon/core";
import type { ModuleImport } from "@tenon/modules";
import { planApplication } from "@tenon/modules/extension";
import { CommandError } from "../command-error.js";
import type { Inspection } from "../inspection.js";
import { inspectNest } from "../nest/inspect-nest.js";
import { suggestFlag } from "../nest/suggest-flag.js";
import { controllersIn, controllersOfModules } from "../routes/controllers.js";
import { withRoutes } from "../routes/inspect-routes.js";
import { type Choice, type Exports, isContainer } from "./choose-export.js";
import type { LoadRequest } from "./inspect-entry.js";

function inspectContainer(
  name: string,
  container: Container,
  exports: Exports,
  request: LoadRequest,
): Inspection {
  const inspection = {
    name,
    ...container.graph(),
    modules: [],
    problems: container.validate(),
    warnings: [],
  };
  return withRoutes(inspection, { container, mounts: controllersIn(container, exports) }, exports, request);
}

async function inspectModule(
  name: string,
  root: ModuleImport,
  exports: Exports,
  request: LoadRequest,
): Promise<Inspection> {
  const plan = await planApplication(root);
  const { graph, modules, problems, warnings } = await plan.inspect();
  const served = { container: plan.container, mounts: controllersOfModules(plan.modules) };
  const inspection = suggestFlag({ name, ...graph, modules, problems, warnings }, plan.modules);
  return withRoutes(inspection, served, exports, request);
}

/** Reads the application that was chosen among the entry's exports. It builds nothing. */
export async function inspectApplication(
  { name, value }: Choice,
  exports: Exports,
  request: LoadRequest,
): Promise<Inspection> {
  if (isContainer(value)) {
    if (request.nest) throw new CommandError(`${request.entry} exports a Container. Leave out --nest.`);
    return inspectContainer(name === "default" ? "container" : name, value, exports, request);
  }
  const root = ("module" in value ? value.module : value).name;
  return request.nest
    ? inspectNest(root, value, request.entry)
    : inspectModule(root, value, exports, request);
}
