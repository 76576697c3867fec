import { type Problem, TenonError } from "@tenon/core";

export function routeProblem(origin: string, message: string): Problem {
  return { code: "INVALID_ROUTE", path: [origin], message: `[INVALID_ROUTE] ${origin}: ${message}` };
}

/** Throws one error that lists all the problems, if there are any. */
export function refuse(problems: readonly Problem[], advice?: string): void {
  if (problems.length === 0) return;
  const parts = [
    `The routes have ${problems.length} problem${problems.length === 1 ? "" : "s"}, so none is served.`,
    ...problems.map(({ message }, index) => `${index + 1}. ${message.replace(/\n(?=.)/g, "\n   ")}`),
    ...(advice ? [advice] : []),
  ];
  throw new TenonError("INVALID_ROUTE", parts.join("\n\n"), { problems });
}
