import type { Problem } from "@tenon/core";
import type { ScannedModule } from "@tenon/modules/extension";
import type { Inspection } from "../inspection.js";
import { isClass, isNestProvider } from "./metadata.js";

/** Tenon names this package wherever it refuses something only because it is NestJS's. */
const isNestOnly = ({ message }: Problem): boolean => message.includes("@tenon/nest");

/** Points to `--nest` if an application that was judged by Tenon's rules is written for NestJS. */
export function suggestFlag(inspection: Inspection, modules: readonly ScannedModule[]): Inspection {
  const tokens = modules.flatMap(({ providers }) => [...providers.keys()]);
  if (!inspection.problems.some(isNestOnly) && !tokens.filter(isClass).some(isNestProvider))
    return inspection;
  const problems = inspection.problems.map((problem) =>
    isNestOnly(problem)
      ? {
          ...problem,
          message: `${problem.message}\nIf NestJS starts the application, add --nest to this command.`,
        }
      : problem,
  );
  const note =
    "This application has NestJS's decorators, and was judged by Tenon's rules. For NestJS's, add --nest.";
  return { ...inspection, problems, notes: [note] };
}
