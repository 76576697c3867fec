import type { UnseenCall } from "../inspection.js";
import { count, printable } from "../wording.js";

const LONGEST_CODE = 60;

const REASONS: Record<UnseenCall["reason"], string> = {
  conditional: "may not run when a class is built",
  dynamic: "has an argument that is not a constant",
  unparsed: "is unseen in this whole file, whose syntax the command cannot follow",
};

/** One sentence on what the check leaves to run time. Only in a TypeScript entry does it see any `inject()` call. */
export function noteOn(unseen: readonly UnseenCall[] | undefined): string {
  if (!unseen)
    return "Dependencies hidden in inject() calls are not seen here; they are checked at run time.";
  if (unseen.length === 0) return "Every inject() call in the TypeScript sources was seen.";
  return `${count(unseen.length, "call")} to inject() can be checked only at run time.`;
}

function describe({ file, line, column, code, reason }: UnseenCall): string {
  const oneLine = code.replace(/\s+/g, " ");
  const shown = oneLine.length > LONGEST_CODE ? `${oneLine.slice(0, LONGEST_CODE)}…` : oneLine;
  return printable(`  ${file}:${line}:${column}  ${shown} ${REASONS[reason]}`);
}

/** The note and each call that it counts; nothing if every call was seen. */
export function unseenLines(unseen: readonly UnseenCall[] | undefined): string[] {
  return unseen?.length === 0 ? [] : [noteOn(unseen), ...(unseen ?? []).map(describe)];
}
