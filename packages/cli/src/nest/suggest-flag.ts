import type { Problem } from "@tenon/core";
import { createProblem, factsOf } from "@tenon/core/extension";
import type { ScannedModule } from "@tenon/modules/extension";
import { BUILT_IN_CLASSES, GLOBAL_ENHANCERS, isNestProvider } from "@tenon/modules/nest";
import type { Inspection } from "../inspection.js";
import { isClass } from "./metadata.js";

/** Whether Tenon refuses something only because it is NestJS's: an enhancer, a built-in class or middleware. */
function isNestOnly(problem: Problem): boolean {
  const { token, sites: [site] = [] } = factsOf(problem);
  if (problem.code === "MISSING_PROVIDER") return isClass(token) && BUILT_IN_CLASSES.includes(token.name);
  return GLOBAL_ENHANCERS.has(token) || (site?.kind === "method" && site.key === "configure");
}

/** Points to `--nest` if an application that was judged by Tenon's rules is written for NestJS. */
export function suggestFlag(inspection: Inspection, modules: readonly ScannedModule[]): Inspection {
  const tokens = modules.flatMap(({ providers }) => [...providers.keys()]);
  if (!inspection.problems.some(isNestOnly) && !tokens.filter(isClass).some(isNestProvider))
    return inspection;
  const problems = inspection.problems.map((problem) => {
    if (!isNestOnly(problem)) return problem;
    const facts = factsOf(problem);
    const fix = `${facts.fix}\nIf NestJS starts the application, add --nest to this command.`;
    return createProblem(problem.code, problem.path, { ...facts, fix });
  });
  const note =
    "This application has NestJS's decorators, and was judged by Tenon's rules. For NestJS's, add --nest.";
  return { ...inspection, problems, notes: [note] };
}
