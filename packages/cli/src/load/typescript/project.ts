import { existsSync } from "node:fs";
import { resolve } from "node:path";
import ts from "typescript";
import type { Overlay } from "../../source/project.js";
import { type Format, isInstalled } from "../loader.js";
import { withProjectDefaults } from "./defaults.js";
import { Program } from "./program.js";
import { type Recording, SourceFiles } from "./source-files.js";
import { type Tsconfig, tsconfigFor } from "./tsconfig.js";

export interface ProjectSettings {
  /** Its real path. */
  readonly entry: string;
  readonly tsconfig: string | undefined;
  readonly recording: Recording;
}

const DECLARATION = /\.d\.([cm]?)ts$/;

/** What running in memory takes, whatever the project's own build writes to disk. */
const IN_MEMORY: ts.CompilerOptions = {
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  resolveJsonModule: true,
  inlineSourceMap: false,
  inlineSources: false,
  noCheck: true,
  // A type from any other library of globals is looked up at run time, which gives the same metadata.
  lib: ["lib.es2022.d.ts"],
  types: [],
  allowJs: false,
  checkJs: false,
  ignoreDeprecations: "6.0",
  composite: false,
  declaration: false,
  declarationMap: false,
  emitDeclarationOnly: false,
  importHelpers: false,
  incremental: false,
  noEmit: false,
  noEmitHelpers: false,
  noEmitOnError: false,
  rewriteRelativeImportExtensions: false,
  sourceMap: true,
  mapRoot: undefined,
  outDir: undefined,
  outFile: undefined,
  sourceRoot: undefined,
};

interface Compiled {
  readonly code: string;
  readonly inputs: readonly unknown[];
}

/**
 * Compiles the user's sources, and keeps each result until a file that it was made from changes. It is TypeScript
 * itself because the check must see the metadata that the build will emit: swc's differs, and throws on import
 * cycles that run after tsc.
 */
export class Project {
  readonly #configFiles = new Set<string>();
  #tsconfig!: Tsconfig;
  #options!: ts.CompilerOptions;
  #files!: SourceFiles;
  #settings!: ProjectSettings;
  #programs: Partial<Record<Format, Program>> = {};
  readonly #compiled = new Map<string, Compiled>();

  /** Takes in what has changed. It comes before each load, the first one too. */
  refresh(settings: ProjectSettings, overlay: Overlay): void {
    this.#tsconfig = tsconfigFor(settings.entry, settings.tsconfig, (file) => this.#configFiles.add(file));
    const stated = this.#tsconfig.options;
    // Later targets keep syntax that Node cannot run, such as standard decorators.
    const target = Math.min(stated.target ?? ts.ScriptTarget.ES2022, ts.ScriptTarget.ES2022);
    const options = { ...withProjectDefaults(stated, settings.entry), ...IN_MEMORY, target };
    if (JSON.stringify([settings, options]) !== JSON.stringify([this.#settings, this.#options])) {
      this.#files = new SourceFiles(settings.recording, target);
      this.#compiled.clear();
    }
    this.#settings = settings;
    this.#options = options;
    this.#programs = {};
    // Declarations are read on demand, so it is not known which results they went into.
    if (this.#files.refresh(overlay).some((source) => source.isDeclarationFile)) this.#compiled.clear();
  }

  /** The user's files that have been read. */
  get inputs(): string[] {
    return [...this.#configFiles, ...(this.#files?.paths ?? [])].filter((file) => !isInstalled(file));
  }

  /** The files that the tsconfig lists. */
  get fileNames(): string[] {
    return this.#tsconfig.fileNames.map((file) => resolve(file));
  }

  /** The sources that the entry's imports lead to, in the order in which Node will ask for them. */
  sources(format: Format): string[] {
    return this.#program(format).sources.map((file) => resolve(file));
  }

  /** The project's own file that tsc takes an import to mean. */
  resolve(specifier: string, importer: string, from: Format): string | undefined {
    const found = this.#program(from).resolve(specifier, importer);
    if (!found || found.isExternalLibraryImport) return undefined;
    const file = resolve(found.resolvedFileName.replace(DECLARATION, ".$1js"));
    return existsSync(file) ? file : undefined;
  }

  compile(file: string, format: Format): string {
    const program = this.#program(format);
    const inputs = program.inputsOf(file);
    const key = `${format} ${file}`;
    const kept = this.#compiled.get(key);
    if (kept?.inputs.length === inputs.length && kept.inputs.every((each, index) => each === inputs[index]))
      return kept.code;
    const code = program.compile(file);
    this.#compiled.set(key, { code, inputs });
    return code;
  }

  #program(format: Format): Program {
    return (this.#programs[format] ??= new Program(
      [this.#settings.entry, ...this.#tsconfig.fileNames.filter((file) => DECLARATION.test(file))],
      { ...this.#options, module: format === "module" ? ts.ModuleKind.ESNext : ts.ModuleKind.CommonJS },
      this.#files,
    ));
  }
}
