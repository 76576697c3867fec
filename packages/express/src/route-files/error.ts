import { type Problem, TenonError } from "@tenon/core";
import { createProblem, factsOf } from "@tenon/core/extension";

/** One malformed line of a route file. Lines and columns count from 1. */
export interface RouteFileProblem extends Problem {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** How many problems a message spells out. A file that is no route file at all has one on every line. */
const MAX_LISTED = 200;

export function problemAt(file: string, line: number, column: number, text: string): RouteFileProblem {
  const problem = createProblem("INVALID_ROUTE", [file], { what: `${file}:${line}:${column}: ${text}` });
  return Object.assign(problem, { file, line, column });
}

/** A route file that is malformed. Its code is `INVALID_ROUTE`, and `problems` has every bad line. */
export class RouteFileError extends TenonError {
  declare readonly problems: readonly RouteFileProblem[];

  constructor(file: string, problems: readonly RouteFileProblem[]) {
    const count = problems.length;
    const lines = problems.slice(0, MAX_LISTED).map((problem) => `  ${factsOf(problem).what}`);
    if (count > MAX_LISTED) lines.push(`  … and ${count - MAX_LISTED} more, in this error's problems.`);
    super("INVALID_ROUTE", `${file} has ${count} bad line${count === 1 ? "" : "s"}.\n\n${lines.join("\n")}`, {
      path: [file],
      problems,
    });
  }
}
