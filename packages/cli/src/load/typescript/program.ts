import { isBuiltin } from "node:module";
import { relative } from "node:path";
import { pathToFileURL } from "node:url";
import ts from "typescript";
import { CommandError } from "../../command-error.js";
import { IMPORT_META, isInstalled } from "../loader.js";
import type { SourceFiles } from "./source-files.js";
import { describeDiagnostics } from "./tsconfig.js";
import { useOf } from "./type-uses.js";

/** Two parts of TypeScript that it does not declare. The command's version of it is fixed. */
interface Internals {
  bindSourceFile(source: ts.SourceFile, options: ts.CompilerOptions): void;
}
interface CheckerHost {
  getResolvedModule(
    importer: ts.SourceFile,
    specifier: string,
    mode: ts.ResolutionMode,
  ): ts.ResolvedModuleWithFailedLookupLocations | undefined;
}

const renameImportMeta: ts.TransformerFactory<ts.SourceFile> = (context) => (source) => {
  const visit = (node: ts.Node): ts.Node =>
    ts.isMetaProperty(node) && node.keywordToken === ts.SyntaxKind.ImportKeyword
      ? ts.factory.createIdentifier(IMPORT_META)
      : ts.visitEachChild(node, visit, context);
  // TypeScript writes an .mts file as an ES module, whatever it is asked for.
  if (source.fileName.endsWith(".mts") || !source.text.includes("meta")) return source;
  return ts.visitEachChild(source, visit, context);
};

/** Node takes a map's source for a URL, but TypeScript writes its name as it is, even with a `%` or `#`. */
function withSourceMap(code: string, map: string, file: string): string {
  const json = JSON.stringify({ ...(JSON.parse(map) as object), sources: [pathToFileURL(file).href] });
  const address = `data:application/json;base64,${Buffer.from(json).toString("base64")}`;
  return `${code.slice(0, code.lastIndexOf("//# sourceMappingURL="))}//# sourceMappingURL=${address}`;
}

/**
 * The project's sources as TypeScript sees them at one moment, compiled to one format.
 *
 * Only a file's imports tell a type from a class, so packages' declarations matter. But they lead on to thousands
 * of files, of which compiling looks at few. So a package is read only if a source's use of it calls for that,
 * and what a declaration file imports only when the checker asks for it.
 */
export class Program {
  /** The project's sources, in the order in which Node will first ask for them. */
  readonly sources: string[] = [];
  readonly #program: ts.Program;
  readonly #resolutions: ts.ModuleResolutionCache;
  readonly #imports = new Map<string, string[]>();
  readonly #globals: readonly ts.SourceFile[];

  constructor(
    roots: readonly string[],
    private readonly options: ts.CompilerOptions,
    private readonly files: SourceFiles,
  ) {
    const host = ts.createCompilerHost(options);
    this.#resolutions = ts.createModuleResolutionCache(
      process.cwd(),
      (file) => host.getCanonicalFileName(file),
      options,
    );
    host.getModuleResolutionCache = () => this.#resolutions;
    host.getSourceFile = (file, settings) => {
      const source = files.get(file, settings as ts.CreateSourceFileOptions);
      if (source && !source.isDeclarationFile && !file.endsWith(".json")) this.sources.push(file);
      return source;
    };
    host.resolveModuleNameLiterals = (literals, file, _reference, _options, source) => {
      const found = literals.map((literal) =>
        source.isDeclarationFile ? undefined : this.#neededFor(literal, source),
      );
      this.#imports.set(
        file,
        found.flatMap((each) => each?.resolvedFileName ?? []),
      );
      // TypeScript would not compile a workspace's sources, which it reaches through node_modules.
      return found.map((each) => ({
        resolvedModule: each && { ...each, isExternalLibraryImport: isInstalled(each.resolvedFileName) },
      }));
    };
    host.resolveTypeReferenceDirectiveReferences = (references, file) =>
      references.map((reference) => {
        const name = typeof reference === "string" ? reference : reference.fileName;
        return { resolvedTypeReferenceDirective: name === "node" ? undefined : this.#typesOf(name, file) };
      });
    this.#program = ts.createProgram(roots, options, host);
    this.#globals = this.#program
      .getSourceFiles()
      .filter(({ fileName }) => !isInstalled(fileName))
      .filter((source) => !ts.isExternalModule(source) || source.statements.some(ts.isModuleDeclaration));
    this.#readOnDemand();
  }

  resolve(specifier: string, importer: string, mode?: ts.ResolutionMode): ts.ResolvedModuleFull | undefined {
    return ts.resolveModuleName(specifier, importer, this.options, ts.sys, this.#resolutions, undefined, mode)
      .resolvedModule;
  }

  /** The files that can change what a file compiles to: itself, all that its imports lead to, and global declarations. */
  inputsOf(file: string): (ts.SourceFile | undefined)[] {
    const reached = new Set([this.#program.getSourceFile(file)?.fileName ?? file]);
    for (const each of reached) this.#imports.get(each)?.forEach((imported) => reached.add(imported));
    return [...this.#globals, ...Array.from(reached, (each) => this.files.get(each))];
  }

  /** The file as JavaScript. Types are not checked, but bad syntax is an error. */
  compile(file: string): string {
    const transformers = this.options.module === ts.ModuleKind.CommonJS ? { after: [renameImportMeta] } : {};
    const {
      outputText,
      sourceMapText,
      diagnostics = [],
    } = this.#emit(file, transformers) ?? this.#transpile(file, transformers);
    const errors = diagnostics.filter((diagnostic) => diagnostic.file);
    if (errors.length > 0)
      throw new CommandError(`${relative(".", file)} has bad syntax.\n\n${describeDiagnostics(errors)}`);
    return withSourceMap(outputText, sourceMapText!, file);
  }

  /** The file that an import leads to, unless that is a package's and cannot change what the importer compiles to. */
  #neededFor(specifier: ts.StringLiteralLike, source: ts.SourceFile): ts.ResolvedModuleFull | undefined {
    if (isBuiltin(specifier.text)) {
      const types = useOf(specifier, source) === "types" ? this.#typesOf("node", source.fileName) : undefined;
      const resolvedFileName = types?.resolvedFileName;
      return resolvedFileName ? { resolvedFileName, extension: ts.Extension.Dts } : undefined;
    }
    const mode = ts.getModeForUsageLocation(source, specifier, this.options);
    const found = this.resolve(specifier.text, source.fileName, mode);
    return found && isInstalled(found.resolvedFileName) && useOf(specifier, source) === "values"
      ? undefined
      : found;
  }

  #typesOf(name: string, file: string): ts.ResolvedTypeReferenceDirective | undefined {
    return ts.resolveTypeReferenceDirective(name, file, this.options, ts.sys).resolvedTypeReferenceDirective;
  }

  #emit(file: string, transformers: ts.CustomTransformers): ts.TranspileOutput | undefined {
    const source = this.#program.getSourceFile(file);
    if (!source) return undefined;
    const output: Partial<ts.TranspileOutput> = {};
    const write: ts.WriteFileCallback = (name, text) => {
      output[name.endsWith(".map") ? "sourceMapText" : "outputText"] = text;
    };
    this.#program.emit(source, write, undefined, false, transformers);
    const { outputText } = output;
    if (outputText === undefined) return undefined;
    return { ...output, outputText, diagnostics: [...this.#program.getSyntacticDiagnostics(source)] };
  }

  /** For a file that no import leads to, such as one that is found by listing a folder. */
  #transpile(fileName: string, transformers: ts.CustomTransformers): ts.TranspileOutput {
    const source = this.files.get(fileName);
    if (!source) throw new CommandError(`${fileName} cannot be read.`);
    const compilerOptions = this.options;
    return ts.transpileModule(source.text, {
      fileName,
      compilerOptions,
      transformers,
      reportDiagnostics: true,
    });
  }

  #readOnDemand(): void {
    const program = this.#program as ts.Program & CheckerHost;
    const resolvedEarly = program.getResolvedModule.bind(program);
    const readEarly = program.getSourceFile.bind(program);
    const readLate = new Map<string, ts.SourceFile>();
    program.getSourceFile = (file) => readEarly(file) ?? readLate.get(file);
    program.getResolvedModule = (importer, specifier, mode) => {
      if (!importer.isDeclarationFile) return resolvedEarly(importer, specifier, mode);
      const resolvedModule = this.resolve(specifier, importer.fileName, mode);
      const file = resolvedModule?.resolvedFileName;
      if (file && /\.d\.[cm]?ts$/.test(file) && !program.getSourceFile(file)) {
        const source = this.files.get(file);
        if (source) {
          (ts as unknown as Internals).bindSourceFile(source, this.options);
          readLate.set(file, source);
        }
      }
      return { resolvedModule };
    };
  }
}
