// Adds to and takes from what stands between brackets, in the layout that it has: an array, an object, or an import's names.
import type { Node, SourceFile } from "../source/source-file.js";
import { indentAt, lineBreakAt } from "./layout.js";

/** Replaces the text between two offsets. */
export interface Splice {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export interface CommaList {
  readonly file: SourceFile;
  /** The offsets of its two brackets. */
  readonly open: number;
  readonly close: number;
  readonly items: readonly Node[];
}

export function insertion(at: number, text: string): Splice {
  return { start: at, end: at, text };
}

/** The offset of the next character that is neither white space nor in a comment. */
export function nextCode({ text, comments }: SourceFile, offset: number): number {
  for (;;) {
    const comment = comments.find(({ start }) => start === offset);
    if (!comment && !/\s/.test(text[offset] ?? "")) return offset;
    offset = comment?.end ?? offset + 1;
  }
}

/** The offset after the comments that follow on the same line. */
export function afterComments(file: SourceFile, offset: number): number {
  const next = file.comments.find(
    ({ start }) => start >= offset && /^[ \t]*$/.test(file.text.slice(offset, start)),
  );
  return next ? afterComments(file, next.end) : offset;
}

function commaAfter(file: SourceFile, item: Node): number | undefined {
  const next = nextCode(file, item.end);
  return file.text[next] === "," ? next : undefined;
}

/** Whether an item stands on a later line than what comes before it. */
function startsLine({ file, open, items }: CommaList, item: Node): boolean {
  return file.lineOf(item.start) > file.lineOf(items[items.indexOf(item) - 1]?.end ?? open);
}

function insertAlone({ file, open, close }: CommaList, text: string, padding: string): Splice[] {
  if (file.lineOf(open) === file.lineOf(close)) {
    const isBlank = file.text.slice(open + 1, close).trim() === "";
    return [
      { start: open + 1, end: isBlank ? close : open + 1, text: padding + text + (isBlank ? padding : "") },
    ];
  }
  const outer = indentAt(file, close);
  const last = file.comments.findLast(({ start }) => open < start && start < close);
  const isOnOwnLine = last && file.lineOf(last.start) > file.lineOf(open);
  const step = /^[ \t]+(?=[^\s*])/m.exec(file.text)?.[0] ?? "  ";
  return [
    insertion(
      last?.end ?? open + 1,
      `${lineBreakAt(file, open)}${isOnOwnLine ? indentAt(file, last.start) : outer + step}${text},`,
    ),
  ];
}

/** Makes `text` the item at `index`. In a list that was empty, `padding` goes inside the brackets. */
export function insertItem(list: CommaList, index: number, text: string, padding = ""): Splice[] {
  const { file, open, items } = list;
  const [before, beside] = [items[index - 1], items[Math.max(0, index - 1)]];
  if (!beside) return insertAlone(list, text, padding);
  const isOnOwnLine =
    startsLine(list, beside) || (items[index] !== undefined && startsLine(list, items[index]));
  const newLine =
    lineBreakAt(file, beside.start) +
    indentAt(file, (startsLine(list, beside) ? beside : (items[index] ?? beside)).start);
  const space = items[1] && file.text.slice(items[0]!.end, items[1].start) === "," ? "" : " ";

  if (!before) {
    if (!startsLine(list, beside)) return [insertion(beside.start, `${text},${space}`)];
    return [insertion(afterComments(file, open + 1), `${newLine}${text},`)];
  }
  const comma = commaAfter(file, before);
  if (comma === undefined) {
    // A comment after the last item belongs to that item, unless it runs to the end of the line.
    const closesLine = file.lineOf(list.close) === file.lineOf(before.end);
    if (!isOnOwnLine)
      return [insertion(closesLine ? afterComments(file, before.end) : before.end, `,${space}${text}`)];
    return [insertion(before.end, ","), insertion(afterComments(file, before.end), newLine + text)];
  }
  return [
    isOnOwnLine
      ? insertion(afterComments(file, comma + 1), `${newLine}${text},`)
      : insertion(comma + 1, `${space}${text},`),
  ];
}

/** Takes out an item with its comma, and its line if nothing else is on it. Comments stay. */
export function removeItem(list: CommaList, item: Node): Splice[] {
  const { file, open, close, items } = list;
  const { text } = file;
  const cut = (start: number, end: number): Splice => ({ start, end, text: "" });
  if (items.length === 1 && /^[\s,]*$/.test(text.slice(open + 1, item.start) + text.slice(item.end, close)))
    return [cut(open + 1, close)];

  const [own, before] = [commaAfter(file, item), items[items.indexOf(item) - 1]];
  const comma = own ?? (before && commaAfter(file, before));
  const end = own === item.end ? own + 1 : item.end;
  const commas = comma === undefined || comma === item.end ? [] : [cut(comma, comma + 1)];
  const [lineStart, nextLine] = [
    file.startOfLine(file.lineOf(item.start)),
    file.startOfLine(file.lineOf(end) + 1),
  ];
  if ((text.slice(lineStart, item.start) + text.slice(end, nextLine)).trim() === "")
    return [...commas, cut(lineStart, nextLine)];

  const spaceBefore = /[ \t]*$/.exec(text.slice(lineStart, item.start))![0].length;
  const spaceAfter = /^[ \t]*/.exec(text.slice(end, nextLine))![0].length;
  const isFirstOnLine = !before || startsLine(list, item);
  return [...commas, isFirstOnLine ? cut(item.start, end + spaceAfter) : cut(item.start - spaceBefore, end)];
}
