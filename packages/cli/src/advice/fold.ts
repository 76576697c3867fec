import type { Problem } from "@tenon/core";
import { createProblem, factsOf } from "@tenon/core/extension";
import { groupBy } from "../graph/links.js";
import { listed } from "../wording.js";

/** So many of the problems that are folded into another are named. */
const MOST_NAMED = 8;

function alsoSeen(first: Problem, others: readonly Problem[]): string {
  const { token } = factsOf(first);
  const isSameNeed =
    first.code === "MISSING_PROVIDER" && others.every((each) => factsOf(each).token === token);
  const names = [
    ...new Set(others.map(({ path }) => (isSameNeed ? path.at(-2)! : `${path.at(-2)} lacks ${path.at(-1)}`))),
  ];
  if (names.length > MOST_NAMED + 1) names.push(`${names.splice(MOST_NAMED).length} more`);
  if (!isSameNeed) return `This may also be why ${listed(names)}.`;
  return `${listed(names)} ${names.length > 1 ? "need" : "needs"} it too.`;
}

/** One problem for each cause. It names the providers whose problems it stands for. */
export function foldByOrigin(problems: readonly Problem[]): Problem[] {
  return Array.from(groupBy(problems, (problem) => factsOf(problem).origin ?? problem).values(), (group) => {
    const first = group.find(({ code }) => code !== "MISSING_PROVIDER") ?? group[0]!;
    if (group.length === 1) return first;
    const facts = factsOf(first);
    const others = group.filter((each) => each !== first && each.code === "MISSING_PROVIDER");
    const detail = [facts.detail, others.length > 0 && alsoSeen(first, others)].filter(Boolean).join("\n\n");
    return createProblem(first.code, first.path, { ...facts, detail });
  });
}
