import type { Frame, Location } from "../inspection.js";
import { printable } from "../wording.js";

/** How many characters of a line are shown before the place that is meant, and from it on. */
const BEFORE = 70;
const AFTER = 70;

export function placeText({ file, line, column }: Location): string {
  return printable(`${file}:${line}:${column}`);
}

/** The lines of source at a location, numbered, with a mark under what is meant. */
export function frameLines(
  { line, column }: Location,
  { lines, length }: Frame,
): [source: string[], mark: string] {
  const from = Math.max(0, column - 1 - BEFORE);
  const shown = (text: string): string => printable(text.replaceAll("\t", "  "));
  const clipped = (text: string, end: number): string => (from > 0 ? "…" : "") + shown(text.slice(from, end));
  const width = String(line).length;
  const end = column - 1 + AFTER;
  const source = lines.map((text, index) => {
    const number = String(line - lines.length + 1 + index).padStart(width);
    return `${number} | ${clipped(text, end)}${text.length > end ? "…" : ""}`.trimEnd();
  });
  const text = lines.at(-1)!;
  const marked = shown(text.slice(column - 1, Math.min(end, column - 1 + length)).trimEnd());
  const margin = " ".repeat(clipped(text, column - 1).length);
  return [source, `${" ".repeat(width)} | ${margin}${"^".repeat(Math.max(1, marked.length))}`];
}
