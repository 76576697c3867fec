import type { Container } from "@tenon/core";
import { captureWarnings } from "@tenon/core/extension";
import type { ModuleImport } from "@tenon/modules";
import { planApplication } from "@tenon/modules/extension";
import { foldByOrigin } from "../advice/fold.js";
import { packageOf } from "../advice/packages.js";
import { CommandError } from "../command-error.js";
import type { Finding, Inspection } from "../inspection.js";
import { withPortableFacts } from "../locate/portable.js";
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
  const { graph, modules, problems, warnings } = await plan.inspect({ packageOf });
  const served = { container: plan.container, mounts: controllersOfModules(plan.modules) };
  const routed = withRoutes({ name, ...graph, modules, problems, warnings }, served, exports, request);
  const hasMore = routed.problems.length > problems.length;
  return suggestFlag(
    hasMore ? { ...routed, problems: plan.advise(routed.problems, { packageOf }) } : routed,
    plan.modules,
  );
}

async function inspectChoice(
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

/**
 * Starts to listen for the warnings that a program would print, so it is called before the entry loads. The function
 * that it gives reads the application that was chosen among the entry's exports. That builds nothing.
 */
export function applicationInspector(
  request: LoadRequest,
): (choice: Choice, exports: Exports) => Promise<Inspection> {
  const heard: Finding[] = [];
  captureWarnings((warning) => heard.push(warning));
  return async (choice, exports) => {
    const inspection = await inspectChoice(choice, exports, request);
    const { nest } = inspection;
    const problems = foldByOrigin(inspection.problems);
    // NestJS does not read classes as Tenon does.
    const warnings = [...inspection.warnings, ...(nest ? [] : heard)];
    if (!request.facts) return { ...inspection, problems, warnings };
    return {
      ...inspection,
      problems: problems.map(withPortableFacts),
      warnings: warnings.map(withPortableFacts),
    };
  };
}
