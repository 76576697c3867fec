import { relative, sep } from "node:path";
import type { Frame, Location } from "../inspection.js";
import { isClass, type Node, sourceOf, startOf } from "../source/source-file.js";

/** How many lines a frame shows above the one that is meant. */
const LINES_ABOVE = 1;

/** The way from a folder to a path, with forward slashes. */
export function shownPath(path: string, folder = process.cwd()): string {
  return relative(folder, path).replaceAll(sep, "/");
}

export function locationOf(node: Node): Location {
  const [file, start] = [sourceOf(node), startOf(node)];
  const line = file.lineOf(start);
  return { file: shownPath(file.path), line, column: start - file.startOfLine(line) + 1 };
}

export function frameOf(node: Node): Frame {
  const [file, { line }] = [sourceOf(node), locationOf(node)];
  const first = Math.max(1, line - LINES_ABOVE);
  const lines = Array.from({ length: line - first + 1 }, (_, index) => file.textOfLine(first + index));
  return { lines, length: (isClass(node) ? node.body.start : node.end) - startOf(node) };
}
