import type { Meanings } from "../source/meaning.js";
import { remembered } from "../source/remembered.js";
import { isType, isTypeOnly } from "../source/scope.js";
import type { Node, SourceFile } from "../source/source-file.js";

/** One file loads another. */
export type FileEdge = readonly [from: SourceFile, to: SourceFile];

/** Which of the user's files load which. */
export class FileGraph {
  readonly #loads = new Map<SourceFile, SourceFile[]>();

  constructor(private readonly meanings: Meanings) {}

  /** A compiler drops an import of nothing but types. */
  #isKept(statement: Node): boolean {
    if (statement.type !== "ImportDeclaration")
      return !("exportKind" in statement && statement.exportKind === "type");
    const { specifiers, importKind } = statement;
    if (specifiers.length === 0) return importKind !== "type";
    return specifiers.some((each) => !isTypeOnly(each) && !isType(this.meanings.of(each)));
  }

  #loadedBy(file: SourceFile): SourceFile[] {
    return remembered(this.#loads, file, () =>
      file.program.body.flatMap((statement) => {
        if (!("source" in statement) || !statement.source || !this.#isKept(statement)) return [];
        return this.meanings.project.imported(statement.source.value, file) ?? [];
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
