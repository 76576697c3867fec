import type { Finding, Inspection } from "../../inspection.js";
import { shownPath } from "../../locate/place.js";
import { paragraphsOf } from "../../wording.js";

/** A finding as tools take it: its code stands apart from its words. */
export interface Graded extends Finding {
  readonly level: "error" | "warning";
  readonly text: string;
}

/** Every finding, the problems first. Under `--strict` a warning is an error too, since it fails the check. */
export function graded({ problems, warnings }: Inspection, strict: boolean): Graded[] {
  const grade = (finding: Finding, level: Graded["level"]): Graded => ({
    ...finding,
    level,
    text: paragraphsOf(finding.facts!),
  });
  return [
    ...problems.map((each) => grade(each, "error")),
    ...warnings.map((each) => grade(each, strict ? "error" : "warning")),
  ];
}

/** GitHub looks for a file from the repository's root, in whatever folder a step runs. */
export function pathInRepository(file: string): string {
  return shownPath(file, process.env.GITHUB_WORKSPACE);
}
