import type { Inspection } from "../../inspection.js";
import { printable, printableLines } from "../../wording.js";
import { type Graded, graded, pathInRepository } from "./findings.js";

function annotationOf({ level, code, text, path, location }: Graded): string {
  const place = location && {
    file: pathInRepository(location.file),
    line: location.line,
    col: location.column,
  };
  const properties = Object.entries({ ...place, title: code }).map(
    ([name, value]) => `${name}=${printable(String(value)).replace(/[%:,]/g, encodeURIComponent)}`,
  );
  const message = printableLines(text, path).replace(/[%\n]/g, encodeURIComponent);
  return `::${level} ${properties.join(",")}::${message}\n`;
}

/** Workflow commands, which GitHub Actions shows as annotations on the lines of a pull request. */
export function githubReport(inspection: Inspection, strict: boolean): string {
  return graded(inspection, strict).map(annotationOf).join("");
}
