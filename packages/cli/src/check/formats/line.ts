import type { Inspection } from "../../inspection.js";
import { paragraphsOf, printable } from "../../wording.js";
import { type Graded, graded } from "./findings.js";

function lineOf({ level, code, facts, location }: Graded): string {
  const place = location ? `${location.file}(${location.line},${location.column}): ` : "";
  // The drawing of a path makes no sense on one line.
  const words = paragraphsOf({ ...facts, detail: undefined });
  return `${printable(`${place}${level} ${code}: ${words.trim().replace(/\s*\n\s*/g, " ")}`)}\n`;
}

/** One line for each finding, as tsc prints them. */
export function lineReport(inspection: Inspection, strict: boolean): string {
  return graded(inspection, strict).map(lineOf).join("");
}
