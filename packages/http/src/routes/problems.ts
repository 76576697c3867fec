import { type Problem, TenonError } from "@tenon/core";
import { createProblem, factsOf, invalidGraph, type Site } from "@tenon/core/extension";

/** A problem of the route that is declared at `origin`. */
export function routeProblem(origin: string, message: string, site?: Site): Problem {
  return createProblem("INVALID_ROUTE", [origin], { what: `${origin}: ${message}`, sites: site && [site] });
}

/** Throws one error that lists all the problems, if there are any. */
export function refuse(problems: readonly Problem[], advice?: string): void {
  if (problems.length === 0) return;
  const heading = `The routes have ${problems.length} problem${problems.length === 1 ? "" : "s"}, so none is served.`;
  const error = invalidGraph(problems, heading, "INVALID_ROUTE");
  throw advice ? new TenonError(error.code, `${factsOf(error).what}\n\n${advice}`, { problems }) : error;
}
