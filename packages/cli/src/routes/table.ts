import type { RouteRow } from "../inspection.js";
import { printable } from "../wording.js";

const HEADINGS = ["METHOD", "PATH", "HANDLER", "GUARDS"];

function cellsOf({ method, path, controller, handler, guards, notes }: RouteRow): string[] {
  return [
    method,
    path,
    `${controller}.${handler}`,
    guards.join(", ") || "-",
    notes.map(({ name, value }) => `${name}: ${value}`).join("; "),
  ].map(printable);
}

/** One line for each route, in columns. */
export function routeTable(rows: readonly RouteRow[]): string {
  const headings = [...HEADINGS, rows.some(({ notes }) => notes.length > 0) ? "NOTES" : ""];
  const lines = [headings, ...rows.map(cellsOf)];
  const widths = headings.map((_, column) => Math.max(...lines.map((cells) => cells[column]!.length)));
  const align = (cells: string[]): string =>
    cells.map((cell, column) => cell.padEnd(widths[column]!)).join("  ");
  return lines.map((cells) => `${align(cells).trimEnd()}\n`).join("");
}
