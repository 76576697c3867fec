import { readFileSync } from "node:fs";
import { isInstalled } from "../load/loader.js";
import { decode } from "./encoding.js";
import { remembered } from "./remembered.js";
import { SourceFile } from "./source-file.js";

/** What the loader knows of the user's files. All paths are absolute and real. */
export interface Layout {
  /** The user's own file that an import means. */
  resolve(specifier: string, importer: string): string | undefined;
  /** Loaded or not. */
  projectFiles(): readonly string[];
}

/** Texts that stand in for those on disk, by the files' real paths. */
export type Overlay = ReadonlyMap<string, string>;

/** The user's source files, each read once and parsed when it is first asked for. Installed packages are not among them. */
export class Project {
  readonly #texts = new Map<string, string | undefined>();
  readonly #imports = new Map<string, string | undefined>();
  #paths: readonly string[] | undefined;

  constructor(
    private readonly layout: Layout,
    readonly overlay: Overlay = new Map(),
    /** What was on disk when each file was first read. */
    readonly originals = new Map<string, Buffer>(),
    private readonly parsed = new Map<string, SourceFile>(),
  ) {}

  /** The same project after some edits. */
  with(edited: Overlay): Project {
    const unchanged = new Map([...this.parsed].filter(([path]) => !edited.has(path)));
    return new Project(this.layout, new Map([...this.overlay, ...edited]), this.originals, unchanged);
  }

  #read(path: string): string | undefined {
    if (isInstalled(path) || !/(?<!\.d)\.[cm]?[jt]sx?$/.test(path)) return undefined;
    try {
      return this.overlay.get(path) ?? decode(remembered(this.originals, path, () => readFileSync(path)));
    } catch {
      // It has gone since it was loaded, so nothing can be found in it.
      return undefined;
    }
  }

  #textOf(path: string): string | undefined {
    return remembered(this.#texts, path, () => this.#read(path));
  }

  file(path: string): SourceFile | undefined {
    const text = this.#textOf(path);
    return text === undefined ? undefined : remembered(this.parsed, path, () => new SourceFile(path, text));
  }

  /** The user's own file that an import means. */
  imported(specifier: string, { path: importer }: SourceFile): SourceFile | undefined {
    const path = remembered(this.#imports, `${importer}\0${specifier}`, () =>
      this.layout.resolve(specifier, importer),
    );
    const file = path === undefined ? undefined : this.file(path);
    // What CommonJS exports cannot be read, so such a file counts as a package. The build of a workspace's package is one.
    return file?.program.body.some(({ type }) => /^(Import|Export)/.test(type)) ? file : undefined;
  }

  /** The files that contain a text, whether the entry loads them or not. No other is parsed. */
  filesWith(text: string): SourceFile[] {
    this.#paths ??= this.layout.projectFiles();
    return this.#paths.filter((path) => this.#textOf(path)?.includes(text)).map((path) => this.file(path)!);
  }
}
