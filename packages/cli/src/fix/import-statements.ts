// Edits to a file's `import` statements.
import type { ImportDeclaration, ImportDeclarationSpecifier } from "oxc-parser";
import { importedBy, isImport, isTypeOnly, lookUp, statementOf } from "../source/scope.js";
import { type Node, parentOf, type SourceFile, sourceOf, startOf } from "../source/source-file.js";
import {
  afterComments,
  type CommaList,
  insertion,
  insertItem,
  nextCode,
  removeItem,
  type Splice,
} from "./comma-list.js";
import { endOf, importsOf, indentAt, lineBreakAt, type Punctuation, quoted } from "./layout.js";

/** An export that a file needs. */
export interface Import {
  readonly specifier: string;
  readonly imported: string;
  /** What the file is to call it, if that name is free. */
  readonly local: string;
  readonly isPackage?: boolean;
}

/** A comment that speaks of the whole file, and has to stay above its imports. */
const ABOUT_THE_FILE = /^\/\s*<|@ts-nocheck|@license|@file|copyright|eslint-disable(?!-)/i;

/** The start of the first statement, with the comments that belong to it. */
function topOf(file: SourceFile): number {
  let top = startOf(
    file.program.body.find((statement) => !("directive" in statement && statement.directive))!,
  );
  for (const { start, end, value } of file.comments.filter((each) => each.end <= top).reverse()) {
    const isAttached = file.text.slice(end, top).trim() === "" && file.lineOf(top) - file.lineOf(end) <= 1;
    if (!isAttached || ABOUT_THE_FILE.test(value) || file.text.startsWith("#!", start)) break;
    top = start;
  }
  return top;
}

/** The imports that have run by the time that a node does. Compiled to CommonJS, one further down has not. */
function importsAbove(use: Node): ImportDeclaration[] {
  return importsOf(sourceOf(use)).filter(({ start }) => start < use.start);
}

function addStatement(use: Node, names: string, wanted: Import, style: Punctuation): Splice[] {
  const statement = `import ${names} from ${quoted(wanted.specifier, style)}${style.semicolon}`;
  const [file, imports] = [sourceOf(use), importsAbove(use)];
  // A file goes last, so the others load in the order that they did. A package joins the other packages, though
  // below any import that is there for its effect.
  const peers = imports.filter(
    ({ source, specifiers }) => !wanted.isPackage || !source.value.startsWith(".") || specifiers.length === 0,
  );
  const last = peers.at(-1) ?? imports.at(-1);
  const end = last ? afterComments(file, endOf(last)) : topOf(file);
  const lineBreak = lineBreakAt(file, end);
  if (!last) return [insertion(end, statement + lineBreak + lineBreak)];
  const sharesLine =
    file.lineOf(nextCode(file, end)) === file.lineOf(end) && nextCode(file, end) < file.text.length;
  return [insertion(end, (sharesLine ? " " : lineBreak + indentAt(file, last.start)) + statement)];
}

function bracesOf(statement: ImportDeclaration): CommaList {
  const file = sourceOf(statement);
  return {
    file,
    open: file.text.indexOf("{", statement.start),
    close: file.text.lastIndexOf("}", statement.source.start),
    items: statement.specifiers.filter(({ type }) => type === "ImportSpecifier"),
  };
}

/** Names that are in alphabetical order stay so. */
function addName(statement: ImportDeclaration, name: string): Splice[] {
  const braces = bracesOf(statement);
  const names = braces.items.map((item) => importedBy(item as ImportDeclarationSpecifier)!);
  const isBefore = (one: string, other: string): boolean => one.localeCompare(other, "en") <= 0;
  const isSorted = names.every((each, index) => index === 0 || isBefore(names[index - 1]!, each));
  return insertItem(
    braces,
    isSorted ? names.filter((each) => isBefore(each, name)).length : names.length,
    name,
  );
}

/** Takes out the import of a name that nothing uses, which `noUnusedLocals` would refuse. */
export function dropUnusedImport(file: SourceFile, name: string): Splice[] {
  const specifier = lookUp(name, file.program);
  const uses = [...file.all("Identifier"), ...file.all("JSXIdentifier")];
  if (!isImport(specifier) || uses.some((node) => node.name === name && !isImport(parentOf(node)))) return [];
  const statement = statementOf(specifier);
  if (statement.specifiers.length > 1) {
    if (specifier.type === "ImportSpecifier") return removeItem(bracesOf(statement), specifier);
    if (specifier.type === "ImportNamespaceSpecifier")
      return [{ start: statement.specifiers[0]!.end, end: specifier.end, text: "" }];
    return [{ start: specifier.start, end: nextCode(file, nextCode(file, specifier.end) + 1), text: "" }];
  }
  const end = endOf(statement);
  const lineBreak = /^[ \t]*(\r\n?|\n)?/.exec(file.text.slice(end))![0];
  return [{ start: statement.start, end: end + lineBreak.length, text: "" }];
}

/** Turns one name of an `import type` into a value. The others stay types. */
export function importAsValue(specifier: ImportDeclarationSpecifier): Splice[] {
  const [file, statement] = [sourceOf(specifier), statementOf(specifier)];
  const dropKeyword = (start: number): Splice => ({
    start,
    end: start + /^type\s*/.exec(file.text.slice(start))![0].length,
    text: "",
  });
  if (!isTypeOnly(specifier)) return [];
  if (statement.importKind !== "type") return [dropKeyword(specifier.start)];
  const others = statement.specifiers.filter((each) => each !== specifier);
  return [
    dropKeyword(nextCode(file, statement.start + "import".length)),
    ...others.map(({ start }) => insertion(start, "type ")),
  ];
}

/** The edits after which a node can use an export as a value, and the name for it. */
export function ensureImport(use: Node, wanted: Import, style: Punctuation): [name: string, Splice[]] {
  const { specifier, imported } = wanted;
  const statements = importsAbove(use).filter(({ source }) => source.value === specifier);
  const present = statements
    .flatMap(({ specifiers }) => specifiers)
    .find((each) => importedBy(each) === imported);
  if (present) return [present.local.name, importAsValue(present)];

  // The name may not hide a global that the file uses, nor be hidden where it is needed.
  const taken = namesIn(sourceOf(use));
  let local = wanted.local;
  for (let suffix = 2; taken.has(local); suffix++) local = `${wanted.local}${suffix}`;
  if (imported === "default") return [local, addStatement(use, local, wanted, style)];

  const name = local === imported ? local : `${imported} as ${local}`;
  const host = statements.find(
    ({ importKind, specifiers }) =>
      importKind !== "type" && specifiers.some(({ type }) => type === "ImportSpecifier"),
  );
  return [
    local,
    host
      ? addName(host, name)
      : addStatement(use, `{${style.padding}${name}${style.padding}}`, wanted, style),
  ];
}

/** The names that a file declares or refers to. */
function namesIn(file: SourceFile): Set<string> {
  const notVariables = new Set<unknown>(
    file.nodes.flatMap((node) => {
      if (node.type === "ImportSpecifier") return node.imported;
      if (node.type === "TSQualifiedName") return node.right;
      if (!("computed" in node) || node.computed) return [];
      return "key" in node ? node.key : "property" in node ? node.property : [];
    }),
  );
  const locals = importsOf(file).flatMap(({ specifiers }) => specifiers.map(({ local }) => local));
  const used = file.all("Identifier").filter((node) => !notVariables.has(node));
  return new Set([...locals, ...used].map(({ name }) => name));
}
