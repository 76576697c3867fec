// Finds the words for a value at a place in a file, with the import that they need.
import type { ImportDeclarationSpecifier } from "oxc-parser";
import { shownPath } from "../locate/place.js";
import { type External, isSame, type Meaning, type Meanings } from "../source/meaning.js";
import { declaredIn, importedBy, isImport, isTypeOnly, lookUp, statementOf } from "../source/scope.js";
import {
  ancestorsOf,
  bare,
  isFunction,
  nameOf,
  type Node,
  type SourceFile,
  sourceOf,
} from "../source/source-file.js";
import type { Code } from "./changes.js";
import type { FileEdge, FileGraph } from "./file-graph.js";
import { importsOf, punctuationOf, quoted } from "./layout.js";
import { specifiersFor } from "./specifiers.js";

/** Why an edit is left to the user. Its message ends a sentence. */
export class Obstacle extends Error {}

/** Names values for the edits of one fix. */
export class Naming {
  /** The imports between the user's files that the names rely on, and that are not there yet. */
  readonly edges: FileEdge[] = [];

  constructor(
    private readonly meanings: Meanings,
    private readonly graph: FileGraph,
  ) {}

  #cycle([from, to]: FileEdge): Obstacle {
    return new Obstacle(`${shownPath(from.path)} and ${shownPath(to.path)} would import each other`);
  }

  /** Notes that a name of an `import type` is to be a value. */
  asValue(specifier: ImportDeclarationSpecifier): void {
    const from = sourceOf(specifier);
    const to = this.meanings.project.imported(statementOf(specifier).source.value, from);
    if (!to || !isTypeOnly(specifier)) return;
    const name = importedBy(specifier);
    if (name !== undefined && !this.meanings.exported(to, name, true))
      throw new Obstacle(`${shownPath(to.path)} exports ${name} only as a type`);
    if (this.graph.closesCycle([from, to], this.edges)) throw this.#cycle([from, to]);
    this.edges.push([from, to]);
  }

  /** The name that a file has for a value already. */
  #inScope(meaning: Meaning, at: Node, isDeferred: boolean): Code | undefined {
    for (const [name, declaration] of declaredIn(sourceOf(at).program)) {
      if (!isSame(this.meanings.of(declaration), meaning) || lookUp(name, at) !== declaration) continue;
      if (isImport(declaration)) {
        const imported = importedBy(declaration);
        if (imported === undefined) return isTypeOnly(declaration) ? undefined : [name];
        this.asValue(declaration);
        return [{ specifier: statementOf(declaration).source.value, imported, local: name }];
      }
      if (isDeferred || declaration.end <= at.start || ancestorsOf(at).some(isFunction)) return [name];
      throw new Obstacle(`${name} is declared further down in that file`);
    }
    return undefined;
  }

  #fromPackage({ specifier, names: [imported, ...members] }: External, local: string): Code {
    if (imported === undefined || specifier.startsWith("."))
      throw new Obstacle(`${local} cannot be imported by name`);
    return [
      { specifier, imported, local: imported === "default" ? local : imported, isPackage: true },
      ...members.map((each) => `.${each}`),
    ];
  }

  #fromFile(meaning: Node, from: SourceFile, local: string): Code {
    const { meanings } = this;
    const home = sourceOf(meaning);
    const isIt = (file: SourceFile, name: string): boolean => meanings.exported(file, name, true) === meaning;
    const names = meanings.namesExportedBy(home).filter((name) => isIt(home, name));
    if (names.length === 0 || home === from)
      throw new Obstacle(`${shownPath(home.path)} has no export statement for ${local}`);

    for (const { specifiers, source } of importsOf(from)) {
      const namespace = specifiers.find((each) => importedBy(each) === undefined && !isTypeOnly(each));
      if (namespace && meanings.project.imported(source.value, from) === home)
        return [`${namespace.local.name}.${names[0]}`];
    }
    if (this.graph.closesCycle([from, home], this.edges)) throw this.#cycle([from, home]);
    for (const [specifier, file] of specifiersFor(from, home, meanings.project)) {
      const imported = [local, ...names].find((name) => isIt(file, name));
      if (imported === undefined || this.graph.closesCycle([from, file], this.edges)) continue;
      this.edges.push([from, file]);
      return [{ specifier, imported, local: imported === "default" ? local : imported }];
    }
    throw new Obstacle(`no path to ${shownPath(home.path)} was found`);
  }

  /** A value that is known as `name` elsewhere. A deferred use, as in `forwardRef`, may precede the declaration. */
  of(meaning: Meaning, name: string, at: Node, isDeferred = false): Code {
    return (
      this.#inScope(meaning, at, isDeferred) ??
      (meaning.type === "External"
        ? this.#fromPackage(meaning, name)
        : this.#fromFile(meaning, sourceOf(at), name))
    );
  }

  /** The very value of an expression that is written elsewhere. What makes a new value each time has no such name. */
  like(written: Node, name: string, at: Node, isDeferred = false): Code {
    const node = bare(written);
    if (node.type === "Literal")
      return [typeof node.value === "string" ? quoted(node.value, punctuationOf(sourceOf(at))) : node.raw!];
    if (node.type === "MemberExpression" && !node.computed) {
      const owner = this.meanings.of(node.object);
      const isNamespace =
        owner?.type === "Program" || (owner?.type === "External" && owner.names.length === 0);
      if (!isNamespace) return [...this.like(node.object, name, at, isDeferred), `.${nameOf(node.property)}`];
    }
    if (node.type === "CallExpression" && this.meanings.calleeOf(node) === "forwardRef") {
      const [getter] = node.arguments;
      if (getter?.type === "ArrowFunctionExpression") return this.like(getter.body, name, at, isDeferred);
    }
    const local = nameOf(node.type === "MemberExpression" ? node.property : node);
    const meaning = local === undefined ? undefined : this.meanings.of(node);
    if (!meaning)
      throw new Obstacle(
        `${name} is made where it is listed; keep it in a constant, and list that in both places`,
      );
    return this.of(meaning, local!, at, isDeferred);
  }
}
