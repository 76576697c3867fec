// Makes changes to the text of files. Each is made on the result of the one before, so no two can collide.
import type {
  ArrayExpression,
  CallExpression,
  Class,
  ImportDeclarationSpecifier,
  ObjectExpression,
} from "oxc-parser";
import { type List, LISTS } from "../source/modules.js";
import type { Overlay } from "../source/project.js";
import {
  bare,
  keyOf,
  type Node,
  nodesIn,
  parentOf,
  propertyOf,
  SourceFile,
  sourceOf,
  startOf,
  textOf,
} from "../source/source-file.js";
import { type CommaList, insertion, insertItem, removeItem, type Splice } from "./comma-list.js";
import { dropUnusedImport, ensureImport, type Import, importAsValue } from "./import-statements.js";
import { indentAt, lineBreakAt, type Punctuation } from "./layout.js";

/** Code to write: pieces of text, and the names that imports will give. */
export type Code = readonly (string | Import)[];

/** `at` is the node that is changed. */
export type Change =
  /** `at` is a module's object, or a `Module()` that has none yet. */
  | {
      readonly kind: "add";
      readonly at: ObjectExpression | CallExpression;
      readonly list: List;
      readonly code: Code;
    }
  | { readonly kind: "remove"; readonly at: Node }
  | { readonly kind: "decorate"; readonly at: Class["body"]; readonly code: Code }
  | { readonly kind: "importValue"; readonly at: ImportDeclarationSpecifier };

function listOf(node: ArrayExpression | ObjectExpression): CommaList {
  const items =
    node.type === "ArrayExpression" ? node.elements.filter((each) => each !== null) : node.properties;
  return { file: sourceOf(node), open: node.start, close: node.end - 1, items };
}

function addEntry(
  module: ObjectExpression | CallExpression,
  list: List,
  entry: string,
  { padding }: Punctuation,
): Splice[] {
  if (module.type === "CallExpression")
    return [insertion(module.end - 1, `{${padding}${list}: [${entry}]${padding}}`)];
  const property = propertyOf(module, list);
  if (!property) {
    // A new list takes its usual place among the others, and follows any spread.
    const later: readonly unknown[] = LISTS.slice(LISTS.indexOf(list) + 1);
    const index = module.properties.findLastIndex((each) => !later.includes(keyOf(each))) + 1;
    return insertItem(listOf(module), index, `${list}: [${entry}]`, padding);
  }
  const { value, shorthand } = property;
  const array = bare(value);
  if (array.type === "ArrayExpression") {
    const entries = listOf(array);
    return entries.items.map(textOf).includes(entry) ? [] : insertItem(entries, entries.items.length, entry);
  }
  // An array that is kept elsewhere may have other users.
  return [insertion(value.start, shorthand ? `${list}: [...` : "[..."), insertion(value.end, `, ${entry}]`)];
}

/** It goes above the others, and so applies to whatever class they put in this one's place. */
function addDecorator(type: Class, decorator: string): Splice[] {
  const [file, parent] = [sourceOf(type), parentOf(type)!];
  if (type.decorators.some((each) => textOf(each) === decorator)) return [];
  const start = type.decorators[0]?.start ?? startOf("declaration" in parent ? parent : type);
  const startsLine = file.text.slice(file.startOfLine(file.lineOf(start)), start).trim() === "";
  return [
    insertion(start, decorator + (startsLine ? lineBreakAt(file, start) + indentAt(file, start) : " ")),
  ];
}

/** One file, as it is being changed. */
class Draft {
  #file: SourceFile;
  /** The splices so far, each in the offsets of the text that it was made on. */
  readonly #history: Splice[] = [];
  readonly #removed = new Set<string>();

  constructor(
    file: SourceFile,
    private readonly style: Punctuation,
  ) {
    this.#file = file;
  }

  /** The text, without the imports that only a removed entry had used. */
  finish(): string {
    for (const name of this.#removed) this.#splice(dropUnusedImport(this.#file, name));
    return this.#file.text;
  }

  #splice(splices: readonly Splice[]): void {
    let { text } = this.#file;
    for (const splice of splices.toSorted((one, other) => one.start - other.start).reverse()) {
      text = text.slice(0, splice.start) + splice.text + text.slice(splice.end);
      this.#history.push(splice);
    }
    if (splices.length > 0) this.#file = new SourceFile(this.#file.path, text);
  }

  /** A node of the original text in today's, unless it was removed. It is followed by its last character. */
  #current<T extends Node>(node: T): T | undefined {
    let last = node.end - 1;
    for (const { start, end, text } of this.#history) {
      if (start <= last && last < end) return undefined;
      if (end <= last) last += text.length - (end - start);
    }
    return this.#file.nodes.find((each): each is T => each.type === node.type && each.end - 1 === last);
  }

  #write(code: Code, at: Node): string {
    const pieces = code.map((piece) => {
      if (typeof piece === "string") return piece;
      const [name, splices] = ensureImport(this.#current(at)!, piece, this.style);
      this.#splice(splices);
      return name;
    });
    return pieces.join("");
  }

  make(change: Change): void {
    if (!this.#current(change.at)) return;
    const code = "code" in change ? this.#write(change.code, change.at) : "";
    const at = this.#current(change.at)!;
    switch (change.kind) {
      case "add": {
        // An earlier change may have given `Module()` its object.
        const module = at.type === "CallExpression" ? (at.arguments[0] ?? at) : at;
        return this.#splice(addEntry(module as typeof change.at, change.list, code, this.style));
      }
      case "remove":
        for (const node of nodesIn(at)) if (node.type === "Identifier") this.#removed.add(node.name);
        return this.#splice(removeItem(listOf(parentOf(at) as ArrayExpression), at));
      case "decorate":
        return this.#splice(addDecorator(parentOf(at) as Class, code));
      case "importValue":
        return this.#splice(importAsValue(at as typeof change.at));
    }
  }
}

/** The new text of each file that the changes alter. */
export function makeChanges(changes: readonly Change[], styleOf: (file: SourceFile) => Punctuation): Overlay {
  const drafts = new Map<SourceFile, Draft>();
  for (const change of changes) {
    const file = sourceOf(change.at);
    if (!drafts.has(file)) drafts.set(file, new Draft(file, styleOf(file)));
    drafts.get(file)!.make(change);
  }
  const texts = [...drafts].map(([file, draft]) => [file, draft.finish()] as const);
  return new Map(texts.filter(([file, text]) => text !== file.text).map(([{ path }, text]) => [path, text]));
}
