import { readFileSync } from "node:fs";
import { decode } from "./encoding.js";
import { SourceFile } from "./source-file.js";

/** What the loader knows of the user's files. All paths are absolute and real. */
export interface Layout {
  /** The user's own file that an import means. */
  resolve(specifier: string, importer: string): string | undefined;
  /** Loaded or not. */
  projectFiles(): readonly string[];
}

/** Texts that stand in for those on disk, by path. */
export type Overlay = ReadonlyMap<string, string>;

export function isInstalled(path: string): boolean {
  return path.split(/[\\/]/).includes("node_modules");
}

/** The user's source files, each read once and parsed when it is first asked for. Installed packages are not among them. */
export class Project {
  readonly #files = new Map<string, SourceFile | undefined>();

  constructor(
    private readonly layout: Layout,
    readonly overlay: Overlay = new Map(),
    /** What was on disk when each file was first read. */
    readonly originals = new Map<string, Buffer>(),
  ) {}

  /** The same project after some edits. */
  with(edited: Overlay): Project {
    return new Project(this.layout, new Map([...this.overlay, ...edited]), this.originals);
  }

  #textOf(path: string): string | undefined {
    if (isInstalled(path) || !/(?<!\.d)\.[cm]?[jt]sx?$/.test(path)) return undefined;
    try {
      if (!this.originals.has(path)) this.originals.set(path, readFileSync(path));
    } catch {
      // It has gone since it was loaded, so nothing can be found in it.
      return undefined;
    }
    return this.overlay.get(path) ?? decode(this.originals.get(path)!);
  }

  file(path: string): SourceFile | undefined {
    if (!this.#files.has(path)) {
      const text = this.#textOf(path);
      this.#files.set(path, text === undefined ? undefined : new SourceFile(path, text));
    }
    return this.#files.get(path);
  }

  /** The user's own file that an import means. */
  imported(specifier: string, importer: SourceFile): SourceFile | undefined {
    const path = this.layout.resolve(specifier, importer.path);
    return path === undefined ? undefined : this.file(path);
  }

  /** The files that contain a text, whether the entry loads them or not. No other is parsed. */
  filesWith(text: string): SourceFile[] {
    const paths = this.layout.projectFiles().filter((path) => this.#textOf(path)?.includes(text));
    return paths.map((path) => this.file(path)!);
  }
}
