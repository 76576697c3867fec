import { resolve } from "node:path";
import ts from "typescript";
import type { Overlay } from "../../source/project.js";
import { prepare, type Prepared } from "./prepare.js";
import { forgetFiles } from "./transform.js";

/** What is added to the sources: nothing, their `inject()` calls, or also their constructors' types. */
export type Recording = "nothing" | "calls" | "types";

interface Parsed {
  readonly text: string;
  readonly watchFiles: readonly string[];
  readonly source: ts.SourceFile;
}

/** Parses each file once for as long as it is unchanged. So the same syntax tree means the same text. */
export class SourceFiles {
  readonly #parsed = new Map<string, Parsed>();
  #overlay: Overlay = new Map();

  constructor(
    private readonly recording: Recording,
    private readonly target: ts.ScriptTarget,
  ) {}

  get paths(): string[] {
    return [...this.#parsed.keys()];
  }

  /** Forgets the files that have changed since they were parsed, and gives their old trees. */
  refresh(overlay: Overlay): ts.SourceFile[] {
    this.#overlay = overlay;
    forgetFiles();
    const all = [...this.#parsed];
    const changed = new Set(
      all.filter(([file, { text }]) => this.#read(file) !== text).map(([file]) => file),
    );
    const stale = all.filter(([file, { watchFiles }]) =>
      [file, ...watchFiles].some((each) => changed.has(each)),
    );
    for (const [file] of stale) this.#parsed.delete(file);
    return stale.map(([, { source }]) => source);
  }

  get(name: string, options?: ts.CreateSourceFileOptions): ts.SourceFile | undefined {
    const file = resolve(name);
    if (!this.#parsed.has(file)) {
      const text = this.#read(file);
      if (text === undefined) return undefined;
      const { code, watchFiles } = this.#prepare(text, file);
      const source = ts.createSourceFile(name, code, {
        ...options,
        languageVersion: this.target,
        jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
      });
      this.#parsed.set(file, { text, watchFiles, source });
    }
    return this.#parsed.get(file)!.source;
  }

  #read(file: string): string | undefined {
    return this.#overlay.get(file)?.replace(/^\ufeff/, "") ?? ts.sys.readFile(file);
  }

  #prepare(code: string, file: string): Prepared {
    return this.recording === "nothing"
      ? { code, watchFiles: [] }
      : prepare(code, file, this.recording === "types");
  }
}
