import type { ImportDeclaration, ImportDeclarationSpecifier } from "oxc-parser";
import type { Meanings } from "../source/meaning.js";
import { remembered } from "../source/remembered.js";
import { isType, isTypeOnly } from "../source/scope.js";
import { ancestorsOf, isFunction, nameOf, type Node, type SourceFile } from "../source/source-file.js";

/** One file loads another. */
export type FileEdge = readonly [from: SourceFile, to: SourceFile];

/** Which of the user's files load which. */
export class FileGraph {
  readonly #loads = new Map<SourceFile, SourceFile[]>();

  constructor(private readonly meanings: Meanings) {}

  /** A compiler drops an import of nothing but types. It may keep `import { type A }`, for its effect. */
  #isKept(statement: ImportDeclaration): boolean {
    const { specifiers, importKind } = statement;
    const isDropped = (each: ImportDeclarationSpecifier): boolean =>
      !isTypeOnly(each) && isType(this.meanings.of(each));
    return importKind !== "type" && (specifiers.length === 0 || !specifiers.every(isDropped));
  }

  /** The path that a node loads while its file does. */
  #specifierOf(node: Node): Node | null | undefined {
    switch (node.type) {
      case "ImportDeclaration":
        return this.#isKept(node) ? node.source : undefined;
      case "ExportAllDeclaration":
      case "ExportNamedDeclaration":
        return node.exportKind === "type" ? undefined : node.source;
      case "TSExternalModuleReference":
        return node.expression;
      case "CallExpression":
        return nameOf(node.callee) === "require" && !ancestorsOf(node).some(isFunction)
          ? node.arguments[0]
          : undefined;
      default:
        return undefined;
    }
  }

  #loadedBy(file: SourceFile): SourceFile[] {
    return remembered(this.#loads, file, () =>
      file.nodes.flatMap((node) => {
        const specifier = this.#specifierOf(node);
        return (
          (specifier?.type === "Literal" && this.meanings.project.imported(String(specifier.value), file)) ||
          []
        );
      }),
    );
  }

  /**
   * Whether a new edge would be part of a cycle, once `others` are there too. Whether a cycle loads depends on
   * where a program enters it, and a program has more entries than the one that is checked.
   */
  closesCycle([from, to]: FileEdge, others: readonly FileEdge[] = []): boolean {
    const reached = new Set([to]);
    for (const file of reached) {
      const added = others.flatMap(([each, next]) => (each === file ? [next] : []));
      for (const next of [...this.#loadedBy(file), ...added]) reached.add(next);
    }
    return reached.has(from);
  }
}
