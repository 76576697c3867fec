// How a file is laid out, so that what is added to it looks the same.
import type { ImportDeclaration } from "oxc-parser";
import { type SourceFile, sourceOf, textOf } from "../source/source-file.js";

/** That of the line that has an offset, since a file may have several kinds. The last line goes by the file's first. */
export function lineBreakAt({ text }: SourceFile, offset: number): string {
  return /\r\n?|\n/.exec(text.slice(offset) + text)?.[0] ?? "\n";
}

/** The indentation of the line that has an offset. */
export function indentAt(file: SourceFile, offset: number): string {
  return /^[ \t]*/.exec(file.textOfLine(file.lineOf(offset)))![0];
}

export function importsOf(file: SourceFile): ImportDeclaration[] {
  return file.program.body.filter((statement) => statement.type === "ImportDeclaration");
}

/** Code without semicolons guards a line with one at its start, and a parser counts that to the statement above. */
export function endOf(statement: ImportDeclaration): number {
  const file = sourceOf(statement);
  const { source, attributes, end } = statement;
  return attributes.length === 0 && file.lineOf(end) > file.lineOf(source.end) ? source.end : end;
}

/** What differs between one project's `import` statements and another's. */
export interface Punctuation {
  readonly quote: string;
  readonly semicolon: string;
  /** Inside braces. */
  readonly padding: string;
}

/** That of the first of these files that imports anything. */
export function punctuationOf(...files: SourceFile[]): Punctuation {
  const statements = files.flatMap(importsOf);
  const braces = statements.map(textOf).find((text) => /\{.*\}/.test(text));
  return {
    quote: statements[0]?.source.raw?.[0] ?? '"',
    semicolon: !statements[0] || sourceOf(statements[0]).text[endOf(statements[0]) - 1] === ";" ? ";" : "",
    padding: braces === undefined || braces.includes("{ ") ? " " : "",
  };
}

export function quoted(text: string, { quote }: Punctuation): string {
  const json = JSON.stringify(text);
  return quote === '"' ? json : `'${json.slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
}
