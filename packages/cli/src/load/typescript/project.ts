import { existsSync } from "node:fs";
import { isBuiltin } from "node:module";
import { resolve } from "node:path";
import ts from "typescript";
import { CommandError } from "../../command-error.js";
import { DECLARATION, type Format } from "../source-kind.js";
import { withProjectDefaults } from "./defaults.js";
import { prepare } from "./prepare.js";
import { describeDiagnostics, tsconfigFor } from "./tsconfig.js";

export interface ProjectSettings {
  readonly entry: string;
  readonly tsconfig: string | undefined;
  /** Whether `@tenon/compiler` is part of the project's build. */
  readonly usesCompiler: boolean;
}

/** What running in memory takes, whatever the project's own build writes to disk. */
const IN_MEMORY: ts.CompilerOptions = {
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  resolveJsonModule: true,
  inlineSourceMap: true,
  noCheck: true,
  types: [],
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
  sourceMap: false,
  mapRoot: undefined,
  outDir: undefined,
  outFile: undefined,
  sourceRoot: undefined,
};

/**
 * Compiles and resolves the user's sources. It is TypeScript itself because the check must see the metadata
 * that the build will emit: swc's differs, and throws on import cycles that run after tsc.
 */
export class Project {
  readonly #options: ts.CompilerOptions;
  readonly #roots: readonly string[];
  readonly #resolutions: ts.ModuleResolutionCache;
  readonly #usesCompiler: boolean;
  #program: ts.Program | undefined;

  constructor({ entry, tsconfig, usesCompiler }: ProjectSettings, format: Format) {
    const { options, fileNames } = tsconfigFor(entry, tsconfig);
    this.#options = {
      ...withProjectDefaults(options, entry),
      ...IN_MEMORY,
      module: format === "module" ? ts.ModuleKind.ESNext : ts.ModuleKind.CommonJS,
      // Later targets keep syntax that Node cannot run, such as standard decorators.
      target: Math.min(options.target ?? ts.ScriptTarget.ES2022, ts.ScriptTarget.ES2022),
    };
    this.#usesCompiler = usesCompiler;
    this.#roots = [entry, ...fileNames.filter((file) => DECLARATION.test(file))];
    this.#resolutions = ts.createModuleResolutionCache(process.cwd(), (file) => file, this.#options);
  }

  /** The project's own file that an import means. Packages and built-in modules are left to Node. */
  resolve(specifier: string, importer: string): string | undefined {
    if (isBuiltin(specifier)) return undefined;
    const found = ts.resolveModuleName(specifier, importer, this.#options, ts.sys, this.#resolutions);
    if (!found.resolvedModule || found.resolvedModule.isExternalLibraryImport) return undefined;
    const file = resolve(found.resolvedModule.resolvedFileName.replace(DECLARATION, ".$1js"));
    return existsSync(file) ? file : undefined;
  }

  /** The file as JavaScript. Types are not checked, but bad syntax is an error. */
  compile(file: string): string {
    const { outputText, diagnostics = [] } = this.#emitFromProgram(file) ?? this.#transpile(file);
    const errors = diagnostics.filter((diagnostic) => diagnostic.file);
    if (errors.length > 0) throw new CommandError(describeDiagnostics(errors));
    return outputText;
  }

  /** Unless the project promises that each file stands alone, only its imports tell a type from a class. */
  #emitFromProgram(file: string): ts.TranspileOutput | undefined {
    if (this.#options.isolatedModules || this.#options.verbatimModuleSyntax) return undefined;
    const program = (this.#program ??= this.#createProgram());
    const source = program.getSourceFile(file);
    if (!source) return undefined;
    let output: ts.TranspileOutput | undefined;
    program.emit(source, (_name, outputText) => {
      output = { outputText, diagnostics: [...program.getSyntacticDiagnostics(source)] };
    });
    return output;
  }

  #createProgram(): ts.Program {
    const host = ts.createCompilerHost(this.#options);
    host.readFile = (file) => this.#read(file);
    return ts.createProgram(this.#roots, this.#options, host);
  }

  #read(file: string): string | undefined {
    const text = ts.sys.readFile(file);
    return text && prepare(text, file, this.#usesCompiler);
  }

  #transpile(fileName: string): ts.TranspileOutput {
    const source = this.#read(fileName);
    if (source === undefined) throw new CommandError(`${fileName} cannot be read.`);
    return ts.transpileModule(source, { fileName, compilerOptions: this.#options, reportDiagnostics: true });
  }
}
